// Patterns are in Skript's notation: `[optional]`, `(one|other)`, `%type%`, and a backslash before a plain bracket.
// Three marks are ours, and people never see them: `%type:name%` names the value, `%-type:name%` says that it may be
// absent, and `%+name%` is true if the match went that way.

import { type Entry, isType, type Type, type Types } from '../values.ts';
import type { Place } from '../variables.ts';

export interface Slot {
  readonly name: string;
  readonly type: Type;
  /** How it is handed over: one value, all values, a list with its indices, or as something to change. */
  readonly form: 'one' | 'many' | 'list' | 'variable';
}

/** What to match next, and what comes after it. Nothing is the end of the pattern. */
export type Step =
  | { readonly kind: 'letters'; readonly letters: string; readonly next: Step }
  | { readonly kind: 'space'; readonly next: Step }
  | { readonly kind: 'slot'; readonly slot: Slot; readonly next: Step }
  | { readonly kind: 'flag'; readonly name: string; readonly next: Step }
  | { readonly kind: 'choice'; readonly options: readonly Step[] }
  | undefined;

export interface Pattern {
  /** As people see it. */
  readonly shown: string;
  readonly start: Step;
  /** The letters that it can open with. Most patterns are ruled out by these, with no need to match them. */
  readonly openers: readonly string[];
  /** If it can open with a value, the letters that can follow that. */
  readonly followers: readonly string[];
}

type SlotValue<T> = T extends Type
  ? Types[T]
  : T extends `${infer One extends Type}s`
    ? Types[One][]
    : T extends 'list'
      ? Entry[]
      : Place;

type Field<S> = S extends `+${infer Name}`
  ? { [K in Name]?: true }
  : S extends `-${infer T}:${infer Name}`
    ? { [K in Name]?: SlotValue<T> }
    : S extends `${infer T}:${infer Name}`
      ? { [K in Name]: SlotValue<T> }
      : unknown;

type Slots<P, Found = never> = P extends `${string}%${infer S}%${infer Rest}` ? Slots<Rest, Found | S> : Found;

/** The values that patterns give, by name and with their types. */
export type Values<P extends string> = (
  Slots<P> extends infer S
    ? S extends unknown
      ? (field: Field<S>) => void
      : never
    : never
) extends (field: infer All) => void
  ? All
  : never;

/** A piece of a pattern, waiting to be told what follows it. */
type Piece = (next: Step) => Step;

export function compilePattern(source: string): Pattern {
  const tokens = source.match(/%[^%]+%|\\.|[[\]()| ]|[^%\\[\]()| ]+/g) ?? [];

  function sequence(): Piece {
    const pieces: Piece[] = [];
    while (tokens[0] && !/^[\])|]$/.test(tokens[0])) pieces.push(piece(tokens.shift() ?? ''));
    return (next) => pieces.reduceRight((after, each) => each(after), next);
  }

  function piece(token: string): Piece {
    if (token === '[' || token === '(') {
      const options = [sequence()];
      while (tokens.shift() === '|') options.push(sequence());
      if (token === '[') options.push((next) => next);
      return (next) => ({ kind: 'choice', options: options.map((option) => option(next)) });
    }
    if (token === ' ') return (next) => ({ kind: 'space', next });
    if (token.startsWith('%+')) return (next) => ({ kind: 'flag', name: token.slice(2, -1), next });
    if (token.startsWith('%')) return (next) => ({ kind: 'slot', slot: slotOf(token), next });
    return (next) => ({ kind: 'letters', letters: token.replace('\\', ''), next });
  }

  const start = sequence()(undefined);
  const shown = source.replace(/%(\+?)-?([^%:]*)[^%]*%|\\/g, (_, flag, type) => (flag || !type ? '' : `%${type}%`));
  const firsts = firstsOf(start);
  const seconds = firsts.flatMap((step) => (step?.kind === 'slot' ? firstsOf(step.next) : []));
  return { shown, start, openers: lettersOf(firsts), followers: lettersOf(seconds) };
}

function slotOf(token: string): Slot {
  const [word = '', name = ''] = token.replace(/^%-?|%$/g, '').split(':');
  if (word === 'list' || word === 'variable') return { name, type: 'object', form: word };
  const one = word.replace(/s$/, '');
  if (!isType(one)) throw new Error(`A pattern has the unknown type ${token}.`);
  return { name, type: one, form: one === word ? 'one' : 'many' };
}

/** The steps that can be the first to take something from the line. */
function firstsOf(step: Step): Step[] {
  if (step?.kind === 'choice') return step.options.flatMap(firstsOf);
  return step?.kind === 'space' || step?.kind === 'flag' ? firstsOf(step.next) : [step];
}

function lettersOf(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap((step) => (step?.kind === 'letters' ? [step.letters] : [])))];
}
