import { excerpt, position } from '../excerpt.ts';
import { checkDepth } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { matchAt } from '../sticky.ts';

/** Typed arrays become lists, and numbers lose their type suffix. A compound has no prototype. */
export type Value = string | number | boolean | null | readonly Value[] | Compound;
export interface Compound {
  readonly [key: string]: Value | undefined;
}

export const isList = (value: Value | undefined): value is readonly Value[] => Array.isArray(value);
export const isCompound = (value: Value | undefined): value is Compound =>
  typeof value === 'object' && value !== null && !isList(value);

interface SnbtOptions {
  /** Where in the input the value starts. Positions in errors still count from the very beginning. */
  readonly from?: number;
  /** Gives a number as its digits, so that `1.50` or a long one can be shown as it was written. */
  readonly numbersAsText?: boolean;
}

/** `{key:value}`, `[value]`, or an item's `[key=value]`. */
type Shape = 'compound' | 'list' | 'components';

/** A part of one of those shapes. In a list, the key is the index. */
export interface Entry {
  readonly key: string;
  readonly value: Value;
  /** Where the value starts. */
  readonly at: number;
  /** The value as it was written, with the types of its numbers. */
  readonly snbt: string;
}

export class BrokenSnbt extends Refusal {
  readonly problem: string;
  readonly at: number;

  constructor(problem: string, input: string, at: number) {
    super(`Broken JSON or SNBT at ${position(input, at)}: ${problem}.\n${excerpt(input, at)}`);
    this.problem = problem;
    this.at = at;
  }
}

const SPACE = /\s*/y;
const COMPONENT_NAME = /!?[\w.:/-]+/y;
const WORD = /[\w.+#-]+/y;
const ARRAY_TYPE = /[BIL]\s*;/y;
const NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)(?:[su]?[bsil]|[fd])?$/i;
const CODE_POINT = /x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U00(?:0[0-9a-fA-F]|10)[0-9a-fA-F]{4}/y;
const CONSTANTS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const ESCAPES = new Map(Object.entries({ n: '\n', t: '\t', r: '\r', b: '\b', f: '\f', s: ' ' }));

// A phone curls quotes either way, so a curly string ends at whichever quote stands where a string could end.
const CURLY_DOUBLE = /["“”](?=\s*(?:[,:}\]]|$))/y;
const CURLY_SINGLE = /['‘’](?=\s*(?:[,:}\]]|$))/y;
const CLOSING_QUOTES = new Map([
  ['"', /"/y],
  ["'", /'/y],
  ...[...'“”„'].map((quote) => [quote, CURLY_DOUBLE] as const),
  ...[...'‘’'].map((quote) => [quote, CURLY_SINGLE] as const),
]);

class Reader {
  readonly #input: string;
  readonly #numbersAsText: boolean;
  #at: number;

  constructor(input: string, { from = 0, numbersAsText = false }: SnbtOptions) {
    this.#input = input;
    this.#numbersAsText = numbersAsText;
    this.#at = from;
  }

  whole(): Value {
    const value = this.#value(1);
    if (this.#peek() !== undefined) this.#fail('there is more after the end');
    return value;
  }

  entries(shape: Shape): { entries: Entry[]; end: number } {
    const entries: Entry[] = [];
    const [opener = '', closer = ''] = shape === 'compound' ? '{}' : '[]';
    if (!this.#accept(opener)) this.#fail(`expected ${opener}`);
    this.#items(closer, 1, () => {
      if (shape === 'components') entries.push(this.#component());
      else entries.push(this.#entry(shape === 'list' ? String(entries.length) : this.#key()));
    });
    return { entries, end: this.#at };
  }

  #component(): Entry {
    const key = this.#string() ?? this.#take(COMPONENT_NAME) ?? this.#fail('expected a component or ]');
    // `!name` takes a component away, and has no value.
    if (key.startsWith('!')) return { key, at: this.#at, value: {}, snbt: '{}' };
    return this.#accept('=') ? this.#entry(key) : this.#fail('expected = after the component');
  }

  #entry(key: string): Entry {
    this.#peek();
    const at = this.#at;
    return { key, at, value: this.#value(2), snbt: this.#input.slice(at, this.#at) };
  }

  #value(depth: number): Value {
    if (this.#accept('{')) return this.#compound(depth);
    if (this.#accept('[')) return this.#list(depth);
    const quoted = this.#string();
    if (quoted !== undefined) return quoted;
    const word = this.#take(WORD) ?? this.#fail('a value is missing');
    const digits = NUMBER.exec(word)?.[1];
    if (digits !== undefined) return this.#numbersAsText ? digits : Number(digits);
    const constant = CONSTANTS.get(word);
    return constant === undefined ? word : constant;
  }

  #compound(depth: number): Compound {
    const compound: Record<string, Value> = Object.create(null);
    this.#items('}', depth, () => {
      compound[this.#key()] = this.#value(depth + 1);
    });
    return compound;
  }

  #key(): string {
    const key = this.#string() ?? this.#take(WORD) ?? this.#fail('expected a key or }');
    return this.#accept(':') ? key : this.#fail('expected a colon after the key');
  }

  #list(depth: number): Value[] {
    const list: Value[] = [];
    this.#take(ARRAY_TYPE);
    this.#items(']', depth, () => list.push(this.#value(depth + 1)));
    return list;
  }

  #items(closer: string, depth: number, readItem: () => void): void {
    checkDepth(depth, this.#at - 1);
    while (!this.#accept(closer)) {
      readItem();
      if (!this.#accept(',') && this.#peek() !== closer) this.#fail(`expected a comma or ${closer}`);
    }
  }

  #string(): string | undefined {
    const closer = CLOSING_QUOTES.get(this.#peek() ?? '');
    if (closer === undefined) return undefined;
    const start = this.#at++;
    let text = '';
    while (this.#take(closer) === undefined) {
      const char = this.#input[this.#at++] ?? this.#fail('this quote is never closed', start);
      text += char === '\\' ? this.#escaped() : char;
    }
    return text;
  }

  #escaped(): string {
    const numbered = this.#take(CODE_POINT);
    if (numbered !== undefined) return String.fromCodePoint(Number.parseInt(numbered.slice(1), 16));
    const char = this.#input[this.#at++] ?? '';
    if (char === '\\' || char === '/' || CLOSING_QUOTES.has(char)) return char;
    return ESCAPES.get(char) ?? this.#fail('unknown escape; write a backslash as \\\\', this.#at - 2);
  }

  #take(pattern: RegExp): string | undefined {
    const taken = matchAt(pattern, this.#input, this.#at)?.[0];
    this.#at += taken?.length ?? 0;
    return taken;
  }

  #peek(): string | undefined {
    this.#take(SPACE);
    return this.#input[this.#at];
  }

  #accept(char: string): boolean {
    const found = this.#peek() === char;
    if (found) this.#at++;
    return found;
  }

  #fail(problem: string, at = this.#at): never {
    throw new BrokenSnbt(problem, this.#input, at);
  }
}

/** Reads JSON, or the game's looser SNBT: bare words, single quotes, `1b`, `[I;…]` and trailing commas. */
export const readSnbt = (input: string, options: SnbtOptions = {}): Value => new Reader(input, options).whole();

/** Reads what starts at `from` part by part, and says where it ends. */
export const readEntries = (input: string, from: number, shape: Shape): { entries: Entry[]; end: number } =>
  new Reader(input, { from }).entries(shape);
