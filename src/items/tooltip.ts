import { type ColorName, NAMED_COLORS } from '../text/colors.ts';
import { shortKey } from '../text/ids.ts';
import type { Run } from '../text/run.ts';
import { withBase } from '../text/runs.ts';
import { ATTRIBUTES, attributeName, BASE_MODIFIERS } from './facts/attributes.ts';
import { EFFECTS, effectName } from './facts/effects.ts';
import { ENCHANTMENTS, enchantmentName } from './facts/enchantments.ts';
import { ownModifiers } from './facts/gear.ts';
import { songOf, TRIM_COLORS } from './facts/looks.ts';
import { MATERIALS } from './facts/materials.ts';
import { isInTag } from './facts/tags.ts';
import { titleCase } from './facts/words.ts';
import {
  type Effect,
  type Enchantment,
  hiddenParts,
  type Item,
  type Modifier,
  type Part,
  SLOTS,
  type Slot,
} from './item.ts';
import {
  asShown,
  bareName,
  effectsOf,
  holdsPotion,
  isUnsigned,
  nameOf,
  nameOfMaterial,
  shareOfTime,
  wearOf,
} from './looks.ts';

type Line = readonly Run[];

const NUMERALS = ['I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX', 'X'];
const GENERATIONS = ['Original', 'Copy of original', 'Copy of a copy', 'Tattered'];
const MOST_CONTENTS = 5;
const HEADINGS: Record<Slot, string> = {
  any: 'When equipped:',
  mainhand: 'When in Main Hand:',
  offhand: 'When in Off Hand:',
  hand: 'When held:',
  feet: 'When on Feet:',
  legs: 'When on Legs:',
  chest: 'When on Chest:',
  head: 'When on Head:',
  armor: 'When worn:',
  body: 'When equipped:',
  saddle: 'When saddled:',
};

const line = (color: ColorName, ...parts: (string | Run)[]): Line =>
  withBase(
    parts.map((part) => (typeof part === 'string' ? { text: part } : part)),
    { color: NAMED_COLORS[color] },
  );

/** Past the numerals in its language, the game shows the key itself. A pack may have more. */
const numeral = (level: number, most: number, key: string): string | Run =>
  (level <= most && NUMERALS[level - 1]) || { translate: key };

/** `03:00`, or `01:30:00`. */
export function clockOf(ticks: number): string {
  const seconds = Math.floor(ticks / 20);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(seconds < 3600 ? 1 : 0)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

function enchantmentLines(enchantments: readonly Enchantment[]): Line[] {
  const rank = ({ id }: Enchantment): number =>
    ENCHANTMENTS.get(id) ? ENCHANTMENTS.ids.indexOf(id) : ENCHANTMENTS.ids.length;
  return enchantments
    .toSorted((a, b) => rank(a) - rank(b))
    .map(({ id, level }) => {
      const name = ENCHANTMENTS.get(id)
        ? enchantmentName(id)
        : { translate: `enchantment.${id.replace(':', '.')}`, fallback: titleCase(id) };
      const rest =
        level === 1 && ENCHANTMENTS.get(id)?.most === 1 ? [] : [' ', numeral(level, 10, `enchantment.level.${level}`)];
      return line(id.endsWith('_curse') ? 'red' : 'gray', name, ...rest);
    });
}

function amountOf({ attribute, operation }: Modifier, amount: number): string {
  const times = operation !== 'add_value' ? 100 : attribute === 'minecraft:knockback_resistance' ? 10 : 1;
  return `${Number((amount * times).toFixed(2))}${times === 100 ? '%' : ''} ${attributeName(attribute)}`;
}

const signed = (modifier: Modifier, color: ColorName): Line =>
  line(color, (modifier.amount > 0 ? '+' : '-') + amountOf(modifier, Math.abs(modifier.amount)));

function modifierLines(modifier: Modifier): Line[] {
  const { attribute, amount, id = '', display } = modifier;
  if (display) return display === 'hidden' ? [] : [display];
  const base = BASE_MODIFIERS.get(id);
  if (base) return [line('dark_green', ` ${amountOf(modifier, amount + base.own)}`)];
  const more = ATTRIBUTES.get(attribute)?.more;
  const isGood = amount > 0 !== (more === 'bad');
  return amount === 0 ? [] : [signed(modifier, more === 'neutral' ? 'gray' : isGood ? 'blue' : 'red')];
}

function attributeLines({ id, modifiers = ownModifiers(id), enchantments }: Item): Line[] {
  const all = [...modifiers, ...enchantments.flatMap(({ id, level }) => ENCHANTMENTS.get(id)?.adds?.(level) ?? [])];
  return SLOTS.flatMap((slot) => {
    const here = all.filter((modifier) => modifier.slot === slot && modifier.display !== 'hidden');
    return here.length === 0 ? [] : [[], line('gray', HEADINGS[slot]), ...here.flatMap(modifierLines)];
  });
}

function effectLine({ id, amplifier, ticks }: Effect, share: number): Line {
  const level = amplifier > 0 ? [' ', numeral(amplifier + 1, 6, `potion.potency.${amplifier}`)] : [];
  const time = ticks < 0 ? ' (∞)' : ticks > 20 ? ` (${clockOf(ticks * share)})` : '';
  return line(EFFECTS.get(id)?.harms ? 'red' : 'blue', effectName(id), ...level, time);
}

function potionLines(item: Item): Line[] {
  const effects = effectsOf(item);
  if (effects.length === 0) return holdsPotion(item) ? [line('gray', 'No Effects')] : [];
  const applied = effects.flatMap(({ id, amplifier }) => {
    const adds = EFFECTS.get(id)?.adds;
    return adds ? [signed({ ...adds, amount: adds.amount * (amplifier + 1) }, adds.amount > 0 ? 'blue' : 'red')] : [];
  });
  const lines = effects.map((effect) => effectLine(effect, shareOfTime(item)));
  return applied.length === 0 ? lines : [...lines, [], line('dark_purple', 'When Applied:'), ...applied];
}

function contentLines({ contents = [] }: Item): Line[] {
  const more = contents.length - MOST_CONTENTS;
  const lines = contents
    .slice(0, MOST_CONTENTS)
    .map((item) =>
      line(
        'white',
        ...bareName({ ...item, customName: item.customName?.map(({ italic, ...run }) => run) }),
        ` x${item.count}`,
      ),
    );
  return more > 0 ? [...lines, [{ text: `and ${more} more...`, italic: true }]] : lines;
}

function bookLines(item: Item): Line[] {
  const { book } = item;
  if (!book || isUnsigned(item)) return [];
  return [
    ...(book.author?.trim() ? [asShown(line('gray', `by ${book.author}`))] : []),
    line('gray', GENERATIONS[book.generation ?? 0] ?? ''),
  ];
}

function trimLines({ trim }: Item): Line[] {
  if (!trim) return [];
  const color = TRIM_COLORS.get(shortKey(trim.material));
  const names = [`${titleCase(trim.pattern)} Armor Trim`, `${titleCase(trim.material)} Material`];
  return [line('gray', 'Upgrade: '), ...names.map((name) => [{ text: ` ${name}`, ...(color && { color }) }])];
}

function blockLines(heading: string, blocks: readonly string[] | undefined): Line[] {
  if (!blocks) return [];
  const members = (tag: string): Run[] =>
    MATERIALS.filter((name) => isInTag(tag, name)).map((name) => nameOfMaterial(`minecraft:${name}`));
  const names = [...new Set(blocks)].flatMap((id) => {
    const found = id.startsWith('#') ? members(id) : [nameOfMaterial(id)];
    return found.length > 0 ? found : [{ text: id }];
  });
  return [
    [],
    line('gray', heading),
    ...(names.length > 0 ? names : ['Unknown']).map((name) => line('dark_gray', name)),
  ];
}

const when = <T>(value: T | undefined | false, make: (value: T) => Line): Line[] => (value ? [make(value)] : []);

/** What follows the name, in the game's order. The dye's value and the durability are those of its advanced tooltips. */
const SECTIONS: readonly (readonly [Part, (item: Item) => readonly Line[]])[] = [
  ['container', contentLines],
  ['written_book_content', bookLines],
  ['potion_contents', potionLines],
  ['jukebox_playable', ({ id }) => when(songOf(id), (song) => line('gray', song))],
  ['trim', trimLines],
  ['stored_enchantments', ({ storedEnchantments }) => enchantmentLines(storedEnchantments)],
  ['enchantments', ({ enchantments }) => enchantmentLines(enchantments)],
  [
    'dyed_color',
    (item) => when(!holdsPotion(item) && item.color, (color) => line('gray', `Color: ${color.toUpperCase()}`)),
  ],
  ['lore', ({ lore }) => lore.map(asShown)],
  ['attribute_modifiers', attributeLines],
  ['unbreakable', ({ unbreakable }) => when(unbreakable, () => line('blue', 'Unbreakable'))],
  ['can_break', ({ canBreak }) => blockLines('Can break:', canBreak)],
  ['can_place_on', ({ canPlaceOn }) => blockLines('Can be placed on:', canPlaceOn)],
  ['damage', (item) => when(wearOf(item), ({ left, of }) => line('white', `Durability: ${left} / ${of}`))],
];

/** The lines of an item's tooltip, in the newest version's words. There are none if all of it is hidden. */
export function tooltipOf(item: Item): Line[] {
  const hidden = hiddenParts(item);
  if (hidden.has('tooltip')) return [];
  return [nameOf(item), ...SECTIONS.flatMap(([part, linesOf]) => (hidden.has(part) ? [] : linesOf(item)))];
}
