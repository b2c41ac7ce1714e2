import { didYouMean } from './hint.ts';
import { Refusal } from './refusal.ts';

export const READABLE_DIALECTS = [
  'auto',
  'minimessage',
  'legacy',
  'section',
  'json',
  'snbt',
  'markdown',
  'ansi',
  'pgm',
  'cmi',
  'fancymenu',
  'plain',
] as const;
export const WRITABLE_DIALECTS = [
  'minimessage',
  'legacy',
  'section',
  'json',
  'snbt',
  'markdown',
  'ansi',
  'bbcode',
  'html',
  'plain',
] as const;

export type ReadableDialect = (typeof READABLE_DIALECTS)[number];
export type WritableDialect = (typeof WRITABLE_DIALECTS)[number];
export type Dialect = ReadableDialect | WritableDialect;

/** Narrows a dialect's name to one of `known`, or refuses it. */
export function checkDialect<Known extends Dialect>(
  name: string,
  known: readonly Known[],
  verb: 'read' | 'write',
): Known {
  if (known.includes(name as Known)) return name as Known;
  const hint = didYouMean(String(name), known) || ` Choose from ${known.join(', ')}.`;
  throw new Refusal(`Herald cannot ${verb} "${name}".${hint}`);
}
