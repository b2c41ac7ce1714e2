import { readAnyUuid } from '../../text/ids.ts';
import { parse } from '../../text/parse.ts';
import type { Run, Style } from '../../text/run.ts';
import { splitLines } from '../../text/runs.ts';
import { findAttribute } from '../facts/attributes.ts';
import { EFFECTS, POTIONS } from '../facts/effects.ts';
import { ENCHANTMENTS } from '../facts/enchantments.ts';
import { findMaterial, itemOf, MATERIALS } from '../facts/materials.ts';
import {
  type Change,
  changed,
  type Enchantment,
  type Item,
  LORE_STYLE,
  NAME_STYLE,
  type Operation,
  type Part,
  SLOTS,
  type Slot,
  unshown,
} from '../item.ts';
import { Mistake, placed, unknown } from '../mistake.ts';
import type { Syntax } from './syntax.ts';
import { colorIn, expected, numberIn, switchIn, tableOf, wholeIn } from './values.ts';
import { childrenOf, type Element, looksLikeXml, readXml, wordsOf } from './xml.ts';

const STACKS = ['item', 'helmet', 'chestplate', 'leggings', 'boots', 'head', 'book'];
const OWN_MATERIALS = tableOf({ head: 'player_head', book: 'written_book' });
const OPERATIONS = tableOf<Operation>({
  add: 'add_value',
  base: 'add_multiplied_base',
  multiply: 'add_multiplied_total',
});
const SECONDS = tableOf({ d: 86_400, h: 3600, m: 60, s: 1, '': 1 });

const textIn = (text: string, base?: Style): Run[] => parse(text, 'pgm', { base });
const wordOf = (element: Element): string => wordsOf(element).trim();
/** A page is indented with the XML around it. */
const pageIn = (element: Element): Run[] =>
  textIn(
    wordOf(element)
      .split('\n')
      .map((line) => line.trim())
      .join('\n'),
  );

function attribute<T>({ attributes }: Element, name: string, read: (value: string) => T): T | undefined {
  const found = attributes.get(name);
  return found && placed(found.at, () => read(found.value));
}

/** `15m`, `1m30s`, a number of seconds, or `oo` for ever. */
function ticksIn(text: string): number {
  if (text === 'oo') return -1;
  const parts = [...text.toLowerCase().matchAll(/(\d+(?:\.\d+)?)([dhms]?)/gy)];
  if (parts.map(([whole]) => whole).join('') !== text.toLowerCase()) throw expected('a time such as 1m30s', text);
  return Math.round(
    20 * parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (SECONDS.get(unit) ?? 1), 0),
  );
}

function slotIn(text: string): Slot {
  const name = text.replace(/^(?:slot\.)?(?:weapon|armor)\./, '');
  const slot = SLOTS.find((each) => each === name);
  if (!slot) throw expected('a hand or an armour slot, such as weapon.mainhand or armor.head', text);
  return slot;
}

function operationIn(text: string): Operation {
  const operation = OPERATIONS.get(text);
  if (!operation) throw unknown('an operation', text, [...OPERATIONS.keys()]);
  return operation;
}

function uuidIn(text: string): Change {
  const uuid = readAnyUuid(text.trim());
  if (!uuid) throw expected('a UUID', text);
  return { profile: { uuid } };
}

const enchantmentOf = (element: Element): Enchantment[] => [
  { id: ENCHANTMENTS.read(wordOf(element)), level: attribute(element, 'level', wholeIn) ?? 1 },
];

/** `thorns`, or `sharpness:2;knockback`. */
const enchantmentsIn = (text: string): Enchantment[] =>
  text.split(';').map((each) => {
    const [, name = '', level = 1] = /^(.*?)(?::(\d+))?$/s.exec(each.trim()) ?? [];
    return { id: ENCHANTMENTS.read(name), level: wholeIn(level) };
  });

function blocksOf(element: Element, key: 'canBreak' | 'canPlaceOn'): Change {
  const children = childrenOf(element);
  if (children.some(({ name }) => name === 'all-blocks')) return unshown(`${element.name} of all blocks`);
  const blockOf = (child: Element): string => {
    const id =
      findMaterial(wordOf(child)) ??
      (/^(?:water|lava|fire)$/i.test(wordOf(child)) ? `minecraft:${wordOf(child).toLowerCase()}` : undefined);
    if (!id) throw unknown('a block', wordOf(child), MATERIALS);
    return id;
  };
  return { [key]: children.map((child) => placed(child.at, () => blockOf(child))) };
}

const showing =
  (...parts: Part[]) =>
  (value: string): Change => ({ hidden: switchIn(value) ? [] : parts });

const ATTRIBUTES = tableOf<(value: string) => Change>({
  amount: (value) => (value === 'oo' ? unshown('an endless amount') : { count: wholeIn(value, 1) }),
  unbreakable: (value) => ({ unbreakable: switchIn(value) }),
  name: (value) => ({ customName: textIn(value, NAME_STYLE) }),
  lore: (value) => ({ lore: value.split('|').flatMap((line) => splitLines(textIn(line, LORE_STYLE))) }),
  color: (value) => ({ color: colorIn(value) }),
  potion: (value) => ({ potion: POTIONS.read(value) }),
  enchantment: (value) => ({ enchantments: enchantmentsIn(value) }),
  'stored-enchantment': (value) => ({ storedEnchantments: enchantmentsIn(value) }),
  uuid: uuidIn,
  skin: (value) => ({ profile: { textures: value.trim() } }),
  'show-enchantments': showing('enchantments'),
  'show-attributes': showing('attribute_modifiers'),
  'show-unbreakable': showing('unbreakable'),
  'show-can-destroy': showing('can_break'),
  'show-can-place-on': showing('can_place_on'),
  'show-other': showing('additional', 'stored_enchantments'),
});

/** Each with the attributes that it takes. */
const CHILDREN = tableOf<[read: (element: Element) => Change, ...attributes: string[]]>({
  enchantment: [(element) => ({ enchantments: enchantmentOf(element) }), 'level'],
  'stored-enchantment': [(element) => ({ storedEnchantments: enchantmentOf(element) }), 'level'],
  effect: [effectOf, 'duration', 'amplifier', 'ambient'],
  attribute: [modifierOf, 'amount', 'operation', 'slot'],
  'can-destroy': [(element) => blocksOf(element, 'canBreak')],
  'can-place-on': [(element) => blocksOf(element, 'canPlaceOn')],
  uuid: [(element) => uuidIn(wordOf(element))],
  skin: [(element) => ({ profile: { textures: wordOf(element) } })],
  title: [(element) => ({ book: { title: wordOf(element).replaceAll('`', '§'), pages: [] } })],
  author: [(element) => ({ book: { author: wordOf(element).replaceAll('`', '§'), pages: [] } })],
  pages: [(element) => ({ book: { pages: childrenOf(element).map(pageIn) } })],
  page: [(element) => ({ book: { pages: [pageIn(element)] } })],
});

function effectOf(element: Element): Change {
  const effect = {
    id: EFFECTS.read(wordOf(element)),
    ticks: attribute(element, 'duration', ticksIn) ?? -1,
    // PGM's amplifier is the level: 1 is I.
    amplifier: Math.max(0, (attribute(element, 'amplifier', (value) => wholeIn(value, 0, 256)) ?? 1) - 1),
    ambient: attribute(element, 'ambient', switchIn),
  };
  return { effects: [effect] };
}

function modifierOf(element: Element): Change {
  const id = findAttribute(wordOf(element));
  if (!id) return unshown(`attribute ${wordOf(element)}`);
  const amount = attribute(element, 'amount', numberIn) ?? 0;
  const operation = attribute(element, 'operation', operationIn) ?? 'add_value';
  return { modifiers: [{ attribute: id, amount, operation, slot: attribute(element, 'slot', slotIn) ?? 'any' }] };
}

function readChild(child: Element): Change[] {
  const reader = CHILDREN.get(child.name);
  if (!reader) return STACKS.includes(child.name) ? [] : [unshown(`<${child.name}>`)];
  const [read, ...known] = reader;
  const others = [...child.attributes.keys()].filter((name) => !known.includes(name));
  return [placed(child.at, () => read(child)), ...others.map((name) => unshown(`${child.name} ${name}`))];
}

function looseTextOf(element: Element): Change {
  if (wordOf(element) === '') return {};
  return element.name === 'book' ? { book: { pages: [pageIn(element)] } } : unshown('loose text');
}

function readStack(element: Element): Item {
  const damage = attribute(element, 'damage', wholeIn);
  const own = OWN_MATERIALS.get(element.name);
  const start = attribute(element, 'material', (material) => itemOf(material, damage)) ?? (own && itemOf(own));
  if (!start) throw new Mistake(`<${element.name}> needs a material.`, element.at);

  const attributes = [...element.attributes].filter(([name]) => name !== 'material' && name !== 'damage');
  const item = changed(start, [
    ...attributes.map(([name, { value, at }]) => placed(at, () => ATTRIBUTES.get(name)?.(value) ?? unshown(name))),
    ...childrenOf(element).flatMap(readChild),
    looseTextOf(element),
  ]);
  // Custom effects replace the potion's own, where the game would add them.
  return item.potion && item.effects.length > 0 ? { ...item, onlyCustomEffects: true } : item;
}

const stacksIn = (element: Element): Element[] => [
  ...(STACKS.includes(element.name) ? [element] : []),
  ...childrenOf(element).flatMap(stacksIn),
];

export const pgm: Syntax = {
  label: "PGM's XML",
  claims: looksLikeXml,
  read(source) {
    const { roots, notes } = readXml(source, STACKS);
    const items = roots.flatMap(stacksIn).map(readStack);
    if (items.length === 0)
      throw new Mistake(`there is no item here. Expected ${STACKS.map((name) => `<${name}>`).join(', ')}.`);
    return { items, notes };
  },
};
