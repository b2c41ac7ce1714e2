import { type Account, accountSchema } from '../../../src/accounts/account.ts';
import { counted } from '../../../src/text/counted.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Title } from '../../../src/titles/title.ts';
import { buttons, MOST_CHOICES, menu, pageButtons, pageOf } from '../components.ts';
import { type Action, type Context, customId, type Reply, subcommand } from '../declaration.ts';
import { nameOf, personOf, personOptions } from '../person.ts';
import { listReply } from '../replies.ts';
import { wordsOf } from '../title/title-option.ts';
import { byStaff } from './catalogue.ts';
import { adviceOnce, lineOf } from './grants.ts';

const choiceOf = (title: Title, { translate }: Context): { label: string; description: string; value: string } => ({
  label: wordsOf(title, translate) || title.id,
  description: title.id,
  value: title.id,
});

/** Both menus turn their pages together. */
async function panel(account: Account, wanted: number, context: Context, note = ''): Promise<Reply> {
  const { held, worn } = await context.titles.of(account, context.translate);
  const own = new Set(held.map(({ title }) => title));
  const others = context.titles.catalogue.all.filter((title) => !own.has(title));
  const paging = pageOf(others.length > held.length ? others : [...own], wanted, MOST_CHOICES);
  const onPage = (titles: readonly Title[]): ReturnType<typeof choiceOf>[] =>
    pageOf(titles, paging.page, MOST_CHOICES).shown.map((title) => choiceOf(title, context));
  const stateOf = (page: number): string => `${page}:${account}`;
  return {
    ...listReply(
      `${await nameOf(account, context)} has ${counted(held.length, 'title')}.${note}`,
      held.map((each) => lineOf(each, each === worn, context)),
      'titles.txt',
    ),
    components: [
      ...menu('Grant a title', customId(grant, stateOf(paging.page)), onPage(others)),
      ...menu('Remove a title', customId(remove, stateOf(paging.page)), onPage([...own])),
      ...buttons(...pageButtons(paging, (page) => customId(turn, stateOf(page)))),
    ],
  };
}

/** `change` gives a note for the panel. */
function control(name: string, change?: (account: Account, title: Title, context: Context) => Promise<string>): Action {
  return {
    name,
    async run({ state, chosen: [id = ''] }, context) {
      const account = accountSchema.parse(state.slice(state.indexOf(':') + 1));
      const title = context.titles.catalogue.get(id);
      if (change && !title) throw new Refusal('That title has been deleted.');
      const note = title && (await change?.(account, title, context));
      return { ...(await panel(account, Number.parseInt(state, 10), context, note)), replaces: true };
    },
  };
}

const turn = control('titleadmin-page');
const grant = control('titleadmin-grant', (account, title, context) =>
  context.titles.grant(account, title, byStaff(context)).then(() => adviceOnce(context)),
);
const remove = control('titleadmin-remove', (account, title, context) =>
  context.titles.remove(account, title, byStaff(context)).then(() => ''),
);

export const ui = subcommand({
  description: "Open one person's titles, with menus to grant and remove",
  options: personOptions,
  private: true,
  actions: [turn, grant, remove],
  run: async (values, context) => panel((await personOf(values, context)).account, 0, context),
});
