import { shortKey } from '../../text/ids.ts';
import type { Modifier, Slot } from '../item.ts';
import { modifier } from './attributes.ts';

type Weapon = readonly [damage: number, speed: number];

/** As the tooltip shows them. */
// biome-ignore format: a grid
const TOOLS: Record<string, Record<string, Weapon>> = {
  wooden:    { sword: [4, 1.6], axe: [7, 0.8], pickaxe: [2, 1.2], shovel: [2.5, 1], hoe: [1, 1], spear: [1, 1 / 0.65] },
  golden:    { sword: [4, 1.6], axe: [7, 1],   pickaxe: [2, 1.2], shovel: [2.5, 1], hoe: [1, 1], spear: [1, 1 / 0.95] },
  stone:     { sword: [5, 1.6], axe: [9, 0.8], pickaxe: [3, 1.2], shovel: [3.5, 1], hoe: [1, 2], spear: [2, 1 / 0.75] },
  copper:    { sword: [5, 1.6], axe: [9, 0.8], pickaxe: [3, 1.2], shovel: [3.5, 1], hoe: [1, 2], spear: [2, 1 / 0.85] },
  iron:      { sword: [6, 1.6], axe: [9, 0.9], pickaxe: [4, 1.2], shovel: [4.5, 1], hoe: [1, 3], spear: [3, 1 / 0.95] },
  diamond:   { sword: [7, 1.6], axe: [9, 1],   pickaxe: [5, 1.2], shovel: [5.5, 1], hoe: [1, 4], spear: [4, 1 / 1.05] },
  netherite: { sword: [8, 1.6], axe: [10, 1],  pickaxe: [6, 1.2], shovel: [6.5, 1], hoe: [1, 4], spear: [5, 1 / 1.15] },
};

interface Armour {
  readonly points: Partial<Record<Slot, number>>;
  readonly toughness?: number;
  readonly knockback?: number;
}

const ARMOUR: Record<string, Armour> = {
  leather: { points: { head: 1, chest: 3, legs: 2, feet: 1, body: 3 } },
  copper: { points: { head: 2, chest: 4, legs: 3, feet: 1, body: 4 } },
  golden: { points: { head: 2, chest: 5, legs: 3, feet: 1, body: 7 } },
  chainmail: { points: { head: 2, chest: 5, legs: 4, feet: 1 } },
  iron: { points: { head: 2, chest: 6, legs: 5, feet: 2, body: 5 } },
  diamond: { points: { head: 3, chest: 8, legs: 6, feet: 3, body: 11 }, toughness: 2 },
  netherite: { points: { head: 3, chest: 8, legs: 6, feet: 3, body: 19 }, toughness: 3, knockback: 0.1 },
  turtle: { points: { head: 2 } },
  wolf: { points: { body: 11 } },
};

const PIECES: Record<string, Slot> = {
  helmet: 'head',
  chestplate: 'chest',
  leggings: 'legs',
  boots: 'feet',
  horse_armor: 'body',
  nautilus_armor: 'body',
  armor: 'body',
};

const ofWeapon = ([damage, speed]: Weapon): Modifier[] => [
  { ...modifier('attack_damage', damage - 1, 'mainhand'), id: 'minecraft:base_attack_damage' },
  { ...modifier('attack_speed', speed - 4, 'mainhand'), id: 'minecraft:base_attack_speed' },
];

const ofArmour = ({ points, toughness = 0, knockback = 0 }: Armour, slot: Slot): Modifier[] => [
  modifier('armor', points[slot] ?? 0, slot),
  modifier('armor_toughness', toughness, slot),
  modifier('knockback_resistance', knockback, slot),
];

const GEAR = new Map<string, Modifier[]>([
  ['trident', ofWeapon([9, 1.1])],
  ['mace', ofWeapon([6, 0.6])],
  ...Object.entries(TOOLS).flatMap(([tier, tools]) =>
    Object.entries(tools).map(([tool, weapon]): [string, Modifier[]] => [`${tier}_${tool}`, ofWeapon(weapon)]),
  ),
  ...Object.entries(ARMOUR).flatMap(([tier, armour]) =>
    Object.entries(PIECES).map(([piece, slot]): [string, Modifier[]] => [`${tier}_${piece}`, ofArmour(armour, slot)]),
  ),
]);

/** The modifiers that a material has unless the item is given others. */
export const ownModifiers = (id: string): readonly Modifier[] => GEAR.get(shortKey(id)) ?? [];
