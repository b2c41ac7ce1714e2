import { didYouMean } from '../../text/hint.ts';
import { nearest } from '../../text/nearest.ts';
import { Mistake, type Span } from '../mistake.ts';
import { vocabulary } from '../tables/index.ts';
import { CALL, type Functions } from './calls.ts';
import type { Miss } from './cursor.ts';
import { Reader } from './reader.ts';

const GUESSES = 8;

/** Why a line could not be read. `attempt` reads a line again, so that likely corrections can be tried. */
export function puzzled(
  reader: Reader,
  clause: Span,
  functions: Functions,
  attempt: (reader: Reader, clause: Span) => unknown,
): Mistake {
  const { cursor } = reader;
  const { line } = clause;
  const at = Math.max(clause.from, cursor.miss.at);
  if (at >= clause.to) {
    const hex = /^\s*(#(?:[0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8}))\b/i.exec(line.text.slice(at))?.[1];
    const advice = hex ? ` A # starts a comment, so put the colour in quotes: "${hex}".` : '';
    return new Mistake(`This line ends too soon.${advice}`, cursor.span(at, at + 1), cursor.miss.pattern?.shown);
  }

  const unknown = cursor.find(CALL, at)?.groups[1];
  if (unknown && !functions.has(unknown)) {
    const reason = `There is no function "${unknown}".${didYouMean(unknown, functions.keys())}`;
    return new Mistake(reason, cursor.span(at, at + unknown.length), cursor.miss.pattern?.shown);
  }

  const end = cursor.find(/[\w-]{1,40}|"[^"]{0,40}"|\{[^}]{0,40}\}|./uy, at)?.end ?? at + 1;
  const word = line.text.slice(at, end);
  function corrected(guess: string): Miss {
    const text = line.text.slice(0, at) + guess + line.text.slice(end);
    const mended = { line: { ...line, text }, from: clause.from, to: clause.to + text.length - line.text.length };
    const again = new Reader(mended, functions);
    attempt(again, mended);
    return { ...again.cursor.miss, at: again.cursor.miss.at - guess.length };
  }
  const [best] = nearest(word, vocabulary(), GUESSES)
    .map((guess) => ({ guess, miss: corrected(guess) }))
    .filter(({ miss }) => miss.at >= at)
    .sort((a, b) => b.miss.at - a.miss.at);
  const reason = `Herald does not understand ${word.startsWith('"') ? word : `"${word}"`} here.`;
  const { pattern } = best?.miss ?? cursor.miss;
  return new Mistake(best ? `${reason} Did you mean ${best.guess}?` : reason, cursor.span(at, end), pattern?.shown);
}
