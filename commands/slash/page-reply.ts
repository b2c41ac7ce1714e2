// A page in Discord: as an embed with link buttons, or as the game draws it.

import { ButtonStyle, ComponentType } from 'discord.js';
import { accountOfMember, idIn } from '../../src/accounts/account.ts';
import { embedColor } from '../../src/config/formats.ts';
import { type Leaf, leavesOf } from '../../src/pages/embed.ts';
import type { Page } from '../../src/pages/page.ts';
import { type Reader, valuesOf } from '../../src/pages/reader.ts';
import type { Values } from '../../src/template/values.ts';
import { joinLines } from '../../src/text/runs.ts';
import { shorten } from '../../src/text/shorten.ts';
import { plainText } from '../../src/text/spell.ts';
import { buttons, pageButtons, pageOf } from './components.ts';
import { type Action, type Context, customId, type Reply } from './declaration.ts';
import type { Services } from './services.ts';

export const FORMS = ['embed', 'game'] as const;
type Form = (typeof FORMS)[number];

/** A message has five rows, and the last is for Previous and Next. */
const LINK_ROWS = [0, 1, 2, 3];
const IN_A_ROW = 5;
const LONGEST_LABEL = 80;
const LONGEST_URL = 512;
const LINES_A_PICTURE = 50;

/** What a form comes to: one way to draw each of its pages. */
type Drawer = (page: Page, values: Values, services: Services) => Promise<(() => Promise<Reply>)[]>;

function linkRows({ links }: Leaf): NonNullable<Reply['components']> {
  const all = links
    .filter(({ url }) => url.length <= LONGEST_URL)
    .map(({ label, url }) => ({
      type: ComponentType.Button as const,
      style: ButtonStyle.Link as const,
      label: shorten(label, LONGEST_LABEL),
      url,
    }));
  return LINK_ROWS.map((row) => all.slice(row * IN_A_ROW, (row + 1) * IN_A_ROW))
    .filter((components) => components.length > 0)
    .map((components) => ({ type: ComponentType.ActionRow, components }));
}

const DRAWERS: Record<Form, Drawer> = {
  embed: async (page, values, { printer, renderer }) =>
    leavesOf(page, values).map((leaf) => async () => {
      const arts = await Promise.all(leaf.images.map((image) => printer.artOf(image, values)));
      const art = arts.flatMap(({ lines }, index) => (index > 0 ? [[], ...lines] : lines));
      const picture = art.length > 0 && (await renderer.draw(joinLines(art), { scene: 'plain', scale: 2 }));
      const embed = {
        title: page.name,
        description: leaf.markdown.trim() === '' ? undefined : leaf.markdown,
        color: embedColor(leaf.color ?? ''),
        thumbnail: picture ? { url: 'attachment://page.png' } : undefined,
      };
      return {
        embeds: [embed],
        files: picture ? [{ name: 'page.png', bytes: picture.bytes }] : [],
        components: linkRows(leaf),
      };
    }),

  async game(page, values, { printer, renderer }) {
    const sheets = await Promise.all(page.sheets.map((sheet) => printer.linesOf(sheet, values)));
    return sheets.flatMap((lines) =>
      Array.from({ length: Math.ceil(lines.length / LINES_A_PICTURE) }, (_, index) => async () => {
        const { shown } = pageOf(lines, index, LINES_A_PICTURE);
        const { bytes } = await renderer.draw(
          shown.map((runs) => ({ runs })),
          { scene: 'chat', scale: 3 },
        );
        return { files: [{ name: 'page.png', bytes, alt: plainText(joinLines(shown)) }] };
      }),
    );
  },
};

export async function readerOf({ caller, links, players, servers }: Context): Promise<Reader> {
  const account = accountOfMember(caller);
  const player = await players.among(await links.personOf(account));
  return { account, name: player?.name ?? caller.name, player, servers: servers(), language: caller.language };
}

/** `idOf` gives the id of the button that leads to another of its pages, which are counted from 0. */
export async function pageReply(
  page: Page,
  reader: Reader,
  services: Services,
  { as = 'embed', at = 0, idOf }: { as?: Form; at?: number; idOf?: (at: number) => string } = {},
): Promise<Reply> {
  const paging = pageOf(await DRAWERS[as](page, await valuesOf(reader, services), services), at, 1);
  const reply = (await paging.shown[0]?.()) ?? { content: 'That page shows nothing.' };
  const owner = idIn([reader.account], 'discord') ?? '';
  const turns = pageButtons(paging, idOf ?? ((to) => customId(turn, [as, to, owner, page.name].join(':'))));
  const count = paging.pages > 1 ? `Page ${paging.page + 1} of ${paging.pages}` : undefined;
  return {
    ...reply,
    ...(count && as === 'game' && { content: count }),
    embeds: reply.embeds?.map((embed) => ({ ...embed, footer: count ? { text: count } : undefined })),
    components: [...(reply.components ?? []), ...buttons(...turns)],
  };
}

/** Whoever can see a page can turn it. All but the member whom it was filled in for get a copy of their own. */
export const turn: Action = {
  name: 'page-turn',
  for: 'anyone',
  async run({ state }, context) {
    const [form, at, owner, name = ''] = state.split(':');
    const page = context.pages.find(name, { withHidden: context.pages.get(name) !== undefined });
    const as = FORMS.find((each) => each === form);
    const reply = await pageReply(page, await readerOf(context), context, { as, at: Number(at) });
    return owner === context.caller.id ? { ...reply, replaces: true } : { ...reply, private: true };
  },
};
