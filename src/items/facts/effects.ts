import { shortKey } from '../../text/ids.ts';
import type { Effect, Modifier } from '../item.ts';
import { modifier } from './attributes.ts';
import { Register, titleCase } from './words.ts';

interface Facts {
  readonly color: string;
  readonly harms?: true;
  readonly number?: number;
  readonly also?: string;
  readonly since?: string;
  readonly name?: string;
  /** What each level does to an attribute. */
  readonly adds?: Modifier;
}

const plus = (attribute: string, amount: number): Modifier => modifier(attribute, amount, 'any');
const times = (attribute: string, share: number): Modifier => modifier(attribute, share, 'any', 'add_multiplied_total');

// biome-ignore format: a row each
export const EFFECTS = new Register<Facts>('an effect', {
  speed: { color: '#33ebff', number: 1, adds: times('movement_speed', 0.2) },
  slowness: { color: '#8bafe0', number: 2, harms: true, also: 'slow', adds: times('movement_speed', -0.15) },
  haste: { color: '#d9c043', number: 3, also: 'fast_digging', adds: times('attack_speed', 0.1) },
  mining_fatigue: { color: '#4a4217', number: 4, harms: true, also: 'slow_digging', adds: times('attack_speed', -0.1) },
  strength: { color: '#ffc700', number: 5, also: 'increase_damage', adds: plus('attack_damage', 3) },
  instant_health: { color: '#f82423', number: 6, also: 'heal' },
  instant_damage: { color: '#a9656a', number: 7, harms: true, also: 'harm' },
  jump_boost: { color: '#fdff84', number: 8, also: 'jump', adds: plus('safe_fall_distance', 1) },
  nausea: { color: '#551d4a', number: 9, harms: true, also: 'confusion' },
  regeneration: { color: '#cd5cab', number: 10 },
  resistance: { color: '#9146f0', number: 11, also: 'damage_resistance' },
  fire_resistance: { color: '#ff9900', number: 12 },
  water_breathing: { color: '#98dac0', number: 13 },
  invisibility: { color: '#f6f6f6', number: 14, adds: times('waypoint_transmit_range', -1) },
  blindness: { color: '#1f1f23', number: 15, harms: true },
  night_vision: { color: '#c2ff66', number: 16 },
  hunger: { color: '#587653', number: 17, harms: true },
  weakness: { color: '#484d48', number: 18, harms: true, adds: plus('attack_damage', -4) },
  poison: { color: '#87a363', number: 19, harms: true },
  wither: { color: '#736156', number: 20, harms: true },
  health_boost: { color: '#f87d23', number: 21, adds: plus('max_health', 4) },
  absorption: { color: '#2552a5', number: 22, adds: plus('max_absorption', 4) },
  saturation: { color: '#f82423', number: 23 },
  glowing: { color: '#94a061', number: 24, since: '1.9' },
  levitation: { color: '#ceffff', number: 25, harms: true, since: '1.9' },
  luck: { color: '#59c106', number: 26, since: '1.9', adds: plus('luck', 1) },
  unluck: { color: '#c0a44d', number: 27, harms: true, since: '1.9', also: 'bad_luck', name: 'Bad Luck', adds: plus('luck', -1) },
  slow_falling: { color: '#f3cfb9', number: 28, since: '1.13' },
  conduit_power: { color: '#1dc2d1', number: 29, since: '1.13' },
  dolphins_grace: { color: '#88a3be', number: 30, since: '1.13', name: "Dolphin's Grace" },
  bad_omen: { color: '#0b6138', number: 31, since: '1.14' },
  hero_of_the_village: { color: '#44ff44', number: 32, since: '1.14' },
  darkness: { color: '#292721', number: 33, harms: true, since: '1.19' },
  trial_omen: { color: '#16a6a6', since: '1.21' },
  raid_omen: { color: '#de4058', since: '1.21' },
  wind_charged: { color: '#bdc9ff', harms: true, since: '1.21' },
  weaving: { color: '#78695a', harms: true, since: '1.21' },
  oozing: { color: '#99ffa3', harms: true, since: '1.21' },
  infested: { color: '#8c9b8c', harms: true, since: '1.21' },
  breath_of_the_nautilus: { color: '#00ffee', since: '1.21.11' },
});

export const effectName = (id: string): string => EFFECTS.get(id)?.name ?? titleCase(id);

interface Potion {
  readonly effects: readonly Effect[];
  readonly also?: string;
  /** The low four bits of its damage value before 1.9. */
  readonly bits?: number;
}

const effect = (name: string, ticks: number, amplifier = 0): Effect => ({ id: `minecraft:${name}`, ticks, amplifier });
const potion = (name: string, ticks: number, amplifier = 0): Potion => ({ effects: [effect(name, ticks, amplifier)] });
const turtle = (ticks: number, slowness: number, resistance: number): Potion => ({
  effects: [effect('slowness', ticks, slowness), effect('resistance', ticks, resistance)],
});

export const POTIONS = new Register<Potion>('a potion', {
  empty: { effects: [], also: 'uncraftable' },
  water: { effects: [], bits: 0 },
  mundane: { effects: [] },
  thick: { effects: [] },
  awkward: { effects: [] },
  night_vision: { ...potion('night_vision', 3600), bits: 6 },
  long_night_vision: potion('night_vision', 9600),
  invisibility: { ...potion('invisibility', 3600), bits: 14 },
  long_invisibility: potion('invisibility', 9600),
  leaping: { ...potion('jump_boost', 3600), bits: 11, also: 'jump' },
  long_leaping: potion('jump_boost', 9600),
  strong_leaping: potion('jump_boost', 1800, 1),
  fire_resistance: { ...potion('fire_resistance', 3600), bits: 3 },
  long_fire_resistance: potion('fire_resistance', 9600),
  swiftness: { ...potion('speed', 3600), bits: 2, also: 'speed' },
  long_swiftness: potion('speed', 9600),
  strong_swiftness: potion('speed', 1800, 1),
  slowness: { ...potion('slowness', 1800), bits: 10 },
  long_slowness: potion('slowness', 4800),
  strong_slowness: potion('slowness', 400, 3),
  turtle_master: turtle(400, 3, 2),
  long_turtle_master: turtle(800, 3, 2),
  strong_turtle_master: turtle(400, 5, 3),
  water_breathing: { ...potion('water_breathing', 3600), bits: 13 },
  long_water_breathing: potion('water_breathing', 9600),
  healing: { ...potion('instant_health', 1), bits: 5, also: 'instant_heal' },
  strong_healing: potion('instant_health', 1, 1),
  harming: { ...potion('instant_damage', 1), bits: 12, also: 'instant_damage' },
  strong_harming: potion('instant_damage', 1, 1),
  poison: { ...potion('poison', 900), bits: 4 },
  long_poison: potion('poison', 1800),
  strong_poison: potion('poison', 432, 1),
  regeneration: { ...potion('regeneration', 900), bits: 1, also: 'regen' },
  long_regeneration: potion('regeneration', 1800),
  strong_regeneration: potion('regeneration', 450, 1),
  strength: { ...potion('strength', 3600), bits: 9 },
  long_strength: potion('strength', 9600),
  strong_strength: potion('strength', 1800, 1),
  weakness: { ...potion('weakness', 1800), bits: 8 },
  long_weakness: potion('weakness', 4800),
  luck: potion('luck', 6000),
  slow_falling: potion('slow_falling', 1800),
  long_slow_falling: potion('slow_falling', 4800),
  wind_charged: potion('wind_charged', 3600),
  weaving: potion('weaving', 3600),
  oozing: potion('oozing', 3600),
  infested: potion('infested', 3600),
});

/** The potion in a damage value from before 1.9, where bit 5 makes it strong and bit 6 long. */
export function potionOfDamage(damage: number): string | undefined {
  const plain = POTIONS.ids.find((id) => POTIONS.get(id)?.bits === (damage & 15));
  const kind = damage & 32 ? 'strong_' : damage & 64 ? 'long_' : '';
  return plain && (POTIONS.find(kind + shortKey(plain)) ?? plain);
}
