// People's words are runs, never source. A format is parsed with a mark for each value, and values take the marks' places.

import { parse } from '../text/parse.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run, Style } from '../text/run.ts';
import { mergeRuns, styleOf } from '../text/runs.ts';
import { plainText } from '../text/spell.ts';

// The end of the last private-use plane, which resource packs leave alone.
const FIRST_MARK = 0x10f000;
const MOST_MARKS = 4000;
const MARKS = /([\u{10f000}-\u{10fffd}])/u;
const ALL_MARKS = new RegExp(MARKS, 'gu');
const PAINTS_EACH_LETTER = /<(?:gradient|rainbow|pride)\b|\{#\w+>\}/i;
// RoseChat and DeluxeTags write a colour as a bare #C0FFEE.
const BARE_COLOR = /(?<=^|[\s[\]()]|&[0-9a-fk-or])#[0-9a-f]{6}/gi;

type Fillings = readonly (readonly Run[])[];

export function markOf(slot: number): string {
  if (slot >= MOST_MARKS) throw new Refusal('a text can hold at most 4,000 placeholders. Split it into parts.');
  return String.fromCodePoint(FIRST_MARK + slot);
}

export const withoutMarks = (text: string, gap: string): string => text.replace(ALL_MARKS, gap);
const slotOf = (mark: string): number => (mark.codePointAt(0) ?? 0) - FIRST_MARK;

export const withBareColors = (source: string): string => source.replace(BARE_COLOR, '&$&');

/** How the formats in herald.yml are read. */
export const readFormat = (source: string): Run[] => parse(withBareColors(source));

/** Puts values into text that has no styles: a click's command, or an address. */
export function fillText(marked: string, fillings: Fillings, encode = (text: string): string => text): string {
  return marked.replace(ALL_MARKS, (mark) => encode(plainText(fillings[slotOf(mark)] ?? [])));
}

/** A value inside an address is encoded. One that is the whole address is not. */
export function fillAddress(marked: string, fillings: Fillings): string {
  const isWhole = marked.replace(MARKS, '') === '';
  return fillText(marked, fillings, isWhole ? undefined : (text) => encodeURIComponent(Buffer.from(text).toString()));
}

export function lettersOf(runs: readonly Run[]): Run[][] {
  return runs.flatMap((run): Run[][] => ('text' in run ? [...run.text].map((text) => [{ ...run, text }]) : [[run]]));
}

/** `pieces` holds, for each slot, what its marks stand for in turn. */
function fillRuns(marked: readonly Run[], pieces: readonly Fillings[]): Run[] {
  const taken = pieces.map(() => 0);
  const whole = pieces.map((each) => each.flat());
  // In text without styles a value stands once, however many marks it has.
  const once = (text: string): string => text.replace(/([\u{10f000}-\u{10fffd}])\1+/gu, '$1');

  function fillStyle({ click, hover, insertion, ...style }: Style): Style {
    const fillClick = click?.action === 'open_url' ? fillAddress : fillText;
    return {
      ...style,
      ...(insertion !== undefined && { insertion: fillText(once(insertion), whole) }),
      ...(click && { click: { ...click, value: fillClick(once(click.value), whole) } }),
      ...(hover && { hover: hover.action === 'show_text' ? { ...hover, runs: fillRuns(hover.runs, pieces) } : hover }),
    };
  }

  return mergeRuns(
    marked.flatMap((run): Run[] => {
      const style = fillStyle(styleOf(run));
      if ('translate' in run && run.with)
        return [{ ...run, ...style, with: run.with.map((each) => fillRuns(each, pieces)) }];
      if (!('text' in run)) return [{ ...run, ...style }];
      return run.text.split(MARKS).flatMap((part, index) => {
        if (index % 2 === 0) return [{ ...style, text: part }];
        const slot = slotOf(part);
        const turn = taken[slot] ?? 0;
        taken[slot] = turn + 1;
        return (pieces[slot]?.[turn % pieces[slot].length] ?? []).map((inserted) => ({ ...style, ...inserted }));
      });
    }),
  );
}

/** Parses formatted text with marks in it, and gives the function that fills it. */
export function compileMarked(marked: string, read: (source: string) => Run[]): (fillings: Fillings) => Run[] {
  const paintsEachLetter = PAINTS_EACH_LETTER.test(marked);
  const parsed = new Map([['', read(marked)]]);

  return (fillings) => {
    // A gradient runs across a value's letters, so there each letter gets a mark of its own.
    const pieces = fillings.map((runs) =>
      paintsEachLetter ? lettersOf(runs) : mergeRuns(runs).length > 0 ? [runs] : [],
    );
    const counts = pieces.map((each) => each.length);
    const key = counts.every((count) => count === 1) && !paintsEachLetter ? '' : counts.join();
    const runs = parsed.get(key) ?? read(withCounts(marked, counts));
    if (!paintsEachLetter) parsed.set(key, runs);
    return fillRuns(runs, pieces);
  };
}

/** Repeats each mark. An empty value that stands as a word takes its space with it, so that no title leaves no gap. */
function withCounts(marked: string, counts: readonly number[]): string {
  const wordStart = /(?<=(?:^|[\s<[(]|&[0-9a-fk-or])(?:<[^<>]*>)*)/iy;
  return marked.replace(/([\u{10f000}-\u{10fffd}])( ?)/gu, (_, mark: string, space: string, index: number) => {
    const count = counts[slotOf(mark)] ?? 0;
    wordStart.lastIndex = index;
    return count === 0 && wordStart.test(marked) ? '' : mark.repeat(count) + space;
  });
}
