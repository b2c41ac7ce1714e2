// Single values, as every syntax writes them. Each reader refuses what it cannot take.

import { parseColor, toHex } from '../../text/colors.ts';
import { isCompound, isList, type Value } from '../../text/snbt/read.ts';
import { Mistake, quoted, unknown } from '../mistake.ts';

const LARGEST = 2 ** 31 - 1;
const NUMBER = /^[+-]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|0x[\da-f]+|0b[01]+)$/i;
const SWITCHES = new Map(
  Object.entries({ true: true, yes: true, on: true, 1: true, false: false, no: false, off: false, 0: false }),
);

/** Bukkit's colours whose names chat does not have. */
const BUKKIT_COLORS = new Map(
  Object.entries({
    silver: '#c0c0c0',
    maroon: '#800000',
    olive: '#808000',
    lime: '#00ff00',
    teal: '#008080',
    navy: '#000080',
    fuchsia: '#ff00ff',
    purple: '#800080',
    orange: '#ffa500',
  }),
);

export function expected(what: string, given: Value | undefined): Mistake {
  if (given === undefined || given === null) return new Mistake(`${what} is missing.`);
  const found = isList(given) ? 'a list' : isCompound(given) ? 'a set of keys' : quoted(String(given));
  return new Mistake(`expected ${what}, not ${found}.`);
}

export function wordIn(value: Value | undefined, what = 'a word'): string {
  if (value === undefined || typeof value === 'object') throw expected(what, value);
  return String(value);
}

export function oneOf<Word extends string>(what: string, word: string, known: readonly Word[]): Word {
  const found = known.find((each) => each === word);
  if (found === undefined) throw unknown(what, word, known);
  return found;
}

export function numberIn(value: Value | undefined): number {
  const digits = wordIn(value, 'a number').trim().replaceAll('_', '');
  if (!NUMBER.test(digits) || !Number.isFinite(Number(digits))) throw expected('a number', value);
  return Number(digits);
}

export function wholeIn(value: Value | undefined, least = 0, most = LARGEST): number {
  const number = numberIn(value);
  if (Number.isInteger(number) && number >= least && number <= most) return number;
  throw expected(`a whole number from ${least} ${most === LARGEST && number < most ? 'up' : `to ${most}`}`, value);
}

export function switchIn(value: Value | undefined): boolean {
  const isOn = SWITCHES.get(wordIn(value, 'true or false').trim().toLowerCase());
  if (isOn === undefined) throw expected('true or false', value);
  return isOn;
}

/** `#ff8800`, `ff8800`, `255,136,0` or a name. */
export function colorIn(word: string): string {
  const [red = 0, green = 0, blue] =
    /^<?(\d+), *(\d+), *(\d+)>?$/
      .exec(word.trim())
      ?.slice(1)
      .map((part) => wholeIn(part, 0, 255)) ?? [];
  const color =
    blue === undefined ? (parseColor(word) ?? BUKKIT_COLORS.get(word.trim().toLowerCase())) : toHex(red, green, blue);
  if (color === undefined) throw expected('a colour such as #ff8800', word);
  return color;
}

/** A table of readers, in which people's words find nothing that was not put there. */
export const tableOf = <Reader>(rows: Record<string, Reader>): ReadonlyMap<string, Reader> =>
  new Map(Object.entries(rows));
