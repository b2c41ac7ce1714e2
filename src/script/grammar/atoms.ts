// The values that no pattern describes: numbers, texts, variables, colour names and brackets.

import { COLOR_WORDS, colorOf } from '../../render/drawing/color.ts';
import { Refusal } from '../../text/refusal.ts';
import { checkText } from '../limits.ts';
import { placed } from '../mistake.ts';
import type { Scope } from '../session.ts';
import { finite, fits, type Result, type Type, toText, type Value } from '../values.ts';
import type { Place } from '../variables.ts';
import type { Expression } from './expression.ts';
import { numberIn } from './operators.ts';
import { type Quoted, readQuoted } from './quoted.ts';
import type { Reader } from './reader.ts';

type Atom = (reader: Reader, at: number) => Expression[];

const COLOR_NAME = new RegExp(
  `(?:${COLOR_WORDS.toSorted((a, b) => b.length - a.length)
    .join('|')
    .replaceAll(' ', '[ _]')})\\b`,
  'y',
);

function literal(regex: RegExp, type: Type, read: (word: string) => Value): Atom {
  return ({ cursor }, at) => {
    const found = cursor.find(regex, at);
    if (!found) return [];
    const span = cursor.span(at, found.end);
    try {
      const value = read(found.groups[0] ?? '');
      return [{ ...span, type, evaluate: () => value }];
    } catch (error) {
      throw placed(error, span);
    }
  };
}

/** Fills in the values between `%` signs. */
function template(reader: Reader, { parts }: Quoted): (scope: Scope) => string | Promise<string> {
  const [plain] = parts;
  if (parts.length === 1 && typeof plain === 'string') return () => plain;
  const pieces = parts.map((part) => (typeof part === 'string' ? part : reader.whole(part)));
  return async (scope) => {
    let text = '';
    for (const piece of pieces)
      text = checkText(text + (typeof piece === 'string' ? piece : toText(await piece.evaluate(scope))));
    return text;
  };
}

const text: Atom = (reader, at) => {
  if (reader.cursor.code[at] !== '"') return [];
  const quoted = readQuoted(reader.cursor.line, at);
  return [{ ...reader.cursor.span(at, quoted.end), type: 'text', evaluate: template(reader, quoted) }];
};

const variable: Atom = (reader, at) => {
  const { code, line } = reader.cursor;
  if (code[at] !== '{') return [];
  const quoted = readQuoted(line, at);
  const nameIn = template(reader, quoted);
  const isLocal = code[at + 1] === '_';
  const locate = async (scope: Scope): Promise<Place> =>
    (isLocal ? scope.locals : scope.session.globals).place((await nameIn(scope)).toLowerCase());
  const evaluate = async (scope: Scope): Promise<Result> => (await locate(scope)).get();
  return [
    { line, from: at, to: quoted.end, type: 'object', isList: code.endsWith('::*}', quoted.end), locate, evaluate },
  ];
};

type Loop = Scope['loops'][number];

/** What each `loop-` word reads. A loop that gives nothing for it is passed over. */
const LOOP_WORDS = new Map<string, { type: Type; of(loop: Loop): Value | undefined }>([
  ['value', { type: 'object', of: ({ entry }) => entry?.[1] }],
  ['index', { type: 'object', of: ({ entry }) => entry?.[0] }],
  ['number', { type: 'number', of: ({ entry }) => (typeof entry?.[1] === 'number' ? entry[1] : undefined) }],
  ['iteration', { type: 'number', of: ({ turn }) => turn }],
]);
const LOOP_SYNONYMS = new Map([
  ['integer', 'number'],
  ['counter', 'iteration'],
]);

/** `loop-value-1` is the outermost loop's. With no number it is the innermost's. */
const loopValue: Atom = ({ cursor }, at) => {
  const found = cursor.find(/(?:the\s+)?loop-([a-z]+)(?:-(\d+))?\b/y, at);
  const [, word = '', level] = found?.groups ?? [];
  const meaning = LOOP_WORDS.get(LOOP_SYNONYMS.get(word) ?? word);
  if (!found || !meaning) return [];
  const evaluate = ({ loops }: Scope): Value => {
    const values = loops.map(meaning.of).filter((value) => value !== undefined);
    const value = level ? values[Number(level) - 1] : values.at(-1);
    if (value !== undefined) return value;
    throw new Refusal(`There is no loop here that has a loop-${word}${level ? `-${level}` : ''}.`);
  };
  return [{ ...cursor.span(at, found.end), type: meaning.type, evaluate }];
};

const negative: Atom = (reader, at) =>
  (reader.cursor.code[at] === '-' ? reader.terms(reader.cursor.skip(at + 1)) : [])
    .filter(({ type, isList }) => !isList && fits(type, 'number'))
    .map((term) => ({
      ...reader.cursor.span(at, term.to),
      type: 'number',
      evaluate: async (scope) => -(await numberIn(term, scope)),
    }));

export const ATOMS: readonly Atom[] = [
  literal(/(?:\d+(?:\.\d+)?|\.\d+)\b/y, 'number', (digits) => finite(Number(digits))),
  literal(/(?:true|false|yes|no|on|off)\b/y, 'boolean', (word) => ['true', 'yes', 'on'].includes(word)),
  literal(COLOR_NAME, 'color', colorOf),
  text,
  variable,
  loopValue,
  negative,
  (reader, at) => reader.bracketed(at, (inside) => reader.lists(inside)),
];
