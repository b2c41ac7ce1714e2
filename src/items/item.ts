import { NAMED_COLORS } from '../text/colors.ts';
import type { Run, Style } from '../text/run.ts';
import type { Compound } from '../text/snbt/read.ts';

/** The styles that the game supplies. A name's colour is left open, since it follows the rarity. */
export const NAME_STYLE: Style = { italic: true };
export const LORE_STYLE: Style = { color: NAMED_COLORS.dark_purple, italic: true };

export const RARITIES = ['common', 'uncommon', 'rare', 'epic'] as const;
export type Rarity = (typeof RARITIES)[number];

/** The parts of a tooltip that can be hidden. The first eight are in the order of their bits in `HideFlags`. */
export const PARTS = [
  'enchantments',
  'attribute_modifiers',
  'unbreakable',
  'can_break',
  'can_place_on',
  'additional',
  'dyed_color',
  'trim',
  'stored_enchantments',
  'potion_contents',
  'written_book_content',
  'container',
  'jukebox_playable',
  'lore',
  'damage',
  'tooltip',
] as const;
export type Part = (typeof PARTS)[number];

/** What `additional` stands for. Since 1.21.5 each is hidden by its own name. */
export const ADDITIONAL_PARTS: readonly Part[] = ['potion_contents', 'written_book_content', 'container'];

/** In the order in which a tooltip lists them. */
export const SLOTS = [
  'any',
  'mainhand',
  'offhand',
  'hand',
  'feet',
  'legs',
  'chest',
  'head',
  'armor',
  'body',
  'saddle',
] as const;
export type Slot = (typeof SLOTS)[number];

/** In the order of their numbers before 1.20.5. */
export const OPERATIONS = ['add_value', 'add_multiplied_base', 'add_multiplied_total'] as const;
export type Operation = (typeof OPERATIONS)[number];

export interface Enchantment {
  readonly id: string;
  readonly level: number;
}

export interface Effect {
  readonly id: string;
  /** 0 is level I. */
  readonly amplifier: number;
  /** -1 is for ever. */
  readonly ticks: number;
  readonly ambient?: boolean;
  readonly particles?: boolean;
}

export interface Modifier {
  readonly attribute: string;
  readonly amount: number;
  readonly operation: Operation;
  readonly slot: Slot;
  /** The game shows `minecraft:base_attack_damage` and `minecraft:base_attack_speed` as totals. */
  readonly id?: string;
  /** A line in place of the usual one, or none. */
  readonly display?: readonly Run[] | 'hidden';
}

/** Whose head it is. */
export interface Profile {
  readonly name?: string;
  readonly uuid?: string;
  /** The base64 `textures` property. */
  readonly textures?: string;
}

export interface Book {
  readonly title?: string;
  readonly author?: string;
  readonly generation?: number;
  readonly pages: readonly (readonly Run[])[];
}

/** Data of the game's that the model has no field for, kept as it was written so that a command can pass it on. */
export interface Kept {
  /** A component, a tag from before 1.20.5 that the game reads, or a plugin's own data. */
  readonly kind: 'component' | 'tag' | 'custom';
  readonly key: string;
  readonly snbt: string;
}

/** A stack of items, whatever syntax or version it was written in. Ids have their namespace. */
export interface Item {
  /** Starts with `#` where any item of a tag will do. */
  readonly id: string;
  readonly count: number;
  /** As an anvil or a plugin sets it. */
  readonly customName?: readonly Run[];
  /** In place of the material's own name. */
  readonly itemName?: readonly Run[];
  readonly lore: readonly (readonly Run[])[];
  /** Only where it is set on the item itself. */
  readonly rarity?: Rarity;
  readonly enchantments: readonly Enchantment[];
  readonly storedEnchantments: readonly Enchantment[];
  readonly glint?: boolean;
  readonly potion?: string;
  readonly effects: readonly Effect[];
  /** The potion gives only its name and colour. */
  readonly onlyCustomEffects?: boolean;
  /** A potion's colour, or else the dye. */
  readonly color?: string;
  /** Where given, these replace the material's own. */
  readonly modifiers?: readonly Modifier[];
  readonly unbreakable?: boolean;
  readonly damage?: number;
  readonly maxDamage?: number;
  readonly canBreak?: readonly string[];
  readonly canPlaceOn?: readonly string[];
  readonly trim?: { readonly pattern: string; readonly material: string };
  readonly profile?: Profile;
  readonly book?: Book;
  /** What a shulker box holds. */
  readonly contents?: readonly Item[];
  readonly model?: string;
  readonly customModelData?: number | string;
  readonly hidden: readonly Part[];
  /** What was given, but is no part of the preview. */
  readonly notShown: readonly string[];
  readonly kept: readonly Kept[];
  /** What plugins see as its NBT: the tag before 1.20.5, and the custom data since. */
  readonly nbt?: Compound;
}

/** The numbers of the slots outside the grid. */
export const WORN = { head: 103, chest: 102, legs: 101, feet: 100, offhand: -106 };

/** By the game's numbers: 0 to 8 the hotbar, 9 to 35 the rest, then those of `WORN`. */
export type Inventory = ReadonlyMap<number, Item>;

export const hiddenParts = ({ hidden }: Item): Set<Part> =>
  new Set(hidden.flatMap((part) => (part === 'additional' ? ADDITIONAL_PARTS : part)));

export type Change = Partial<Item>;

export const plainItem = (id: string, count = 1): Item => ({
  id,
  count,
  lore: [],
  enchantments: [],
  storedEnchantments: [],
  effects: [],
  hidden: [],
  notShown: [],
  kept: [],
});

const ADDING_UP = ['enchantments', 'storedEnchantments', 'effects', 'modifiers', 'hidden', 'notShown', 'kept'] as const;

/** Applies changes in turn. Lists that several options feed grow, a head and a book fill up, and the rest is replaced. */
export function changed(start: Item, changes: readonly Change[]): Item {
  const all = [start, ...changes];
  const item: Item = Object.assign({}, ...all);
  const lists = ADDING_UP.filter((key) => item[key]).map((key) => [
    key,
    all.flatMap<unknown>((each) => each[key] ?? []),
  ]);
  const pages = all.flatMap(({ book }) => book?.pages ?? []);
  return {
    ...item,
    ...Object.fromEntries(lists),
    ...(item.profile && { profile: Object.assign({}, ...all.map(({ profile }) => profile)) }),
    ...(item.book && { book: Object.assign({}, ...all.map(({ book }) => book), { pages }) }),
  };
}

export const unshown = (name: string): Change => ({ notShown: [name] });
