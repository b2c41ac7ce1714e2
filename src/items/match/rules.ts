import { parse } from '../../text/parse.ts';
import type { Run } from '../../text/run.ts';
import { isCompound, type Value } from '../../text/snbt/read.ts';
import { spellOut } from '../../text/spell.ts';
import { ENCHANTMENTS } from '../facts/enchantments.ts';
import { findMaterial, readMaterial } from '../facts/materials.ts';
import { isInTag, TAG_NAMES, tagName } from '../facts/tags.ts';
import { type Enchantment, type Item, RARITIES } from '../item.ts';
import { withCodesObeyed } from '../looks.ts';
import { Mistake, placed, unknown } from '../mistake.ts';
import { numberIn, oneOf, switchIn, tableOf, wholeIn } from '../syntaxes/values.ts';
import { listOf, mapOf, type Setting, textOf } from '../syntaxes/yaml.ts';

export type Test = (item: Item) => boolean;

const LEVEL = ';;';
const COMPARISONS = tableOf<(found: number, wanted: number) => boolean>({
  '>=': (found, wanted) => found >= wanted,
  '<=': (found, wanted) => found <= wanted,
  '>': (found, wanted) => found > wanted,
  '<': (found, wanted) => found < wanted,
  '==': (found, wanted) => found === wanted,
});

/** A rule that lists values, of which one is enough. */
const anyOf =
  (read: (text: string) => Test) =>
  (setting: Setting): Test => {
    const tests = listOf(setting).map((each) => placed(each.at, () => read(textOf(each))));
    if (tests.length === 0) throw new Mistake('this rule lists nothing.');
    return (item) => tests.some((test) => test(item));
  };

const whether =
  (has: Test) =>
  (setting: Setting): Test => {
    const wanted = switchIn(textOf(setting));
    return (item) => has(item) === wanted;
  };

/** Words are compared without their formatting, except for the colours that the rule itself gives them. */
function containing(linesOf: (item: Item) => readonly (readonly Run[])[]): (text: string) => Test {
  const lettersOf = (runs: readonly Run[]): { letter: string; color?: string }[] =>
    spellOut(withCodesObeyed(runs)).flatMap(({ text, color }) => [...text].map((letter) => ({ letter, color })));
  return (text) => {
    const wanted = lettersOf(parse(text, 'legacy'));
    return (item) =>
      linesOf(item)
        .map(lettersOf)
        .some((found) =>
          found.some((_, start) =>
            wanted.every(
              ({ letter, color }, at) =>
                found[start + at]?.letter === letter && (!color || found[start + at]?.color === color),
            ),
          ),
        );
  };
}

function having(listIn: (item: Item) => readonly Enchantment[]): (text: string) => Test {
  return (text) => {
    const wanted = text === '*' ? undefined : ENCHANTMENTS.read(text);
    return (item) => listIn(item).some(({ id }) => (wanted ?? id) === id);
  };
}

/** A list names the only numbers that will do, and a single number is a bound. */
function numbersIn(setting: Setting, isPast: (found: number, bound: number) => boolean): (found: number) => boolean {
  const numbers = listOf(setting).map((each) => placed(each.at, () => wholeIn(textOf(each))));
  return (found) => numbers.some((number) => (setting.list ? found === number : isPast(found, number)));
}

function withLevels(listIn: (item: Item) => readonly Enchantment[]): (setting: Setting) => Test {
  return (setting) => {
    // A name that is unknown matches nothing, as in the plugin.
    const wanted = mapOf(setting).map((each) => ({
      id: ENCHANTMENTS.find(each.key),
      fits: numbersIn(each, (level, bound) => level > bound),
    }));
    return (item) => listIn(item).some(({ id, level }) => wanted.some((each) => each.id === id && each.fits(level)));
  };
}

const valueAt = ({ nbt }: Item, path: readonly string[]): Value | undefined =>
  path.reduce<Value | undefined>(
    (value, key) => (isCompound(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    nbt,
  );

function comparing(text: string): Test {
  const path = text.split(LEVEL);
  const [sign = '', number] = path.splice(-2);
  const compare = COMPARISONS.get(sign);
  if (!compare || path.length === 0)
    throw new Mistake('expected a key, a comparison and a number, as in level;;>=;;5.');
  const wanted = numberIn(number);
  return (item) => {
    const found = valueAt(item, path);
    return (typeof found === 'number' || typeof found === 'boolean') && compare(Number(found), wanted);
  };
}

/** The ids that item plugins give their own items. */
function pluginIds(item: Item): unknown[] {
  const bukkit = Object.entries(item.nbt?.PublicBukkitValues ?? {}).filter(([key]) =>
    /[:_](?:id|item|type)$/.test(key),
  );
  const adder = ['namespace', 'id'].map((key) => valueAt(item, ['itemsadder', key]));
  return [...bukkit.map(([, id]) => id), item.nbt?.MMOITEMS_ITEM_ID, adder.join(':')];
}

const worn = ({ enchantments }: Item): readonly Enchantment[] => enchantments;
const stored = ({ storedEnchantments }: Item): readonly Enchantment[] => storedEnchantments;
const wornOrStored = (item: Item): Enchantment[] => [...worn(item), ...stored(item)];

/** The rules that have no others inside them. */
export const RULES = tableOf<(setting: Setting) => Test>({
  none: whether(() => false),
  items: anyOf((text) => (item) => item.id === findMaterial(text) || pluginIds(item).includes(text)),
  material: anyOf((text) => {
    const wanted = readMaterial(text);
    return ({ id }) => id === wanted;
  }),
  'material-tag': anyOf((tag) => {
    if (!TAG_NAMES.includes(tagName(tag)))
      throw unknown('a tag that Herald knows', tag, TAG_NAMES, ' List the materials instead.');
    return ({ id }) => isInTag(tag, id);
  }),
  'has-name': whether(({ customName }) => customName !== undefined),
  'has-lore': whether(({ lore }) => lore.length > 0),
  'contains-name': anyOf(containing(({ customName }) => (customName ? [customName] : []))),
  'contains-lore': anyOf(containing(({ lore }) => lore)),
  'has-enchants': anyOf(having(worn)),
  'has-stored-enchants': anyOf(having(stored)),
  'contains-enchants': withLevels(wornOrStored),
  'contains-stored-enchants': withLevels(stored),
  'contains-enchants-amount'(setting) {
    const fits = numbersIn(setting, (count, least) => count >= least);
    return (item) => fits(wornOrStored(item).length);
  },
  enchantable: anyOf((text) => {
    const on = ENCHANTMENTS.get(ENCHANTMENTS.read(text))?.on;
    return ({ id }) => isInTag(`enchantable/${on}`, id);
  }),
  rarity: anyOf((text) => {
    const wanted = oneOf('a rarity', text.toLowerCase(), ['none', ...RARITIES]);
    return ({ rarity = 'none' }) => rarity === wanted;
  }),
  'contains-nbt': anyOf((text) => (item) => valueAt(item, text.split(LEVEL)) !== undefined),
  'nbt-string': anyOf((text) => {
    const path = text.split(LEVEL);
    const wanted = path.pop();
    if (path.length === 0) throw new Mistake('expected a key and its value, as in owner;;Alex.');
    return (item) => valueAt(item, path) === wanted;
  }),
  'nbt-byte': anyOf(comparing),
  'nbt-int': anyOf(comparing),
  'nbt-double': anyOf(comparing),
});
