import type { Modifier } from '../item.ts';
import { modifier } from './attributes.ts';
import { Register, titleCase } from './words.ts';

interface Facts {
  /** The highest level without commands. */
  readonly most: number;
  /** The items that take it are those of the tag `enchantable/<on>`. */
  readonly on: string;
  readonly number?: number;
  readonly also?: string;
  readonly since?: string;
  readonly name?: string;
  /** The tooltip lists what it does to an attribute. */
  readonly adds?: (level: number) => Modifier;
}

/** In the order in which a tooltip lists them. */
// biome-ignore format: a row each
export const ENCHANTMENTS = new Register<Facts>('an enchantment', {
  binding_curse: { most: 1, on: 'equippable', number: 10, since: '1.11', also: 'curse_of_binding', name: 'Curse of Binding' },
  vanishing_curse: { most: 1, on: 'vanishing', number: 71, since: '1.11', also: 'curse_of_vanishing', name: 'Curse of Vanishing' },
  riptide: { most: 3, on: 'trident', since: '1.13' },
  channeling: { most: 1, on: 'trident', since: '1.13' },
  wind_burst: { most: 3, on: 'mace', since: '1.21' },
  frost_walker: { most: 2, on: 'foot_armor', number: 9, since: '1.9' },
  lunge: { most: 3, on: 'lunge', since: '1.21.11' },
  sharpness: { most: 5, on: 'sharp_weapon', number: 16, also: 'damage_all' },
  smite: { most: 5, on: 'weapon', number: 17, also: 'damage_undead' },
  bane_of_arthropods: { most: 5, on: 'weapon', number: 18, also: 'damage_arthropods' },
  impaling: { most: 5, on: 'trident', since: '1.13' },
  power: { most: 5, on: 'bow', number: 48, also: 'arrow_damage' },
  density: { most: 5, on: 'mace', since: '1.21' },
  breach: { most: 4, on: 'mace', since: '1.21' },
  piercing: { most: 4, on: 'crossbow', since: '1.14' },
  sweeping_edge: { most: 3, on: 'sweeping', number: 22, since: '1.11.1', also: 'sweeping', adds: (level) => modifier('sweeping_damage_ratio', level / (level + 1), 'mainhand') },
  multishot: { most: 1, on: 'crossbow', since: '1.14' },
  fire_aspect: { most: 2, on: 'fire_aspect', number: 20 },
  flame: { most: 1, on: 'bow', number: 50, also: 'arrow_fire' },
  knockback: { most: 2, on: 'melee_weapon', number: 19 },
  punch: { most: 2, on: 'bow', number: 49, also: 'arrow_knockback' },
  protection: { most: 4, on: 'armor', number: 0, also: 'protection_environmental' },
  blast_protection: { most: 4, on: 'armor', number: 3, also: 'protection_explosions', adds: (level) => modifier('explosion_knockback_resistance', 0.15 * level, 'armor') },
  fire_protection: { most: 4, on: 'armor', number: 1, also: 'protection_fire', adds: (level) => modifier('burning_time', -0.15 * level, 'armor', 'add_multiplied_base') },
  projectile_protection: { most: 4, on: 'armor', number: 4, also: 'protection_projectile' },
  feather_falling: { most: 4, on: 'foot_armor', number: 2, also: 'protection_fall' },
  fortune: { most: 3, on: 'mining_loot', number: 35, also: 'loot_bonus_blocks' },
  looting: { most: 3, on: 'melee_weapon', number: 21, also: 'loot_bonus_mobs' },
  silk_touch: { most: 1, on: 'mining_loot', number: 33 },
  luck_of_the_sea: { most: 3, on: 'fishing', number: 61, also: 'luck' },
  efficiency: { most: 5, on: 'mining', number: 32, also: 'dig_speed', adds: (level) => modifier('mining_efficiency', level ** 2 + 1, 'mainhand') },
  quick_charge: { most: 3, on: 'crossbow', since: '1.14' },
  lure: { most: 3, on: 'fishing', number: 62 },
  respiration: { most: 3, on: 'head_armor', number: 5, also: 'oxygen', adds: (level) => modifier('oxygen_bonus', level, 'head') },
  aqua_affinity: { most: 1, on: 'head_armor', number: 6, also: 'water_worker', adds: (level) => modifier('submerged_mining_speed', 4 * level, 'head', 'add_multiplied_total') },
  soul_speed: { most: 3, on: 'foot_armor', since: '1.16' },
  swift_sneak: { most: 3, on: 'leg_armor', since: '1.19', adds: (level) => modifier('sneaking_speed', 0.15 * level, 'legs') },
  depth_strider: { most: 3, on: 'foot_armor', number: 8, adds: (level) => modifier('water_movement_efficiency', level / 3, 'feet') },
  thorns: { most: 3, on: 'armor', number: 7 },
  loyalty: { most: 3, on: 'trident', since: '1.13' },
  unbreaking: { most: 3, on: 'durability', number: 34, also: 'durability' },
  infinity: { most: 1, on: 'bow', number: 51, also: 'arrow_infinite' },
  mending: { most: 1, on: 'durability', number: 70, since: '1.9' },
});

export const enchantmentName = (id: string): string => ENCHANTMENTS.get(id)?.name ?? titleCase(id);
