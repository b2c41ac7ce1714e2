import { checkDepth } from '../../text/limits.ts';
import { parse } from '../../text/parse.ts';
import type { Run, Style } from '../../text/run.ts';
import { EFFECTS } from '../facts/effects.ts';
import { ENCHANTMENTS } from '../facts/enchantments.ts';
import { findMaterial, itemOf } from '../facts/materials.ts';
import {
  type Change,
  changed,
  type Enchantment,
  type Item,
  LORE_STYLE,
  NAME_STYLE,
  type Part,
  unshown,
} from '../item.ts';
import { Mistake, placed, shifted, unknown } from '../mistake.ts';
import { callIn, elementsOf } from './battlearena-line.ts';
import { dvz, readDvzLine } from './dvz.ts';
import { eachLine } from './lines.ts';
import type { Syntax } from './syntax.ts';
import { colorIn, switchIn, tableOf, wholeIn } from './values.ts';
import { looksLikeYaml, readYaml, type Setting, textOf } from './yaml.ts';

/** Keys under which every value is an item. Elsewhere a value must have options and a known material. */
const ITEM_KEYS = ['', 'item', 'items', 'armor', 'helmet', 'chestplate', 'leggings', 'boots'];

const FLAGS = tableOf<Part>({
  HIDE_ENCHANTS: 'enchantments',
  HIDE_ATTRIBUTES: 'attribute_modifiers',
  HIDE_UNBREAKABLE: 'unbreakable',
  HIDE_DESTROYS: 'can_break',
  HIDE_PLACED_ON: 'can_place_on',
  HIDE_ADDITIONAL_TOOLTIP: 'additional',
  HIDE_POTION_EFFECTS: 'additional',
  HIDE_ITEM_SPECIFICS: 'additional',
  HIDE_DYE: 'dyed_color',
  HIDE_ARMOR_TRIM: 'trim',
  HIDE_STORED_ENCHANTS: 'stored_enchantments',
});

const each = <T>(setting: Setting, read: (element: Setting) => T): T[] =>
  elementsOf(setting).map((element) => placed(element.at, () => read(element)));

const textIn = (setting: Setting, base: Style): Run[] => parse(textOf(setting), 'minimessage', { base });

function flagIn(setting: Setting): Part {
  const flag = textOf(setting).toUpperCase().replace(/[ -]/g, '_');
  const part = FLAGS.get(flag);
  if (!part) throw unknown('an item flag', flag, [...FLAGS.keys()]);
  return part;
}

/** `sharpness:10`, `minecraft:sharpness:10`, or YAML's `sharpness: 10`. */
function enchantmentsIn(setting: Setting): Enchantment[] {
  if (setting.map)
    return setting.map.map((level) =>
      placed(level.keyAt, () => ({ id: ENCHANTMENTS.read(level.key), level: wholeIn(textOf(level)) })),
    );
  const [, name = '', level = 1] =
    /^((?:[\w.-]+:(?=[a-z].*:))?[^:]*)(?::(.*))?$/is.exec(textOf(setting).replace(/^minecraft:/i, '')) ?? [];
  return [{ id: ENCHANTMENTS.read(name), level: wholeIn(level) }];
}

function effectIn(setting: Setting): Change[] {
  const { name, options } = callIn(setting);
  const known = ['duration', 'amplifier', 'ambient', 'particles'];
  const option = <T>(key: string, read: (text: string) => T): T | undefined => {
    const found = options.find((other) => other.key === key);
    return found && placed(found.at, () => read(textOf(found)));
  };
  const effect = {
    id: EFFECTS.read(textOf(name)),
    ticks: option('duration', (text) => wholeIn(text, -1)) ?? 1,
    amplifier: option('amplifier', (text) => wholeIn(text, 0, 255)) ?? 0,
    ambient: option('ambient', switchIn),
    particles: option('particles', switchIn),
  };
  return [{ effects: [effect] }, ...options.filter(({ key }) => !known.includes(key)).map(({ key }) => unshown(key))];
}

const enchant = (setting: Setting): Change => ({ enchantments: each(setting, enchantmentsIn).flat() });
const rename = (setting: Setting): Change => ({ customName: textIn(setting, NAME_STYLE) });

const OPTIONS = tableOf<(setting: Setting) => Change | Change[]>({
  amount: (setting) => ({ count: wholeIn(textOf(setting), 1) }),
  color: (setting) => ({ color: colorIn(textOf(setting)) }),
  'custom-model-data': (setting) => ({ customModelData: wholeIn(textOf(setting)) }),
  damage: (setting) => ({ damage: wholeIn(textOf(setting)) }),
  'display-name': rename,
  name: rename,
  effects: (setting) => each(setting, effectIn).flat(),
  enchants: enchant,
  enchantments: enchant,
  'item-flags': (setting) => ({ hidden: each(setting, flagIn) }),
  lore: (setting) => ({ lore: each(setting, (line) => textIn(line, LORE_STYLE)) }),
  unbreakable: (setting) => ({ unbreakable: switchIn(textOf(setting)) }),
});

/** A line, and the further options of the node that it is the `item` of. */
function readItem(line: Setting, more: readonly Setting[] = [], depth = 1): Item {
  checkDepth(depth, line.at);
  const { name, options } = callIn(line);
  if (name.text === 'give-item') {
    const given = options.find(({ key }) => key === 'item');
    if (!given) throw new Mistake('give-item needs item=…', line.at);
    return readItem(given, more, depth + 1);
  }
  const changes = [...options, ...more].flatMap((option) =>
    placed(option.at, () => OPTIONS.get(option.key.toLowerCase())?.(option) ?? unshown(option.key)),
  );
  return changed(
    placed(name.at, () => itemOf(textOf(name))),
    changes,
  );
}

function itemsIn(setting: Setting): Item[] {
  const { key, text, list, map, at } = setting;
  const line = map?.find((child) => child.key === 'item' && child.text);
  if (line) {
    const options = map?.filter((child) => child !== line && child.text !== '');
    return [readItem(line, options)];
  }
  if (!text) return (list ?? map ?? []).flatMap(itemsIn);
  const call = /^([\w:-]+)\{/.exec(text)?.[1];
  if (!ITEM_KEYS.includes(key) && call !== 'give-item' && !findMaterial(call ?? '')) return [];
  // DvZ keeps its lines in YAML lists too.
  return [dvz.claims(text) ? shifted(at, () => readDvzLine(text)) : readItem(setting)];
}

export const battleArenaLine: Syntax = {
  label: 'a BattleArena item line',
  claims: (source) => /^[\w:. -]+\{\s*[\w-]+\s*[=;]/.test(source.trimStart()) && !looksLikeYaml(source),
  read: (source) => ({ items: eachLine(source, (text) => readItem({ key: '', keyAt: 0, at: 0, text })) }),
};

export const battleArenaNode: Syntax = {
  label: "BattleArena's YAML",
  claims: (source) => looksLikeYaml(source) || /^\s*\{\s*item: /.test(source),
  read(source) {
    const items = readYaml(source).flatMap(itemsIn);
    if (items.length === 0)
      throw new Mistake('there is no item here. Name one with "item: stone", or list some under "items:".');
    return { items };
  },
};
