import { didYouMeanOneOf } from './hint.ts';
import { Refusal } from './refusal.ts';

const BOTH_WAYS = ['minimessage', 'legacy', 'section', 'json', 'snbt', 'markdown', 'ansi', 'plain'] as const;

export const READABLE_DIALECTS = ['auto', ...BOTH_WAYS, 'pgm', 'cmi', 'fancymenu'] as const;
export const WRITABLE_DIALECTS = [...BOTH_WAYS, 'bbcode', 'html'] as const;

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
  throw new Refusal(`Herald cannot ${verb} "${name}".${didYouMeanOneOf(String(name), known)}`);
}
