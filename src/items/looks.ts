// What an item is called and how it looks, as the game works that out.

import { NAMED_COLORS, toHex, toRgb } from '../text/colors.ts';
import { shortKey } from '../text/ids.ts';
import type { Run } from '../text/run.ts';
import { styleOf, withBase } from '../text/runs.ts';
import { sectionCodes } from '../text/section-codes.ts';
import { EFFECTS, POTIONS } from './facts/effects.ts';
import { glintsByItself, ownRarity } from './facts/looks.ts';
import { durabilityOf, materialName } from './facts/materials.ts';
import { titleCase } from './facts/words.ts';
import type { Effect, Item, Rarity } from './item.ts';

const RARITY_COLORS: Record<Rarity, string> = {
  common: NAMED_COLORS.white,
  uncommon: NAMED_COLORS.yellow,
  rare: NAMED_COLORS.aqua,
  epic: NAMED_COLORS.light_purple,
};
const WHEN_ENCHANTED: Record<Rarity, Rarity> = { common: 'rare', uncommon: 'rare', rare: 'epic', epic: 'epic' };
const WATER = '#385dc6';

/** What holds a potion, the word before "Potion" in its name, and the share of an effect's time that it gives. */
const VESSELS = new Map([
  ['minecraft:potion', { kind: '', share: 1 }],
  ['minecraft:splash_potion', { kind: 'Splash ', share: 1 }],
  ['minecraft:lingering_potion', { kind: 'Lingering ', share: 1 / 4 }],
  ['minecraft:tipped_arrow', { kind: 'Arrow', share: 1 / 8 }],
]);
const POTION_WORDS = new Map(
  Object.entries({ turtle_master: 'the Turtle Master', wind_charged: 'Wind Charging', infested: 'Infestation' }),
);

export const holdsPotion = ({ id }: Item): boolean => VESSELS.has(id);

/** A book and quill: its pages are plain strings, and it has no title or author yet. */
export const isUnsigned = ({ id }: Item): boolean => id === 'minecraft:writable_book';

function potionName(kind: string, potion = 'empty'): string {
  const name = shortKey(potion).replace(/^(?:long|strong)_/, '');
  const isArrow = kind === 'Arrow';
  if (name === 'empty') return isArrow ? 'Uncraftable Tipped Arrow' : `${kind}Uncraftable Potion`;
  if (name === 'water') return isArrow ? 'Arrow of Splashing' : `${kind}Water Bottle`;
  if (POTIONS.get(potion)?.effects.length === 0) return isArrow ? 'Tipped Arrow' : `${titleCase(name)} ${kind}Potion`;
  return `${isArrow ? kind : `${kind}Potion`} of ${POTION_WORDS.get(name) ?? titleCase(name)}`;
}

/** The packs' name for a material, as an item or a block, or else Herald's own English. */
export function nameOfMaterial(id: string): Run {
  const key = id.replace(':', '.');
  return {
    translate: `item.${key}`,
    fallback: '%s',
    with: [[{ translate: `block.${key}`, fallback: materialName(id) }]],
  };
}

function ownName({ id, book, potion, profile, itemName }: Item): readonly Run[] {
  const vessel = VESSELS.get(id);
  if (book?.title?.trim()) return [{ text: book.title }];
  // The game names potions and heads by what they hold, even over an item name.
  if (vessel) return [{ text: potionName(vessel.kind, potion) }];
  if (profile?.name && id === 'minecraft:player_head') return [{ text: `${profile.name}'s Head` }];
  return itemName ?? [id.startsWith('#') ? { text: `Any ${titleCase(id)}` } : nameOfMaterial(id)];
}

/** Lets a material's translation key read well where no pack has the game's language. */
function withEnglish(run: Run): Run {
  const name = 'translate' in run && !run.fallback && /^(?:item|block)\.minecraft\.(\w+)$/.exec(run.translate)?.[1];
  return name ? { ...run, fallback: materialName(name) } : run;
}

/** Plugins often leave `§` codes inside a component's text, and a book's title has nothing else. */
export const withCodesObeyed = (runs: readonly Run[]): Run[] =>
  runs.flatMap((run): Run[] =>
    'text' in run && run.text.includes('§')
      ? [...sectionCodes(run.text, styleOf(run))].filter(({ text }) => text !== '')
      : [run],
  );

export const asShown = (runs: readonly Run[]): Run[] => withCodesObeyed(runs).map(withEnglish);

/** The item's name, before its rarity colours it. */
export const bareName = (item: Item): Run[] => asShown(item.customName ?? ownName(item));

export function rarityOf({ id, rarity = ownRarity(id), enchantments }: Item): Rarity {
  return enchantments.length > 0 ? WHEN_ENCHANTED[rarity] : rarity;
}

/** The first line of the tooltip. */
export const nameOf = (item: Item): Run[] => withBase(bareName(item), { color: RARITY_COLORS[rarityOf(item)] });

export const hasGlint = ({ id, glint, enchantments }: Item): boolean =>
  glint ?? (enchantments.length > 0 || glintsByItself(id));

const potionEffects = ({ potion = '' }: Item): readonly Effect[] => POTIONS.get(potion)?.effects ?? [];

export const effectsOf = (item: Item): Effect[] => [
  ...(item.onlyCustomEffects ? [] : potionEffects(item)),
  ...item.effects,
];

export const shareOfTime = ({ id }: Item): number => VESSELS.get(id)?.share ?? 1;

/** The colours of its effects, each counted as often as its level. */
export function potionColor(item: Item): string {
  const mixed = (item.onlyCustomEffects ? potionEffects(item) : effectsOf(item)).filter(
    ({ particles = true }) => particles,
  );
  const weight = mixed.reduce((sum, { amplifier }) => sum + amplifier + 1, 0);
  const channel = (index: 0 | 1 | 2): number =>
    Math.floor(
      mixed.reduce(
        (sum, { id, amplifier }) => sum + (amplifier + 1) * toRgb(EFFECTS.get(id)?.color ?? WATER)[index],
        0,
      ) / weight,
    );
  return item.color ?? (weight === 0 ? WATER : toHex(channel(0), channel(1), channel(2)));
}

/** The uses that are left, if it is worn at all. */
export function wearOf({
  id,
  damage = 0,
  maxDamage = durabilityOf(id),
  unbreakable,
}: Item): { left: number; of: number } | undefined {
  return maxDamage && damage > 0 && !unbreakable ? { left: Math.max(0, maxDamage - damage), of: maxDamage } : undefined;
}
