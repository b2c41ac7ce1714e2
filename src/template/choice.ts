// RoseChat's conditions: a `condition`, and a key for each thing that it can come to.

import { Refusal } from '../text/refusal.ts';
import { at, type Path } from './scope.ts';
import type { Values } from './values.ts';

/** One thing, or several under a condition. */
export type Choice<T> =
  | { readonly always: T }
  | { readonly condition: string; readonly value?: number; readonly cases: Readonly<Record<string, T>> };

/** Makes plain text of a source with placeholders. */
type Words = (source: string) => (values: Values) => string;
/** The keys that a condition answers to, best first. */
type Keys = (values: Values) => string[];

const same = (a: string, b: string): boolean =>
  a.toLowerCase() === b.toLowerCase() || (a !== '' && b !== '' && Number(a) === Number(b));

const COMPARISONS = new Map<string, (a: string, b: string) => boolean>([
  ['!=', (a, b) => !same(a, b)],
  ['<=', (a, b) => Number(a) <= Number(b)],
  ['>=', (a, b) => Number(a) >= Number(b)],
  ['==', same],
  ['=', same],
  ['<', (a, b) => Number(a) < Number(b)],
  ['>', (a, b) => Number(a) > Number(b)],
  ['^', (a, b) => a.toLowerCase().includes(b.toLowerCase())],
]);

const TRUTHS = new Map([
  ['yes', 'true'],
  ['1', 'true'],
  ['no', 'false'],
  ['0', 'false'],
]);

/** Splits the source, never a value, and not inside `${…}`. A group in `separator` is kept, as with `String.split`. */
function split(source: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: found, 1: kept, index } of source.matchAll(new RegExp(`\\$\\{[^}]*|${separator}`, 'g'))) {
    if (found.startsWith('$')) continue;
    parts.push(source.slice(start, index), ...(kept ? [kept] : []));
    start = index + found.length;
  }
  return [...parts, source.slice(start)].map((part) => part.trim());
}

function compileTest(source: string, words: Words): (values: Values) => string {
  const [first = '', operator = '', ...rest] = split(source, '([!<>=]=|[=<>^])');
  const [left, right, compare] = [words(first), words(rest.join('')), COMPARISONS.get(operator)];
  return compare ? (values) => String(compare(left(values), right(values))) : left;
}

function compileCondition(source: string, pivot: number | undefined, words: Words): Keys {
  const tests = split(source, '\\|\\|').map((each) => compileTest(each, words));
  return (values) => {
    const results = tests.map((test) => test(values).toLowerCase());
    const [result = ''] = results;
    const truths = results.map((each) => TRUTHS.get(each) ?? each);
    if (tests.length > 1) return [String(truths.includes('true')), 'default'];
    const side =
      pivot === undefined || result === ''
        ? undefined
        : ['less', 'equal', 'more'][Math.sign(Number(result) - pivot) + 1];
    return [result, side ?? result, ...truths, 'default'];
  };
}

/** Gives the case that fits best, the first condition counting most; nothing if none fits. */
export function compileChoice<T, R>(
  choice: Choice<T>,
  path: Path,
  words: Words,
  compile: (source: T) => R,
): (values: Values) => R | undefined {
  if ('always' in choice) {
    const always = at(path, () => compile(choice.always));
    return () => always;
  }

  const conditions = at([...path, 'condition'], () =>
    split(choice.condition, ',').map((each) => compileCondition(each, choice.value, words)),
  );
  const cases = Object.entries(choice.cases).map(([key, source]) =>
    at([...path, key], () => {
      const parts = conditions.length > 1 ? key.split(',') : [key];
      const keys = key === 'default' ? conditions.map(() => key) : parts.map((part) => part.trim().toLowerCase());
      if (keys.length !== conditions.length)
        throw new Refusal(
          `there are ${conditions.length} conditions, so "${key}" needs as many parts, with commas between.`,
        );
      return { keys, result: compile(source) };
    }),
  );

  return (values) => {
    const answers = conditions.map((keysOf) => keysOf(values));
    const fitting = cases
      .map(({ keys, result }) => ({ result, ranks: keys.map((key, index) => answers[index]?.indexOf(key) ?? -1) }))
      .filter(({ ranks }) => !ranks.includes(-1));
    return fitting.sort((a, b) => a.ranks.join().localeCompare(b.ranks.join()))[0]?.result;
  };
}
