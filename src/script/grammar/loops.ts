import type { Scope } from '../session.ts';
import type { Entry } from '../values.ts';
import { type Match, withValues } from './expression.ts';
import { compilePattern, type Values } from './pattern.ts';
import type { Action, Flow, Row } from './syntax.ts';

const SOURCE = '(%-number:times% time[s]|%-list:list%|%-objects:items%)';
const PATTERNS = [
  `loop ${SOURCE}`,
  `(for [each]|loop) [value] %-variable:value% in ${SOURCE}`,
  `(for [each]|loop) [(key|index)] %-variable:index%(,| and) [value] %-variable:value% in ${SOURCE}`,
] as const;

export const LOOP: Row = {
  name: 'Loops',
  about:
    'Runs the lines under it for each item of a list, or for each number from 1 up. Inside, `loop-value` or ' +
    '`loop-number` is the item, `loop-index` its index and `loop-iteration` the turn. In nested loops they mean ' +
    'the innermost; `loop-value-1` is the outermost, `loop-value-2` the next. A `while` has only `loop-iteration`.',
  patterns: PATTERNS.map(compilePattern),
};

function* counting(last: number): Generator<Entry> {
  for (let number = 1; number <= last; number++) yield [number, number];
}

/** The turns of a `while`. */
export function* forEver(): Generator<undefined> {
  while (true) yield;
}

/** Runs `turn` for each entry, until it leaves the loop or the function. */
export async function repeat<E extends Entry | undefined>(
  entries: Iterable<E>,
  scope: Scope,
  turn: (entry: E) => Promise<Flow | undefined>,
): Promise<Flow | undefined> {
  const level = scope.loops.length;
  let flow: Flow | undefined;
  let count = 0;
  for (const entry of entries) {
    scope.session.step();
    scope.loops[level] = { entry, turn: ++count };
    flow = await turn(entry);
    if (flow !== undefined && flow !== 'continue') break;
  }
  scope.loops.length = level;
  return typeof flow === 'object' ? flow : undefined;
}

export function loopOf(match: Match, body: Action): Action {
  return (scope) =>
    withValues(match, scope, (given) => {
      const { times = 0, list, items, index, value } = given as Values<(typeof PATTERNS)[number]>;
      const entries = list ?? items?.map((item, at): Entry => [at + 1, item]) ?? counting(times);
      return repeat(entries, scope, async (entry) => {
        await index?.set(entry[0]);
        await value?.set(entry[1]);
        return body(scope);
      });
    });
}
