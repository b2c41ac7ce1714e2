import { Mistake, type SourceLine, type Span } from '../mistake.ts';
import type { Expression, Filled, Match } from './expression.ts';
import type { Pattern, Slot, Step } from './pattern.ts';

/** Far above any line that a person writes, and reached in a few milliseconds. */
const MOST_TRIES = 500_000;

const isLetter = (code: number): boolean => (code >= 97 && code <= 122) || (code >= 48 && code <= 57) || code === 95;
const isSpace = (code: number): boolean => code === 32 || code === 9;

/** Every way to read a slot's value from a position. */
type Fill = (slot: Slot, at: number) => readonly Expression[];

/** Where reading got furthest before it failed, and in which pattern. */
export interface Miss {
  readonly at: number;
  readonly start: number;
  readonly pattern?: Pattern;
}

/** Matches patterns against one line. */
export class Cursor {
  readonly line: SourceLine;
  /** The line up to the end of its code, with its ASCII letters in lower case. */
  readonly code: string;
  miss: Miss = { at: -1, start: 0 };
  #tries = 0;

  constructor({ line, to }: Span) {
    this.line = line;
    this.code = line.text.slice(0, to).replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  }

  span(from: number, to: number): Span {
    return { line: this.line, from, to };
  }

  /** Past any spaces. */
  skip(at: number): number {
    let next = at;
    while (isSpace(this.code.charCodeAt(next))) next++;
    return next;
  }

  sees(options: readonly string[], at: number): boolean {
    const first = this.code[at];
    for (const letters of options) if (letters[0] === first && this.code.startsWith(letters, at)) return true;
    return false;
  }

  /** What a sticky regex finds after any spaces, and where that ends. */
  find(regex: RegExp, at: number): { groups: readonly (string | undefined)[]; end: number } | undefined {
    regex.lastIndex = this.skip(at);
    const groups = regex.exec(this.code);
    return groups ? { groups, end: regex.lastIndex } : undefined;
  }

  /** Of those that fail at the same word, the pattern that began first is the nearest. */
  missed(position: number, start: number, pattern?: Pattern): void {
    let at = this.skip(position);
    if (at < this.miss.at) return;
    while (this.#isInWord(at)) at--;
    const { miss } = this;
    if (at > miss.at || (at === miss.at && pattern && (start < miss.start || !miss.pattern)))
      this.miss = { at, start, pattern };
  }

  tooInvolved(at: number): Mistake {
    return new Mistake(
      'This line is too long or too deeply nested. Put parts of it in variables.',
      this.span(at, at + 1),
    );
  }

  /** The first way found to each place where the pattern can end. With `afterValue`, it must open with a slot. */
  match(pattern: Pattern, start: number, fill: Fill, afterValue = false): Match[] {
    const matches: Match[] = [];
    const slots: Filled[] = [];
    const flags: string[] = [];
    let tried: Map<Slot, Set<number>> | undefined;

    const finish = (position: number): void => {
      let to = position;
      while (isSpace(this.code.charCodeAt(to - 1))) to--;
      this.missed(to, start, pattern);
      if (this.#isInWord(to) || matches.some((match) => match.to === to)) return;
      matches.push({ line: this.line, from: start, to, pattern, slots: [...slots], flags: [...flags] });
    };

    const fillSlot = (slot: Slot, at: number, next: Step): void => {
      tried ??= new Map();
      const places = tried.get(slot) ?? new Set();
      if (places.has(at)) return;
      tried.set(slot, places.add(at));
      this.missed(at, start, pattern);
      for (const expression of fill(slot, at)) {
        slots.push({ slot, expression });
        walk(next, expression.to);
        slots.pop();
      }
    };

    const walk = (step: Step, at: number): void => {
      if (++this.#tries > MOST_TRIES) throw this.tooInvolved(start);
      if (!step) finish(at);
      else if (step.kind === 'choice') for (const option of step.options) walk(option, at);
      else if (step.kind === 'slot') fillSlot(step.slot, this.skip(at), step.next);
      else if (step.kind === 'space') {
        if (!this.#isInWord(at)) walk(step.next, this.skip(at));
      } else if (step.kind === 'flag') {
        flags.push(step.name);
        walk(step.next, at);
        flags.pop();
      } else if (at > start || !afterValue) {
        // Punctuation may have spaces before it.
        const from = isLetter(step.letters.charCodeAt(0)) ? at : this.skip(at);
        if (this.code.startsWith(step.letters, from)) walk(step.next, from + step.letters.length);
        else this.missed(at, start, pattern);
      }
    };

    walk(pattern.start, start);
    return matches;
  }

  #isInWord(at: number): boolean {
    return isLetter(this.code.charCodeAt(at - 1)) && isLetter(this.code.charCodeAt(at));
  }
}
