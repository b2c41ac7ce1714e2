import { type Color, colorOf, hexOf } from '../render/drawing/color.ts';
import type { Gradient, Paint } from '../render/drawing/gradient.ts';
import type { Surface } from '../render/drawing/surface.ts';
import { Refusal } from '../text/refusal.ts';
import { checkText } from './limits.ts';

export type Value = number | string | boolean | Surface | Color | Gradient;

/** What an expression gives: a value, a list, or nothing. */
export type Result = Value | Value[] | undefined;

/** An item of a list, with its index. */
export type Entry = readonly [index: string | number, value: Value];

/** The types of scripts, by the names that patterns use. */
export interface Types {
  number: number;
  text: string;
  boolean: boolean;
  image: Surface;
  color: Color;
  gradient: Gradient;
  paint: Paint;
  'image/text': Surface | string;
  'image/color': Surface | Color;
  object: Value;
}
export type Type = keyof Types;

/** Each type's name in a sentence, and the kinds of value that it takes. Text that names a colour is that colour. */
const TYPES: Record<Type, { noun: string; takes: readonly Type[] }> = {
  number: { noun: 'a number', takes: ['number'] },
  text: { noun: 'a text', takes: ['text'] },
  boolean: { noun: 'true or false', takes: ['boolean'] },
  image: { noun: 'an image', takes: ['image'] },
  color: { noun: 'a colour', takes: ['color', 'text'] },
  gradient: { noun: 'a gradient', takes: ['gradient'] },
  paint: { noun: 'a colour or a gradient', takes: ['color', 'gradient', 'paint', 'text'] },
  'image/text': { noun: 'an image or the name of a text', takes: ['image', 'text'] },
  'image/color': { noun: 'an image or a colour', takes: ['image', 'color', 'text'] },
  object: { noun: 'a value', takes: [] },
};

export const isType = (word: string): word is Type => Object.hasOwn(TYPES, word);

/** Whether an expression may stand where `wanted` is. The type of a variable is known only when the script runs. */
export function fits(type: Type, wanted: Type): boolean {
  if (type === 'paint' && wanted !== 'paint') return fits('color', wanted) || fits('gradient', wanted);
  return type === 'object' || wanted === 'object' || TYPES[wanted].takes.includes(type);
}

function typeOf(value: Value): Type {
  if (typeof value === 'object') return value.kind === 'image' || value.kind === 'color' ? value.kind : 'gradient';
  return typeof value === 'string' ? 'text' : typeof value === 'number' ? 'number' : 'boolean';
}

export const misfit = (type: Type, wanted: Type): Refusal =>
  new Refusal(`This is ${TYPES[type].noun}, but ${TYPES[wanted].noun} is needed here.`);

export function convert<T extends Type>(result: Result, wanted: T): Types[T] {
  const { noun, takes } = TYPES[wanted];
  if (result === undefined) throw new Refusal(`This is not set, and ${noun} is needed here.`);
  if (Array.isArray(result)) throw new Refusal(`This is a list, but ${noun} is needed here.`);
  const type = typeOf(result);
  if (type === 'number' && wanted === 'text') return toText(result) as Types[T];
  if (!fits(type, wanted)) throw misfit(type, wanted);
  return (typeof result === 'string' && takes.includes('color') ? colorOf(result) : result) as Types[T];
}

export const toList = (result: Result): Value[] =>
  Array.isArray(result) ? result : result === undefined ? [] : [result];

export function finite(number: number): number {
  if (Number.isFinite(number)) return number;
  throw new Refusal('That has no answer: it divides by zero, or is too large or not a real number.');
}

/** As Skript writes it: two decimals at most, and `a, b and c`. */
export function toText(result: Result): string {
  if (Array.isArray(result) && result.length > 0) {
    const last = result.length - 1;
    return result.reduce<string>(
      (text, value, index) => checkText(text + (index === 0 ? '' : index === last ? ' and ' : ', ') + toText(value)),
      '',
    );
  }
  if (result === undefined || Array.isArray(result)) return '<none>';
  if (typeof result === 'number') return String(Number(result.toFixed(2)));
  if (typeof result !== 'object') return String(result);
  if (result.kind === 'color') return hexOf(result).replace(/ff$/, '');
  return result.kind === 'image' ? `${result.width}x${result.height} image` : `${result.kind} gradient`;
}

/** As in Skript, the case of text does not count. */
export function areEqual(a: Value, b: Value): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) < 1e-10;
  const byText = typeOf(a) === typeOf(b) && ['text', 'color'].includes(typeOf(a));
  return byText ? toText(a).toLowerCase() === toText(b).toLowerCase() : a === b;
}
