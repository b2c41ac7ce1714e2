// Items from 1.20.5 on.

import { shortKey } from '../../../text/ids.ts';
import { defined } from '../../../text/runs.ts';
import { type Compound, type Entry, isCompound, isList, type Value } from '../../../text/snbt/read.ts';
import { POTIONS } from '../../facts/effects.ts';
import { type Change, type Enchantment, LORE_STYLE, NAME_STYLE, PARTS, RARITIES, unshown } from '../../item.ts';
import { Mistake, quoted } from '../../mistake.ts';
import { numberIn, oneOf, switchIn, tableOf, wholeIn, wordIn } from '../values.ts';
import {
  type Around,
  blockIn,
  compoundIn,
  type EntryReader,
  effectIn,
  enchantmentIn,
  idIn,
  keep,
  listIn,
  modifierIn,
  optional,
  partsOf,
  readEntry,
  rgbIn,
  textIn,
  trimIn,
  uuidIn,
} from './data.ts';

/** A hover's data comes with its numbers as text. */
const OFF: readonly unknown[] = [false, 0, '0'];

/** Until 1.21.5 many components could be wrapped, to make room for `show_in_tooltip`. */
const unwrapped = (value: Value, key: string): Value => (isCompound(value) ? (value[key] ?? value) : value);
const oneOrMore = (value: Value | undefined): readonly Value[] =>
  isList(value) ? value : value === undefined ? [] : [value];

function enchantmentsIn(value: Value): Enchantment[] {
  const { show_in_tooltip, ...levels } = compoundIn(unwrapped(value, 'levels'));
  return Object.entries(levels).map(([id, level]) => enchantmentIn(id, level));
}

const blocksIn = (value: Value): string[] =>
  oneOrMore(unwrapped(value, 'predicates')).flatMap((each) => oneOrMore(compoundIn(each).blocks).map(blockIn));

const hide = (name: string): Change => {
  const part = PARTS.find((each) => each === shortKey(name));
  return part ? { hidden: [part] } : unshown(`hiding of ${shortKey(name)}`);
};

const otherKeys = (component: string, rest: Compound): Change[] =>
  Object.keys(rest).map((key) => unshown(`${component}.${key}`));

const pagesIn = (value: Value): Value[] => listIn(compoundIn(value).pages ?? []).map((page) => unwrapped(page, 'raw'));

const COMPONENTS = tableOf<EntryReader>({
  custom_name: (value, around) => ({ customName: textIn(value, around, NAME_STYLE) }),
  item_name: (value, around) => ({ itemName: textIn(value, around) }),
  lore: (value, around) => ({ lore: listIn(value).map((line) => textIn(line, around, LORE_STYLE)) }),
  rarity: (value) => ({ rarity: oneOf('a rarity', wordIn(value), RARITIES) }),
  enchantments: (value) => ({ enchantments: enchantmentsIn(value) }),
  stored_enchantments: (value) => ({ storedEnchantments: enchantmentsIn(value) }),
  enchantment_glint_override: (value) => ({ glint: switchIn(value) }),
  potion_contents(value) {
    const { potion, custom_color, custom_effects = [], ...rest } = isCompound(value) ? value : { potion: value };
    // An undefined colour would wipe out a dye that came before it.
    const contents = defined({
      potion: optional(potion, (id) => POTIONS.read(wordIn(id))),
      color: optional(custom_color, rgbIn),
      effects: listIn(custom_effects).map(effectIn),
    });
    return [contents, ...otherKeys('potion_contents', rest)];
  },
  dyed_color: (value) => ({ color: rgbIn(unwrapped(value, 'rgb')) }),
  attribute_modifiers: (value, around) => [
    { modifiers: [] },
    ...listIn(unwrapped(value, 'modifiers')).map((each) => modifierIn(each, around)),
  ],
  '!attribute_modifiers': () => ({ modifiers: [] }),
  unbreakable: () => ({ unbreakable: true }),
  damage: (value) => ({ damage: wholeIn(value) }),
  max_damage: (value) => ({ maxDamage: wholeIn(value, 1) }),
  can_break: (value) => ({ canBreak: blocksIn(value) }),
  can_place_on: (value) => ({ canPlaceOn: blocksIn(value) }),
  trim: trimIn,
  profile(value) {
    const { name, id, properties = [], ...rest } = isCompound(value) ? value : { name: value };
    const textures = isList(properties)
      ? properties.map(compoundIn).find((each) => each.name === 'textures')?.value
      : oneOrMore(compoundIn(properties).textures)[0];
    const profile = { name: optional(name, wordIn), uuid: uuidIn(id), textures: optional(textures, wordIn) };
    return [{ profile }, ...otherKeys('profile', rest)];
  },
  written_book_content(value, around) {
    const { title = '', author = '', generation = 0 } = compoundIn(value);
    const pages = pagesIn(value).map((page) => textIn(page, around));
    return {
      book: {
        title: wordIn(unwrapped(title, 'raw')),
        author: wordIn(author),
        generation: wholeIn(generation, 0, 3),
        pages,
      },
    };
  },
  writable_book_content: (value, around) => ({
    book: { pages: pagesIn(value).map((page) => textIn(page, { ...around, stringsAreText: true })) },
  }),
  container(_, { stack }, entry) {
    const stacks = partsOf(entry, 'list').flatMap((slot) => partsOf(slot).filter(({ key }) => key === 'item'));
    return { contents: stacks.map(stack), ...keep('component', entry) };
  },
  item_model: (value) => ({ model: idIn(value) }),
  custom_model_data(value) {
    const { floats, strings, ...rest } = isCompound(value) ? value : { floats: value };
    const customModelData = optional(oneOrMore(floats)[0], numberIn) ?? optional(oneOrMore(strings)[0], wordIn);
    return [{ customModelData }, ...otherKeys('custom_model_data', rest)];
  },
  custom_data(value, _, entry) {
    const parts = partsOf(typeof value === 'string' ? { ...entry, value: {}, snbt: value } : entry);
    const nbt = Object.fromEntries(parts.map((part) => [part.key, part.value]));
    return [{ nbt }, ...parts.flatMap((part) => [keep('custom', part), unshown(part.key)])];
  },
  tooltip_display(value) {
    const { hide_tooltip = false, hidden_components = [] } = compoundIn(value);
    return [...(switchIn(hide_tooltip) ? ['tooltip'] : []), ...listIn(hidden_components).map(idIn)].map(hide);
  },
  hide_tooltip: () => hide('tooltip'),
  hide_additional_tooltip: () => hide('additional'),
});

export function readComponents(entries: readonly Entry[], around: Around): Change[] {
  const seen = new Set<string>();
  return entries.flatMap(({ key: id, ...rest }) => {
    const key = id.replace(/^(!?)minecraft:/, '$1');
    if (seen.has(key)) throw new Mistake(`${quoted(key)} is given twice, which the game refuses. Keep one.`, rest.at);
    seen.add(key);
    const isHidden = isCompound(rest.value) && OFF.includes(rest.value.show_in_tooltip);
    return [...readEntry('component', { key, ...rest }, around, COMPONENTS.get(key)), ...(isHidden ? [hide(key)] : [])];
  });
}
