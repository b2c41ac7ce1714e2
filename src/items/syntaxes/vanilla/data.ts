// The shapes that the game's tags and components have in common.

import { toHex } from '../../../text/colors.ts';
import { namespaced, readUuid, uuidFromWords } from '../../../text/ids.ts';
import { parse } from '../../../text/parse.ts';
import type { Run, Style } from '../../../text/run.ts';
import { type Compound, type Entry, isCompound, isList, readEntries, type Value } from '../../../text/snbt/read.ts';
import { BASE_MODIFIERS, findAttribute } from '../../facts/attributes.ts';
import { EFFECTS } from '../../facts/effects.ts';
import { ENCHANTMENTS } from '../../facts/enchantments.ts';
import { findMaterial } from '../../facts/materials.ts';
import {
  type Change,
  type Effect,
  type Enchantment,
  type Item,
  type Kept,
  type Modifier,
  OPERATIONS,
  SLOTS,
  unshown,
} from '../../item.ts';
import { Mistake, placed } from '../../mistake.ts';
import { expected, numberIn, oneOf, switchIn, wholeIn, wordIn } from '../values.ts';

/** What is known about where data came from. */
export interface Origin {
  /** From 1.21.5 or later, where a string is never JSON. A player could otherwise forge colours. */
  readonly stringsAreText?: boolean;
  /** A server has accepted it, so what cannot be read is a mod's or a newer form, and no mistake. */
  readonly isFromServer?: boolean;
}

/** What reading one tag or component needs from around it. */
export interface Around extends Origin {
  /** Reads an item inside this one. */
  stack(entry: Entry): Item;
}

export type EntryReader = (value: Value, around: Around, entry: Entry) => Change | Change[];

const JSON_TEXT = /^\s*(?:\{\s*(?:"|text\s*:)|\[\s*[[{"]|".*"\s*$)/s;
const OLD_OPERATIONS = ['addition', 'multiply_base', 'multiply_total'];

export function compoundIn(value: Value | undefined): Compound {
  if (isCompound(value)) return value;
  throw expected('keys in { }', value);
}

export function listIn(value: Value | undefined): readonly Value[] {
  if (isList(value)) return value;
  throw expected('a list in [ ]', value);
}

/** The parts of a compound or a list, each with its own place. */
export function partsOf({ value, at, snbt }: Entry, shape: 'compound' | 'list' = 'compound'): Entry[] {
  placed(at, () => (shape === 'list' ? listIn(value) : compoundIn(value)));
  return readEntries(snbt, 0, shape).entries.map((part) => ({ ...part, at: at + part.at }));
}

export const keep = (kind: Kept['kind'], { key, snbt }: Entry): Change => ({ kept: [{ kind, key, snbt }] });

/** Reads a tag or a component with `read`. One that has no reader is kept as it was written, and not shown. */
export function readEntry(kind: Kept['kind'], entry: Entry, around: Around, read: EntryReader | undefined): Change[] {
  try {
    if (read) return [placed(entry.at, () => read(entry.value, around, entry))].flat();
  } catch (error) {
    if (!around.isFromServer || !(error instanceof Mistake)) throw error;
  }
  return [keep(kind, entry), unshown(entry.key)];
}

export const optional = <T>(value: Value | undefined, read: (value: Value) => T): T | undefined =>
  value === undefined ? undefined : read(value);

export function idIn(value: Value | undefined): string {
  const id = namespaced(wordIn(value, 'an id'));
  if (id === undefined) throw expected('an id such as minecraft:stone', value);
  return id;
}

/** A component as SNBT (from 1.21.5), as JSON in a string (from 1.13), or as a string with § codes. */
export function textIn(value: Value, { stringsAreText }: Around, base: Style = {}): Run[] {
  if (typeof value !== 'string') return parse(JSON.stringify(value), 'json', { base });
  return parse(value, !stringsAreText && JSON_TEXT.test(value) ? 'json' : 'section', { base });
}

/** One number, or three from 0 to 1. */
export function rgbIn(value: Value | undefined): string {
  const packed = isList(value) ? 0 : numberIn(value);
  const [red = 0, green = 0, blue = 0] = isList(value)
    ? value.map((part) => Math.floor(numberIn(part) * 255))
    : [packed >> 16, packed >> 8, packed];
  return toHex(red, green, blue);
}

export function uuidIn(value: Value | undefined): string | undefined {
  if (!isList(value)) return readUuid(optional(value, wordIn));
  if (value.length !== 4) throw new Mistake(`a UUID is a list of four numbers, not ${value.length}.`);
  return uuidFromWords(value.map(numberIn));
}

export function blockIn(value: Value | undefined): string {
  const block = wordIn(value, 'a block').replace(/[[{].*/s, '');
  return block.startsWith('#') ? `#${idIn(block.slice(1))}` : (findMaterial(block) ?? idIn(block));
}

export const enchantmentIn = (id: Value | undefined, level: Value | undefined): Enchantment => ({
  id: ENCHANTMENTS.read(wordIn(id, "an enchantment's id")),
  level: wholeIn(level ?? 1),
});

/** Its keys were capitalised before 1.20.2. */
export function effectIn(value: Value): Effect {
  const { id, Id, amplifier, Amplifier, duration, Duration, ambient, Ambient, show_particles, ShowParticles } =
    compoundIn(value);
  return {
    id: EFFECTS.read(wordIn(id ?? Id, "an effect's id")),
    amplifier: wholeIn(amplifier ?? Amplifier ?? 0, -128, 255) & 255,
    ticks: wholeIn(duration ?? Duration ?? 1, -1),
    ambient: optional(ambient ?? Ambient, switchIn),
    particles: optional(show_particles ?? ShowParticles, switchIn),
  };
}

function displayIn(value: Value, around: Around): Modifier['display'] {
  const { type, value: text } = compoundIn(value);
  return type === 'hidden' ? type : optional(text, (line) => textIn(line, around));
}

export function modifierIn(value: Value, around: Around): Change {
  const given = compoundIn(value);
  const name = wordIn(given.type ?? given.AttributeName, "an attribute's name");
  const attribute = findAttribute(name);
  if (attribute === undefined) return unshown(`attribute ${name}`);
  const operation = wordIn(given.operation ?? given.Operation ?? 0);
  const uuid = uuidIn(given.uuid ?? given.UUID);
  const modifier: Modifier = {
    attribute,
    amount: numberIn(given.amount ?? given.Amount),
    operation:
      OPERATIONS[Number(operation)] ??
      OPERATIONS[OLD_OPERATIONS.indexOf(operation)] ??
      oneOf('an operation', operation, OPERATIONS),
    slot: oneOf('a slot', wordIn(given.slot ?? given.Slot ?? 'any'), SLOTS),
    id: optional(given.id, idIn) ?? [...BASE_MODIFIERS].find(([, base]) => base.uuid === uuid)?.[0],
    display: optional(given.display, (display) => displayIn(display, around)),
  };
  return { modifiers: [modifier] };
}

export function trimIn(value: Value): Change {
  const { pattern, material } = compoundIn(value);
  return { trim: { pattern: idIn(pattern), material: idIn(material) } };
}
