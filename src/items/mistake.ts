import { didYouMean } from '../text/hint.ts';
import { PastLimit } from '../text/limits.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';
import { BrokenSnbt } from '../text/snbt/read.ts';

/** A fault in the input. Whoever finds it need not know the place: `placed` and `readAs` add that on the way out. */
export class Mistake extends Refusal {
  readonly at: number | undefined;

  constructor(problem: string, at?: number) {
    super(problem);
    this.at = at;
  }
}

export const quoted = (word: string): string => `"${shorten(word.replace(/\s+/g, ' '), 40)}"`;

export function unknown(what: string, word: string, known: readonly string[], otherwise = ''): Mistake {
  const choices = known.length <= 12 ? ` Choose from ${known.join(', ')}.` : otherwise;
  return new Mistake(`${quoted(word)} is not ${what}.${didYouMean(word.replaceAll(' ', '_'), known) || choices}`);
}

function catching<T>(read: () => T, instead: (error: Refusal) => Refusal): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? instead(error) : error;
  }
}

/** A refusal of text's own is a sentence, and a mistake is the end of one. */
const problemOf = (error: Refusal): string =>
  error instanceof Mistake ? error.message : error.message.replace(/^\w/, (first) => first.toLowerCase());

/** Blames the value at `at` for whatever goes wrong in reading it, unless a closer place is known. */
export const placed = <T>(at: number, read: () => T): T =>
  catching(read, (error) => {
    if (error instanceof BrokenSnbt) return new Mistake(`the text in this value is broken JSON: ${error.problem}.`, at);
    return new Mistake(problemOf(error), error instanceof Mistake ? (error.at ?? at) : at);
  });

/** Reads a part that starts at `from` in the whole, and whose own places count from 0. */
export const shifted = <T>(from: number, read: () => T): T =>
  catching(read, (error) => {
    if (error instanceof BrokenSnbt) return new Mistake(`${error.problem}.`, from + error.at);
    const at = error instanceof Mistake || error instanceof PastLimit ? error.at : undefined;
    return new Mistake(problemOf(error), from + (at ?? 0));
  });
