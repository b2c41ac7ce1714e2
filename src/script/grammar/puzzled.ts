import { notAColor } from '../../render/drawing/color.ts';
import { didYouMean } from '../../text/hint.ts';
import { nearest } from '../../text/nearest.ts';
import { Mistake, type Span } from '../mistake.ts';
import { vocabulary } from '../tables/index.ts';
import { misfit } from '../values.ts';
import { CALL, type Functions } from './calls.ts';
import type { Pattern } from './pattern.ts';
import { Reader } from './reader.ts';

const GUESSES = 8;
const HEX = /^(?:[0-9a-f]{6}|[0-9a-f]{8})$/i;

/** How a line fares once part of it is replaced: whether it reads, and else how far past that part it gets. */
interface Trial {
  readonly reads: boolean;
  readonly gain: number;
  readonly pattern?: Pattern;
}

/** Why a line could not be read. `attempt` reads a line again, so that likely corrections can be tried. */
export function puzzled(
  reader: Reader,
  clause: Span,
  functions: Functions,
  attempt: (reader: Reader, clause: Span) => unknown,
): Mistake {
  const { cursor } = reader;
  const { line } = clause;

  function tryWith(guess: string, { from, to }: Span): Trial {
    const text = line.text.slice(0, from) + guess + line.text.slice(to);
    const mended = { line: { ...line, text }, from: clause.from, to: clause.to + text.length - line.text.length };
    const again = new Reader(mended, functions);
    const reads = attempt(again, mended) !== undefined;
    const { at, pattern } = again.cursor.miss;
    return { reads, gain: reads ? Number.MAX_VALUE : at - again.cursor.skip(from + guess.length), pattern };
  }

  // A variable fits every slot, so if the line reads with one in a value's place, that value's type is at fault.
  const at = Math.max(clause.from, cursor.miss.at);
  for (const { slot, expression } of reader.misfits
    .filter(({ expression }) => expression.to >= at - 1)
    .slice(0, GUESSES)) {
    const { reads, pattern } = tryWith('{_x}', expression);
    if (reads) return new Mistake(misfit(expression.type, slot.type).message, expression, pattern?.shown);
  }

  if (at >= clause.to) {
    const hex = /^\s*(#(?:[0-9a-f]{3}|[0-9a-f]{6}|[0-9a-f]{8}))\b/i.exec(line.text.slice(at))?.[1];
    const advice = hex ? ` A # starts a comment, so put the colour in quotes: "${hex}".` : '';
    return new Mistake(
      `This line ends too soon.${advice}`,
      cursor.span(at, at + 1),
      hex ? undefined : cursor.miss.pattern?.shown,
    );
  }

  const unknown = cursor.find(CALL, at)?.groups[1];
  if (unknown && !functions.has(unknown)) {
    const reason = `There is no function "${unknown}".${didYouMean(unknown, functions.keys())}`;
    return new Mistake(reason, cursor.span(at, at + unknown.length), cursor.miss.pattern?.shown);
  }

  const span = cursor.span(at, cursor.find(/[\w-]{1,40}|"[^"]{0,40}"|\{[^}]{0,40}\}|./uy, at)?.end ?? at + 1);
  const word = line.text.slice(at, span.to);
  const reason = `Herald does not understand ${word.startsWith('"') ? word : `"${word}"`} here.`;
  const [best] = nearest(word, vocabulary(), GUESSES)
    .map((guess) => ({ guess, ...tryWith(guess, span) }))
    .filter(({ gain }) => gain > 0)
    .sort((a, b) => b.gain - a.gain);
  if (best) return new Mistake(`${reason} Did you mean ${best.guess}?`, span, best.pattern?.shown);

  // A colour gets further there than a number does, or the line has just spoken of one. Its name may be two words.
  const isAnnounced = /\bcolou?r\b/.test(cursor.code.slice(clause.from, at));
  for (const place of [span, cursor.span(at, cursor.find(/[a-z]+\s+[a-z]+\b/y, at)?.end ?? span.to)]) {
    const { reads, gain, pattern } = tryWith('red', place);
    if (gain > Math.max(0, tryWith('1', place).gain) || (reads && isAnnounced))
      return new Mistake(colorAdvice(line.text.slice(at, place.to)), place, pattern?.shown);
  }
  const advice = line.text[at - 1] === '"' ? ' For a quote in a text, write "".' : '';
  return new Mistake(reason + advice, span, cursor.miss.pattern?.shown);
}

function colorAdvice(words: string): string {
  return HEX.test(words) ? `Put the colour in quotes: "${words}".` : notAColor(words, '"#ffaa00", in quotes').message;
}
