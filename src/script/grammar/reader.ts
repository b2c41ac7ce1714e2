import { Mistake, type Span } from '../mistake.ts';
import { CONDITIONS, EXPRESSIONS } from '../tables/index.ts';
import { fits } from '../values.ts';
import { ATOMS } from './atoms.ts';
import { type Functions, readCall } from './calls.ts';
import { Cursor } from './cursor.ts';
import { type Expression, expressionOf, type Filled, type Match } from './expression.ts';
import { AND, type Level, LIST, OR, POWER, PRODUCT, SUM } from './operators.ts';
import type { Pattern, Slot } from './pattern.ts';
import type { Getter, Row } from './syntax.ts';

/** Each pair of brackets takes five. */
const DEEPEST = 300;
const LONGEST_CHAIN = 1000;

type Read = (at: number) => readonly Expression[];

const patternsOf = (rows: readonly Getter[]): { row: Getter; pattern: Pattern }[] =>
  rows.flatMap((row) => row.patterns.map((pattern) => ({ row, pattern })));

const PHRASES = patternsOf(EXPRESSIONS);
/** Those that go on from a value, like `%image%'s width`. */
const SUFFIXES = PHRASES.filter(({ pattern }) => pattern.followers.length > 0);
const TESTS = patternsOf(CONDITIONS);

function suits({ type, isList = false }: Expression, slot: Slot): boolean {
  return fits(type, slot.type) && (slot.form === 'one' ? !isList : slot.form !== 'list' || isList);
}

/** Adds a reading unless there is one like it: earlier rows win. */
function keep(readings: Expression[], next: Expression): void {
  if (!readings.some(({ to, type, isList }) => to === next.to && type === next.type && !isList === !next.isList))
    readings.push(next);
}

/**
 * Reads the values in one line. Where a value ends depends on the pattern around it, so each method gives every
 * reading that starts at a position, and works it out only once.
 */
export class Reader {
  readonly cursor: Cursor;
  /** Values that stood in a slot of another type. If the line cannot be read, one of them may be why. */
  readonly misfits: Filled[] = [];
  readonly #functions: Functions;
  #depth = 0;

  readonly terms = this.#remembered((at) => this.#terms(at));
  readonly sums = this.#chain(SUM, this.#chain(PRODUCT, this.#chain(POWER, this.terms)));
  readonly lists = this.#chain(LIST, this.sums);
  readonly conditions: Read = this.#chain(
    OR,
    this.#chain(
      AND,
      this.#remembered((at) => this.#tests(at)),
    ),
  );

  constructor(clause: Span, functions: Functions) {
    this.cursor = new Cursor(clause);
    this.#functions = functions;
  }

  /** The first row with a pattern that fits the whole span. */
  row<R extends Row>(rows: readonly R[], { from, to }: Span): { row: R; match: Match } | undefined {
    for (const row of rows) {
      for (const pattern of row.patterns) {
        if (!this.cursor.sees(pattern.openers, from)) continue;
        const match = this.cursor.match(pattern, from, this.fill).find((each) => each.to === to);
        if (match) return { row, match };
      }
    }
    return undefined;
  }

  /** A mistake is shown in `typed`. */
  whole(span: Span, read: Read = this.lists, typed = span): Expression {
    const found = read(this.cursor.skip(span.from)).find(({ to }) => this.cursor.skip(to) >= span.to);
    if (found) return found;
    // Older Skript doubles the quotes between percent signs too.
    const { line, from, to } = span;
    const single = line.text.slice(from, to).replace(/""([^"]+)""/g, ' "$1" ');
    const mended = { ...span, line: { ...line, text: line.text.slice(0, from) + single + line.text.slice(to) } };
    const again = mended.line.text !== line.text && new Reader(mended, this.#functions);
    if (again) return again.whole(mended, again.lists, typed);
    throw new Mistake('Herald does not understand this value. For a percent sign in a text, write %%.', typed);
  }

  readonly fill = (slot: Slot, at: number): readonly Expression[] => {
    const readings = (slot.form === 'many' ? this.lists : this.sums)(at);
    const [longest] = readings;
    if (longest && !fits(longest.type, slot.type)) this.misfits.push({ slot, expression: longest });
    return readings.filter((each) => suits(each, slot));
  };

  bracketed(at: number, read: Read): Expression[] {
    const { cursor } = this;
    return (cursor.code[at] === '(' ? read(cursor.skip(at + 1)) : []).flatMap((inside) => {
      const closer = cursor.skip(inside.to);
      cursor.missed(closer, at);
      return cursor.code[closer] === ')' ? [{ ...inside, from: at, to: closer + 1 }] : [];
    });
  }

  #terms(at: number): Expression[] {
    const { cursor } = this;
    const terms = [...ATOMS.flatMap((atom) => atom(this, at)), ...readCall(this, at, this.#functions)];
    const add = ({ row, pattern }: (typeof PHRASES)[number], first?: Expression): void => {
      // A slot at the very start would read this position again, without end. It gets only what is already read.
      const fill = (slot: Slot, from: number): readonly Expression[] =>
        from > at ? this.fill(slot, from) : first && suits(first, slot) ? [first] : [];
      for (const match of cursor.match(pattern, at, fill, first !== undefined)) keep(terms, expressionOf(row, match));
    };
    for (const phrase of PHRASES) if (cursor.sees(phrase.pattern.openers, at)) add(phrase);
    for (const term of terms) {
      const next = cursor.skip(term.to);
      for (const suffix of SUFFIXES) if (cursor.sees(suffix.pattern.followers, next)) add(suffix, term);
    }
    return terms;
  }

  #tests(at: number): Expression[] {
    const tests = this.bracketed(at, this.conditions);
    for (const { row, pattern } of TESTS) {
      for (const match of this.cursor.match(pattern, at, this.fill)) keep(tests, expressionOf(row, match));
    }
    return [...tests, ...this.sums(at).filter(({ type, isList }) => !isList && fits(type, 'boolean'))];
  }

  #chain(level: Level, operands: Read): Read {
    return this.#remembered((at) => {
      const readings = [...operands(at)];
      for (const left of readings) {
        const sign = level.takes(left) && this.cursor.find(level.sign, left.to);
        if (!sign) continue;
        if (readings.length > LONGEST_CHAIN) throw this.cursor.tooInvolved(sign.end);
        for (const right of operands(this.cursor.skip(sign.end)).filter(level.takes)) {
          keep(readings, { ...this.cursor.span(at, right.to), ...level.join(left, right, sign.groups[0] ?? '') });
        }
      }
      return readings;
    });
  }

  /** The longest reading comes first. */
  #remembered(read: (at: number) => Expression[]): Read {
    const known = new Map<number, readonly Expression[]>();
    return (at) => {
      if (++this.#depth > DEEPEST) throw this.cursor.tooInvolved(at);
      const readings = known.get(at) ?? read(at).sort((a, b) => b.to - a.to);
      this.#depth--;
      known.set(at, readings);
      return readings;
    };
  }
}
