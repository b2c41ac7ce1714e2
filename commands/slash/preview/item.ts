import { z } from 'zod';
import { codeBlock } from '../../../src/discord/post.ts';
import { compareItems, type Likeness } from '../../../src/items/compare.ts';
import { readingInWords } from '../../../src/items/describe.ts';
import type { Item } from '../../../src/items/item.ts';
import { readRules, verdictLines } from '../../../src/items/match/index.ts';
import { type Reading, readItems } from '../../../src/items/read.ts';
import { headSkins } from '../../../src/minecraft/skins/heads.ts';
import { drawItems, MOST_CARDS } from '../../../src/render/items/cards.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { readVersion } from '../../../src/text/version.ts';
import { button, buttons } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal, subcommand } from '../declaration.ts';
import { file, text } from '../options.ts';
import { playerOption } from '../person.ts';
import { draftsOf } from './drafts.ts';
import { editButton, form, forPresser, orRefusal, readState, stateOf } from './editing.ts';
import { offerReply, offerSchema, offersOf } from './item-give.ts';
import { readHeld } from './item-held.ts';
import { pictured } from './pictured.ts';
import { sourceOf } from './source.ts';

const LIKENESSES: Record<Likeness, string> = {
  exact: 'they are the same in every way',
  'same item': 'only their counts differ',
  'same material': 'their names, enchantments or other data differ',
  different: 'they are not of one material',
};

const draftSchema = z.object({
  /** Empty for what a player holds. */
  text: z.string(),
  match: z.string().optional(),
  compare: z.string().optional(),
  version: z.string().optional(),
  offers: z.array(offerSchema).default([]),
});
type Draft = z.infer<typeof draftSchema>;
const drafts = draftsOf('item', draftSchema);

const editor = (state: string, value: string): Modal =>
  form(
    customId(submit('text'), state),
    'Item',
    '/give @p bow[enchantments={power:5}]\nor XML, YAML or a line from a plugin',
    value,
  );

/** Takes a form's text as the new value of one part of the draft. */
const submit = (part: 'text' | 'match'): Action => ({
  name: `item-submit-${part}`,
  async run({ state, fields }, context) {
    const { number, owner } = readState(state);
    return forPresser(
      await preview({ ...(await drafts.load(context.store, number)), [part]: fields.text ?? '' }, context),
      owner,
      context,
    );
  },
});

const edit: Action = {
  name: 'item-edit',
  run: async ({ state }, { store }) => editor(state, (await drafts.load(store, readState(state).number)).text),
};

const editRules: Action = {
  name: 'item-rules',
  async run({ state }, { store }) {
    const { match } = await drafts.load(store, readState(state).number);
    return form(
      customId(submit('match'), state),
      'Match rules',
      'material:\n  - diamond_sword\nhas-lore: true',
      match,
      false,
    );
  },
};

const give: Action = {
  name: 'item-give',
  async run({ state }, { store }) {
    const { number, rest } = readState(state);
    const offer = (await drafts.load(store, number)).offers[rest[0] ?? 0];
    if (!offer) throw new Refusal('That preview has no command. Run /preview item again.');
    return { ...offerReply(offer), private: true };
  },
};

export const item = subcommand({
  description: "See an item's tooltip, from a /give command, a plugin's config or a player's hand",
  options: {
    item: text({ description: 'A /give command, or XML or a line from a plugin. Leave it out to type several lines' }),
    file: file({ description: 'A file that holds one item or several' }),
    player: playerOption('Show what this player holds: yourself or, for staff, anyone'),
    match: text({ description: 'Rules to try it against, like: material: bow, has-name: true', maxLength: 4000 }),
    compare: text({ description: 'Another item to compare it with' }),
    version: text({ description: "The game version for the /give button (default: the server's)", maxLength: 20 }),
  },
  actions: [edit, editRules, submit('text'), submit('match'), give],
  async run({ item: typed, file: upload, player, ...asked }, context) {
    if (asked.version && !readVersion(asked.version)) throw new Refusal('Write the version like 1.21.4.');
    if (player !== undefined && (typed !== undefined || upload))
      throw new Refusal('Give either an item or a player, not both.');
    const draft = { ...asked, text: await sourceOf(typed, upload), offers: [] };
    if (player !== undefined) {
      const { reading, isSecret } = await readHeld(player, context);
      return { ...(await show(reading, draft, context)), private: isSecret };
    }
    return draft.text === ''
      ? editor(stateOf(await drafts.save(context.store, draft), context), '')
      : preview(draft, context);
  },
});

function mending(state: string, draft: Draft): ReturnType<typeof button>[] {
  return draft.text === ''
    ? []
    : [...editButton(edit, state, draft.text), button('Match rules', customId(editRules, state))];
}

function preview(draft: Draft, context: Context): Promise<ActionReply> {
  return orRefusal(
    () => show(readItems(draft.text), draft, context),
    async () => buttons(...mending(stateOf(await drafts.save(context.store, draft), context), draft)),
  );
}

function findingsOf(first: Item, { match, compare }: Draft): string[] {
  const verdict = match?.trim() ? readRules(match)(first) : undefined;
  const likeness = compare && compareItems(first, readItems(compare).items[0]);
  return [
    verdict &&
      `**${verdict.passed ? 'Matches' : 'Does not match'}.**\n${codeBlock(shorten(verdictLines(verdict).join('\n'), 800))}`,
    likeness && `Compared: **${likeness}**, since ${LIKENESSES[likeness]}.`,
  ].flatMap((finding) => finding || []);
}

async function show(reading: Reading, draft: Draft, context: Context): Promise<ActionReply> {
  const { renderer, skins, maxBytes, store } = context;
  const items = reading.items.slice(0, MOST_CARDS);
  const findings = findingsOf(reading.items[0], draft);
  const picture = await renderer.picture(drawItems(reading, headSkins(skins)), { maxBytes, animate: true });
  const onlyFirst = findings.length > 0 && items.length > 1 ? ['Only the first item is matched and compared.'] : [];
  const { content, files } = pictured('item', picture, readingInWords(reading), [...onlyFirst, ...reading.notes]);

  const offers = offersOf(items, draft.version, context);
  const number = await drafts.save(store, { ...draft, offers });
  const gives = offers.map(({ version }, index) =>
    button(
      offers.length > 1 ? `Copy as /give for ${version}` : 'Copy as /give',
      customId(give, stateOf(number, context, index)),
    ),
  );
  return {
    content: [...findings, content].join('\n').trim(),
    files,
    components: buttons(...gives, ...mending(stateOf(number, context), draft)),
  };
}
