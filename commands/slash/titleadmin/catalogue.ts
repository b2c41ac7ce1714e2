import { accountOfMember } from '../../../src/accounts/account.ts';
import { counted } from '../../../src/text/counted.ts';
import { didYouMean } from '../../../src/text/hint.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { waysToEarn } from '../../../src/titles/earning.ts';
import type { Why } from '../../../src/titles/holding.ts';
import { checkedDraft, type Draft, looksOf, type Title } from '../../../src/titles/title.ts';
import { cancel, yesOrCancel } from '../asking.ts';
import { type Action, type Context, customId, type Reply, subcommand, type Values } from '../declaration.ts';
import { choice, flag, integer, namesLike, role, text } from '../options.ts';
import { asTyped, listReply, warningsBlock } from '../replies.ts';
import { checkClicks } from '../rights.ts';
import { mention, pictureOf } from '../title/picture.ts';
import { anyTitle, wordsOf } from '../title/title-option.ts';

export const byStaff = ({ caller }: Context, reason?: string): Why => ({
  cause: 'staff',
  by: accountOfMember(caller),
  reason,
});

async function suggestCategories(typed: string, { titles }: Context): Promise<{ name: string; value: string }[]> {
  return namesLike(typed, new Set(titles.catalogue.all.map(({ category }) => category)));
}

const VALUE = 'How it looks, like <gradient:red:gold>Champion or &6&lKing';
const fields = {
  category: text({
    description: 'Its group (default: what the id has before its colon, else misc)',
    suggest: suggestCategories,
  }),
  description: text({ description: 'What it is for, or how to get it; a single - for none' }),
  order: integer({ description: 'Its place in its category: lower comes first', min: -1_000_000, max: 1_000_000 }),
  hidden: flag({ description: 'Show it only to those who hold it' }),
  tiers: flag({ description: 'The value has a look for each tier, like Bronze/Silver/Gold' }),
  role: role({ description: 'Members hold it while they have this role' }),
  advancement: text({ description: 'Players earn it with this advancement, like Free the End', maxLength: 100 }),
  item: text({ description: 'Players earn it by showing such an [item], like: material: elytra', maxLength: 2000 }),
  earn: choice({
    description: 'Another way to earn it; none takes every way away',
    of: ['first-join', 'link', 'none'],
  }),
};

/** What was typed, over what the title had. */
function draftOf(
  before: Pick<Draft, 'id' | 'value'> & Partial<Draft>,
  typed: Values<typeof fields> & { value?: string },
  context: Context,
): Draft {
  const { role, advancement, item, earn: way, description, ...plain } = typed;
  const given = <T extends object>(values: T): Partial<T> =>
    Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
  const ways = {
    role,
    advancement: advancement?.trim().replace(/^\[(.*)\]$/, '$1'),
    item,
    firstJoin: way === 'first-join' || undefined,
    link: way === 'link' || undefined,
  };
  const draft = checkedDraft({
    ...before,
    ...given({ ...plain, description: description === '-' ? '' : description }),
    earn: { ...(way !== 'none' && before.earn), ...given(ways) },
  });
  if (typed.value !== undefined || typed.tiers !== undefined)
    checkClicks(
      looksOf(draft).flatMap(({ runs }) => runs),
      context,
    );
  return draft;
}

async function madeReply(verb: string, title: Title, context: Context): Promise<Reply> {
  const ways = waysToEarn(title, (id) => context.discord.office.roleName(id));
  const how = ways.length > 0 ? ` To earn it: ${asTyped(ways.join(', or '))}.` : '';
  return {
    content: `${verb} ${mention(title, context)} in the category ${asTyped(title.category)}.${how}\n${warningsBlock(warningsFor(title.value))}`,
    files: await pictureOf(
      looksOf(title, context.translate).map(({ runs }) => runs),
      context,
    ),
  };
}

export const create = subcommand({
  description: 'Create a title',
  options: {
    id: text({ description: 'Its id, like pvp:champion', required: true }),
    value: text({ description: VALUE, required: true }),
    ...fields,
  },
  private: true,
  async run({ id, ...typed }, context) {
    return madeReply(
      'Created',
      await context.titles.create(draftOf({ id, value: typed.value }, typed, context), byStaff(context)),
      context,
    );
  },
});

export const edit = subcommand({
  description: 'Change a title, for everyone who holds it',
  options: { title: anyTitle, value: text({ description: VALUE }), ...fields },
  private: true,
  async run({ title, ...typed }, context) {
    return madeReply(
      'Changed',
      await context.titles.edit(title, (before) => draftOf(before, typed, context), byStaff(context)),
      context,
    );
  },
});

const confirmDelete: Action = {
  name: 'titleadmin-delete',
  async run({ state }, context) {
    const title = await context.titles.delete(Number(state), byStaff(context));
    return { content: `Deleted ${mention(title, context)}. /titleadmin undo brings it back.`, replaces: true };
  },
};

export const deleteTitle = subcommand({
  description: 'Delete a title, after asking',
  options: { title: anyTitle },
  private: true,
  actions: [confirmDelete, cancel],
  async run(values, context) {
    const { titles } = context;
    const title = titles.catalogue.find(values.title);
    const holders = await titles.ledger.holdersOf(title);
    return {
      content: `Delete ${mention(title, context)}? ${counted(holders, 'account')} ${holders === 1 ? 'holds' : 'hold'} it.`,
      components: yesOrCancel('Delete', customId(confirmDelete, String(title.serial)), 'Danger'),
    };
  },
});

export const available = subcommand({
  description: 'List every title',
  options: { category: text({ description: 'Only this category', suggest: suggestCategories }) },
  private: true,
  async run({ category }, { titles, translate }) {
    const { all } = titles.catalogue;
    const listed = all.filter((title) => title.category.toLowerCase() === (category ?? title.category).toLowerCase());
    if (category !== undefined && listed.length === 0)
      throw new Refusal(
        `There is no category "${category}".${didYouMean(
          category,
          all.map((title) => title.category),
        )}`,
      );
    const lines = listed.map(
      (title) =>
        `\`${title.id}\` ${asTyped(`${wordsOf(title, translate)}, in ${title.category}`)}${title.hidden ? ', hidden' : ''}`,
    );
    return listReply(`${counted(listed.length, 'title')}:`, lines, 'titles.txt');
  },
});
