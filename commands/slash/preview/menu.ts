import { z } from 'zod';
import { inventoryInWords, nameInWords, tooltipInWords } from '../../../src/items/describe.ts';
import { notShownNote } from '../../../src/items/read.ts';
import { type Menu, readMenu } from '../../../src/items/syntaxes/tubing.ts';
import { drawItems } from '../../../src/render/items/cards.ts';
import { drawMenu } from '../../../src/render/items/containers.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { plainText } from '../../../src/text/spell.ts';
import { buttons, MOST_CHOICES, menu as select } from '../components.ts';
import {
  type Action,
  type ActionReply,
  type Context,
  customId,
  type Modal,
  type Reply,
  subcommand,
} from '../declaration.ts';
import { file, text } from '../options.ts';
import { draftsOf } from './drafts.ts';
import { editButton, form, forPresser, orRefusal, readState, stateOf } from './editing.ts';
import { pictured } from './pictured.ts';
import { sourceOf } from './source.ts';

type Rows = NonNullable<Reply['components']>;

const drafts = draftsOf('menu', z.string());

/** A control carries the switches that were turned the other way as the bits of one number. */
const flippedIn = (bits: number): number[] =>
  Array.from({ length: MOST_CHOICES }, (_, index) => index).filter((index) => bits & (1 << index));

const editor = (state: string, value: string): Modal =>
  form(
    customId(submit, state),
    'Menu',
    '<TubingGui size="27">\n  <GuiItem slot="13" material="BOOK"/>\n</TubingGui>',
    value,
  );

const edit: Action = {
  name: 'menu-edit',
  run: async ({ state }, { store }) => editor(state, await drafts.load(store, readState(state).number)),
};

const submit: Action = {
  name: 'menu-submit',
  run: async ({ state, fields: { text = '' } }, context) =>
    forPresser(await open(text, await drafts.save(context.store, text), 0, context), readState(state).owner, context),
};

const flip: Action = {
  name: 'menu-switch',
  async run({ state, chosen }, context) {
    const { number, owner } = readState(state);
    const source = await drafts.load(context.store, number);
    const switches = readMenu(source).switches.slice(0, MOST_CHOICES);
    const bits = switches.reduce(
      (sum, { isOn }, index) => (isOn === chosen.includes(String(index)) ? sum : sum | (1 << index)),
      0,
    );
    return forPresser(await open(source, number, bits, context), owner, context);
  },
};

const point: Action = {
  name: 'menu-slot',
  async run({ state, chosen: [slot] }, { store, renderer, maxBytes }) {
    const { number, rest } = readState(state);
    const item = readMenu(await drafts.load(store, number), flippedIn(rest[0] ?? 0)).slots.get(Number(slot));
    if (!item) throw new Refusal('That slot is empty.');
    const picture = await renderer.picture(drawItems({ items: [item] }), { maxBytes, animate: true });
    return {
      ...pictured(`slot-${Number(slot)}`, picture, tooltipInWords(item), notShownNote(item.notShown)),
      private: true,
    };
  },
};

export const menu = subcommand({
  description: 'See a chest menu, from Tubing XML',
  options: {
    text: text({ description: 'The XML. Leave it out to type several lines' }),
    file: file({ description: 'A file that holds the XML' }),
  },
  actions: [edit, submit, flip, point],
  async run({ text: typed, file: upload }, context) {
    const source = await sourceOf(typed, upload);
    return source === ''
      ? editor(stateOf(0, context), '')
      : open(source, await drafts.save(context.store, source), 0, context);
  },
});

/** A select holds 25, so a full chest takes three. */
function slotSelects({ slots }: Menu, idOf: (part: number) => string): Rows {
  const filled = [...slots].sort(([a], [b]) => a - b);
  return Array.from({ length: Math.ceil(filled.length / MOST_CHOICES) }).flatMap((_, part) => {
    const some = filled.slice(part * MOST_CHOICES, (part + 1) * MOST_CHOICES);
    const range = filled.length > MOST_CHOICES ? ` (${some[0]?.[0]} to ${some.at(-1)?.[0]})` : '';
    const choices = some.map(([slot, item]) => ({
      value: String(slot),
      label: `${slot}: ${nameInWords(item)}`.trim(),
      description: plainText(item.lore[0] ?? []).trim(),
    }));
    return select(`See a slot's tooltip${range}`, idOf(part), choices);
  });
}

function switchSelect({ switches }: Menu, id: string): Rows {
  const choices = switches.map(({ label, isOn }, index) => ({ value: String(index), label, default: isOn }));
  const anyNumber = { min_values: 0, max_values: Math.min(choices.length, MOST_CHOICES) };
  return select('Choose what is true and permitted', id, choices).map((row) => ({
    ...row,
    components: row.components.map((each) => ({ ...each, ...anyNumber })),
  }));
}

function open(source: string, number: number, bits: number, context: Context): Promise<ActionReply> {
  const editing = buttons(...editButton(edit, stateOf(number, context), source));
  const draw = async (): Promise<ActionReply> => {
    const shown = readMenu(source, flippedIn(bits));
    const picture = await context.renderer.picture(drawMenu(shown), { maxBytes: context.maxBytes, animate: true });
    const fixed =
      shown.switches.length > MOST_CHOICES ? [`Only the first ${MOST_CHOICES} conditions can be switched.`] : [];
    const alt = `${plainText(shown.title) || 'A menu'}: ${inventoryInWords(shown.slots)}`;
    return {
      ...pictured('menu', picture, alt, [...shown.notes, ...fixed, ...notShownNote(shown.notShown)]),
      components: [
        ...slotSelects(shown, (part) => customId(point, stateOf(number, context, bits, part))),
        ...switchSelect(shown, customId(flip, stateOf(number, context))),
        ...editing,
      ],
    };
  };
  return orRefusal(draw, () => editing);
}
