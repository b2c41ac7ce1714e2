import { createHash } from 'node:crypto';
import { accountOfMember } from '../../../src/accounts/account.ts';
import { NAMED_COLORS, toHex, toRgb } from '../../../src/text/colors.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Run } from '../../../src/text/run.ts';
import { withBase } from '../../../src/text/runs.ts';
import { shortenRuns } from '../../../src/text/shorten.ts';
import { waysToEarn } from '../../../src/titles/earning.ts';
import type { Held } from '../../../src/titles/ledger.ts';
import { descriptionOf, lookOf, type Title } from '../../../src/titles/title.ts';
import { button, buttons, MOST_CHOICES, pageButtons, pageOf, menu as select } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Reply, subcommand } from '../declaration.ts';
import { mention, pictureOf } from './picture.ts';

const PAGE = 8;
const ALL = 'all';
const MAX_NOTE = 56;
/** Quieter than a held title's note, and still easy to read. */
const LOCKED_NOTE = '#7d7885';
const { gold, gray, dark_gray, green, white } = NAMED_COLORS;

/** A category's name can be too long for a button's id. */
const keyOf = (category: string): string => createHash('sha1').update(category).digest('hex').slice(0, 8);

function dimmed(runs: readonly Run[]): Run[] {
  return runs.map((run) => {
    const [red = 0, greenPart = 0, blue = 0] = toRgb(run.color ?? white).map((channel) =>
      Math.round(channel * 0.4 + 40),
    );
    return { ...run, color: toHex(red, greenPart, blue), shadow: undefined };
  });
}

function linesOf(title: Title, held: Held | undefined, isWorn: boolean, { discord, translate }: Context): Run[][] {
  const description = descriptionOf(title, held?.grant.tier, translate);
  const note = (runs: readonly Run[], color: string): Run[][] =>
    runs.length > 0 ? [withBase([{ text: '  ' }, ...shortenRuns(runs, MAX_NOTE)], { color })] : [];
  if (held) {
    const days = held.grant.until === undefined ? undefined : Math.ceil((held.grant.until - Date.now()) / 86_400_000);
    const marks = [
      ...(isWorn ? [{ text: ' ✔ worn', color: green }] : []),
      ...(days ? [{ text: days > 1 ? ` (${days} days left)` : ' (ends today)', color: gray }] : []),
    ];
    return [[...held.runs, ...marks], ...note(description, gray)];
  }
  const ways = waysToEarn(title, (id) => discord.office.roleName(id));
  const how =
    ways.length > 0
      ? ways.flatMap((way, index) => note([{ text: `${index === 0 ? 'To earn it,' : 'or'} ${way}` }], LOCKED_NOTE))
      : note(description.length > 0 ? description : [{ text: 'Given by staff' }], LOCKED_NOTE);
  return [[...dimmed(lookOf(title, 1, translate).runs), { text: ' locked', color: dark_gray }], ...how];
}

/** `view` is a category's key and a page. */
async function menuReply(view: string, context: Context): Promise<Reply> {
  const [chosen = ALL, wanted] = view.split(':');
  const { held, worn } = await context.titles.of(accountOfMember(context.caller), context.translate);
  const own = new Map(held.map((each) => [each.title, each]));
  const visible = context.titles.catalogue.all.filter((title) => !title.hidden || own.has(title));
  const categories = [...new Set(visible.map(({ category }) => category))];
  const index = chosen === ALL ? -1 : categories.findIndex((each) => keyOf(each) === chosen);
  const category = categories[index];
  const listed = visible.filter((title) => title.category === (category ?? title.category));
  const unlocked = listed.filter((title) => own.has(title));
  const paging = pageOf([...unlocked, ...listed.filter((title) => !own.has(title))], Number(wanted), PAGE);

  const count = `${unlocked.length} of ${listed.length} unlocked`;
  const heading = [
    { text: category ?? 'Your titles', color: gold },
    { text: `  ${count}`, color: gray },
  ];
  const footer =
    paging.pages > 1 ? [[], [{ text: `Page ${paging.page + 1} of ${paging.pages}`, color: dark_gray }]] : [];
  const rows = paging.shown.flatMap((title) => [[], ...linesOf(title, own.get(title), title === worn?.title, context)]);
  const here = `${chosen}:${paging.page}`;
  // With more categories than a menu holds, those around the chosen one are offered, so that all can be reached.
  const from = Math.max(0, Math.min(index - 12, categories.length - (MOST_CHOICES - 1)));
  const categoryChoices = [
    { label: 'All titles', value: ALL },
    ...categories.slice(from, from + MOST_CHOICES - 1).map((label) => ({ label, value: keyOf(label) })),
  ];
  const wearable = paging.shown.flatMap((title) => own.get(title) ?? []);

  return {
    content: `You wear ${worn ? mention(worn.title, context, worn.grant.tier) : 'no title'}. ${count}.`,
    files: await pictureOf([heading, ...rows, ...footer], context, 2),
    components: [
      ...select(
        'Category',
        customId(browse),
        categories.length > 1 ? categoryChoices.map((each) => ({ ...each, default: each.value === chosen })) : [],
      ),
      ...select(
        'Wear a title',
        customId(wear, here),
        wearable.map(({ title, words }) => ({ label: words || title.id, description: title.id, value: title.id })),
      ),
      ...buttons(
        ...pageButtons(paging, (page) => customId(browse, `${chosen}:${page}`)),
        ...(worn ? [button('Take off', customId(takeOff, here))] : []),
      ),
    ],
  };
}

const redrawn = async (view: string, context: Context): Promise<ActionReply> => ({
  ...(await menuReply(view, context)),
  replaces: true,
});

const browse: Action = {
  name: 'title-browse',
  run: ({ state, chosen }, context) => redrawn(chosen[0] ?? state, context),
};

const wear: Action = {
  name: 'title-wear',
  async run({ state, chosen: [id = ''] }, context) {
    const title = context.titles.catalogue.get(id);
    if (!title) throw new Refusal('That title has been deleted.');
    await context.titles.wear(accountOfMember(context.caller), () => title);
    return redrawn(state, context);
  },
};

const takeOff: Action = {
  name: 'title-take-off',
  async run({ state }, context) {
    await context.titles.wear(accountOfMember(context.caller), () => undefined);
    return redrawn(state, context);
  },
};

export const menu = subcommand({
  description: 'See your titles and the ones still to earn, and choose which to wear',
  private: true,
  actions: [browse, wear, takeOff],
  run: (_, context) => menuReply(ALL, context),
});
