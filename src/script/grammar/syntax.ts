// How the tables declare the language. Each row has its patterns, what the manual says of it, and what it does.

import type { Scope, Session } from '../session.ts';
import type { Result, Type, Types, Value } from '../values.ts';
import { compilePattern, type Pattern, type Values } from './pattern.ts';

type Maybe<T> = T | Promise<T>;
export type Given = Readonly<Record<string, unknown>>;

/** How a line leaves the lines after it: to the loop's next turn, out of the loop, or out of the function. */
export type Flow = 'continue' | 'exit' | { readonly returned: Result };

/** Compiled code. */
export type Action = (scope: Scope) => Promise<Flow | undefined>;

export interface Row {
  readonly name: string;
  /** Markdown. */
  readonly about: string;
  readonly patterns: readonly Pattern[];
}

type Declared<R extends Row, P extends string, Work> = Omit<R, 'patterns' | keyof Work> & {
  readonly patterns: readonly P[];
} & Work;

export interface Effect extends Row {
  run(given: Given, session: Session): Maybe<Flow> | Maybe<void>;
}

/** Replaces the value of one of the pattern's own slots, where that is a variable. */
type Replace = (slot: string, value: Value) => Promise<void>;

export interface Getter extends Row {
  readonly type: Type;
  readonly isList?: true;
  get(given: Given, session: Session): Maybe<Result>;
  /** The value is absent for `delete` and `reset`. */
  set?(given: Given, value: Value | undefined, session: Session, replace: Replace): Maybe<void>;
}

function compiled<R extends Row>(row: { readonly patterns: readonly string[] }): R {
  return { ...row, patterns: row.patterns.map(compilePattern) } as unknown as R;
}

export function effect<const P extends string>(
  row: Declared<Effect, P, { run(given: Values<P>, session: Session): Maybe<Flow> | Maybe<void> }>,
): Effect {
  return compiled(row);
}

export function expression<const P extends string, T extends Type>(
  row: Declared<
    Getter,
    P,
    {
      readonly type: T;
      get(given: Values<P>, session: Session): Maybe<Types[T] | Types[T][] | undefined>;
      set?(given: Values<P>, value: Types[T] | undefined, session: Session, replace: Replace): Maybe<void>;
    }
  >,
): Getter {
  return compiled(row);
}

/** A match that passes `%+not%` gives the opposite answer. */
export function condition<const P extends string>({
  test,
  ...row
}: Declared<Row, P, { test(given: Values<P>, session: Session): Maybe<boolean> }>): Getter {
  const get = async (given: Given, session: Session): Promise<boolean> =>
    (await test(given as Values<P>, session)) !== (given.not === true);
  return { ...compiled(row), type: 'boolean', get };
}

/** One part of the language, and one section of its manual. */
export interface Subject {
  readonly name: string;
  readonly effects?: readonly Effect[];
  readonly expressions?: readonly Getter[];
  readonly conditions?: readonly Getter[];
}
