import type { Modifier, Operation, Slot } from '../item.ts';
import { Register, titleCase } from './words.ts';

interface Facts {
  readonly name?: string;
  readonly also?: string;
  readonly since?: string;
  /** What its id began with before 1.21.2, where that was not `generic`. */
  readonly owner?: 'player' | 'zombie';
  /** Whether more of it is bad, or neither good nor bad. */
  readonly more?: 'bad' | 'neutral';
}

export const ATTRIBUTES = new Register<Facts>('an attribute', {
  armor: { since: '1.9' },
  armor_toughness: { since: '1.9' },
  attack_damage: {},
  attack_knockback: { since: '1.14' },
  attack_speed: { since: '1.9' },
  block_break_speed: { since: '1.20.5', owner: 'player' },
  block_interaction_range: { since: '1.20.5', owner: 'player' },
  burning_time: { since: '1.21', more: 'bad' },
  camera_distance: { since: '1.21.6' },
  entity_interaction_range: { since: '1.20.5', owner: 'player' },
  explosion_knockback_resistance: { since: '1.21' },
  fall_damage_multiplier: { since: '1.20.5', more: 'bad' },
  flying_speed: { since: '1.12' },
  follow_range: { name: 'Mob Follow Range' },
  gravity: { since: '1.20.5', more: 'neutral' },
  jump_strength: { since: '1.20.5' },
  knockback_resistance: {},
  luck: { since: '1.9' },
  max_absorption: { since: '1.20.2' },
  max_health: {},
  mining_efficiency: { since: '1.21', owner: 'player' },
  movement_efficiency: { since: '1.21' },
  movement_speed: { name: 'Speed' },
  oxygen_bonus: { since: '1.21' },
  safe_fall_distance: { since: '1.20.5' },
  scale: { since: '1.20.5', more: 'neutral' },
  sneaking_speed: { since: '1.21', owner: 'player' },
  spawn_reinforcements: { name: 'Zombie Reinforcements', owner: 'zombie' },
  step_height: { since: '1.20.5' },
  submerged_mining_speed: { since: '1.21', owner: 'player' },
  sweeping_damage_ratio: { since: '1.21', owner: 'player' },
  tempt_range: { since: '1.21.2', name: 'Mob Tempt Range' },
  water_movement_efficiency: { since: '1.21' },
  waypoint_receive_range: { since: '1.21.6', more: 'neutral' },
  waypoint_transmit_range: { since: '1.21.6', more: 'neutral' },
});

/** Also takes `generic.movementSpeed` and `GENERIC_MOVEMENT_SPEED`. */
export const findAttribute = (word: string): string | undefined =>
  ATTRIBUTES.find(word.trim().replace(/^(minecraft:)?(?:generic|player|zombie|horse)[._]/i, '$1'));

export const attributeName = (id: string): string => ATTRIBUTES.get(id)?.name ?? titleCase(id);

export const modifier = (name: string, amount: number, slot: Slot, operation: Operation = 'add_value'): Modifier => ({
  attribute: `minecraft:${name}`,
  amount,
  operation,
  slot,
});

/** The modifiers that a tooltip adds to the player's own value, with that value and the UUID that they once had. */
export const BASE_MODIFIERS = new Map([
  ['minecraft:base_attack_damage', { own: 1, uuid: 'cb3f55d3-645c-4f38-a497-9c13a33db5cf' }],
  ['minecraft:base_attack_speed', { own: 4, uuid: 'fa233e1c-4180-4865-b01b-bcce9785aca3' }],
]);
