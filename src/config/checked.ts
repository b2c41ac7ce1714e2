// Checks what an owner wrote against a schema, and puts a fault in the owner's words.

import type { z } from 'zod';
import { Misplaced, type Path } from '../template/scope.ts';
import { didYouMean } from '../text/hint.ts';
import { flagOf } from './flag.ts';

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, like [a, b]',
  object: 'keys with values',
  record: 'keys with values',
};

/** Words for zod's own complaints. */
const complaint: z.core.$ZodErrorMap = (issue) => {
  const keys = Object.keys(Reflect.get(issue.inst ?? {}, 'shape') ?? {});
  const keysHere = keys.length > 0 ? ` The keys here are ${keys.join(', ')}.` : '';
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    return `unknown key "${key}".${didYouMean(key.replaceAll('_', '-'), keys) || keysHere}`;
  }
  if (issue.code === 'invalid_value') {
    const known = issue.values.map(String);
    return `"${issue.input}" is not one of ${known.join(', ')}.${didYouMean(String(issue.input), known)}`;
  }
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'this is missing.';
  return `this must be ${KINDS[issue.expected] ?? issue.expected}.${keysHere}`;
};

/** Of the shapes that a value may have, the complaint about the one it comes closest to. */
function closest(issue: z.core.$ZodIssue, outer: Path = []): { path: Path; message: string; depth: number } {
  const path = [...outer, ...issue.path];
  if (issue.code === 'invalid_key') return closest(issue.issues[0] ?? issue, path);
  if (issue.code === 'unrecognized_keys')
    return { path: [...path, ...issue.keys.slice(0, 1)], message: issue.message, depth: path.length + 0.25 };
  const inner = issue.code === 'invalid_union' ? issue.errors.flat().map((each) => closest(each, path)) : [];
  const own = { path, message: issue.message, depth: path.length + (issue.code === 'invalid_type' ? 0 : 0.5) };
  return inner.sort((a, b) => b.depth - a.depth)[0] ?? own;
}

/** Each text that stands where a number or a flag belongs, and says one: `"25575"`, `0.50`, `yes`. */
function* mendsFor(issues: readonly z.core.$ZodIssue[], outer: Path = []): Generator<[Path, number | boolean]> {
  for (const issue of issues) {
    const path = [...outer, ...issue.path];
    if (issue.code === 'invalid_union') yield* mendsFor(issue.errors.flat(), path);
    if (issue.code !== 'invalid_type' || typeof issue.input !== 'string') continue;
    const flag = flagOf(issue.input);
    if (issue.expected === 'boolean' && flag !== undefined) yield [path, flag];
    if (issue.expected === 'number' && /^ *[-+]?\d*\.?\d+ *$/.test(issue.input)) yield [path, Number(issue.input)];
  }
}

function put(whole: unknown, [step, ...rest]: Path, value: unknown): void {
  if (step === undefined || typeof whole !== 'object' || whole === null) return;
  if (rest.length === 0) Reflect.set(whole, step, value);
  else put(Reflect.get(whole, step), rest, value);
}

/** Throws `Misplaced` for the first fault. */
export function checked<T>(schema: z.ZodType<T>, contents: unknown): T {
  const check = (): z.ZodSafeParseResult<T> => schema.safeParse(contents, { error: complaint, reportInput: true });
  const first = check();
  if (first.success) return first.data;
  for (const [path, value] of mendsFor(first.error.issues)) put(contents, path, value);
  const { data, error } = check();
  if (!error) return data;

  // A mistyped key is also a missing one, and the former says more.
  const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0];
  const { path, message } = issue ? closest(issue) : { path: [], message: error.message };
  const subject = path.map(String).join('.') || 'The file';
  throw new Misplaced(path, message.startsWith('this ') ? message.replace('this', subject) : message);
}
