import { Refusal } from '../../text/refusal.ts';
import { LIMITS } from '../limits.ts';
import { Mistake } from '../mistake.ts';
import { convert, isType, type Type, toList } from '../values.ts';
import { Variable } from '../variables.ts';
import { type Callable, type Functions, type Parameter, readArgument } from './calls.ts';
import type { Clause } from './outline.ts';
import { Reader } from './reader.ts';
import type { Action } from './syntax.ts';

const PATTERN = 'function name([name: type [= default], ...]) [returns type]:';
const TYPE = /(colo(?:u)?r|[a-z]+?)(s?)\b/y;
const SYNONYMS = new Map<string, Type>([
  ['string', 'text'],
  ['player', 'text'],
  ['integer', 'number'],
  ['int', 'number'],
  ['num', 'number'],
  ['colour', 'color'],
]);

export const isFunction = ({ line, from, body }: Clause): boolean =>
  body !== undefined && /^(?:local\s+)?function\b/i.test(line.text.slice(from));

/** Reads a function's first line. Its body comes later, since that may call functions declared further down. */
export function declare(clause: Clause, functions: Functions, body: Action): [name: string, callable: Callable] {
  const reader = new Reader(clause, functions);
  const { cursor } = reader;
  let at = clause.from;
  const wrong = (reason: string): Mistake =>
    new Mistake(reason, cursor.span(cursor.skip(at), cursor.skip(at) + 1), PATTERN);

  function take(regex: RegExp): readonly (string | undefined)[] | undefined {
    const found = cursor.find(regex, at);
    at = found?.end ?? at;
    return found?.groups;
  }

  function takeType(): { type: Type; isList: boolean } {
    const [, word = '', plural] = cursor.find(TYPE, at)?.groups ?? [];
    const type = SYNONYMS.get(word) ?? word;
    if (!isType(type)) throw wrong('This is not a type. Use number, text, boolean, image, color, paint or object.');
    take(TYPE);
    return { type, isList: plural === 's' };
  }

  function takeParameter(): Parameter {
    const name = take(/([a-z_]\w*)\s*:/y)?.[1];
    if (!name) throw wrong('A parameter is a name, a colon and a type, like size: number.');
    const { type, isList } = takeType();
    const parameter: Parameter = { name, type, form: isList ? 'many' : 'one' };
    if (!take(/=/y)) return parameter;
    const otherwise = readArgument(reader, at, type, false);
    if (!otherwise) throw wrong(`The default of "${name}" must be of the type ${type}.`);
    at = otherwise.to;
    return { ...parameter, otherwise };
  }

  take(/(?:local\s+)?function/y);
  const signature = clause.line.text.slice(at, clause.to).trim();
  const name = take(/([a-z_]\w*)\s*\(/y)?.[1];
  if (!name) throw wrong('A function needs a name, and brackets after it.');
  const parameters: Parameter[] = [];
  while (!take(/\)/y)) {
    if (parameters.length > 0 && !take(/,/y)) throw wrong('A comma or a closing bracket is needed here.');
    parameters.push(takeParameter());
  }
  const returns = take(/returns\b|::|->/y) ? takeType() : ({ type: 'object', isList: false } as const);
  if (at < clause.to) throw wrong('The line should end here.');
  return [name, { signature, parameters, returns, call: caller(parameters, returns, body) }];
}

function caller(
  parameters: readonly Parameter[],
  { type, isList }: Callable['returns'],
  body: Action,
): Callable['call'] {
  return async (values, { session, depth }) => {
    if (depth >= LIMITS.callDepth) {
      throw new Refusal(
        `Calls are nested over the limit of ${LIMITS.callDepth}. Does a function call itself without end?`,
      );
    }
    const locals = new Variable();
    for (const [index, { name, form }] of parameters.entries()) {
      await locals.place(form === 'many' ? `_${name}::*` : `_${name}`).set(values[index]);
    }
    const flow = await body({ session, locals, loops: [], depth: depth + 1 });
    const returned = typeof flow === 'object' ? flow.returned : undefined;
    if (isList) return toList(returned).map((value) => convert(value, type));
    return returned === undefined ? returned : convert(returned, type);
  };
}
