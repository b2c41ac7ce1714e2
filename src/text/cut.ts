// Where text can be cut without breaking a character, or a word if that can be helped.

import type { Run } from './run.ts';

const graphemes = new Intl.Segmenter();

/** Where the character starts that `at` lies in. An emoji with its modifiers is one character. */
export const characterStart = (text: string, at: number): number => graphemes.segment(text).containing(at)?.index ?? 0;

/** Text in two, at a space near the middle, else between characters, else between code points. */
export function halves(text: string): [string, string] {
  const middle = text.length >> 1;
  const afterSpace = text.lastIndexOf(' ', middle - 1) + 1;
  const character = characterStart(text, middle);
  const points = [...text];
  const cut = afterSpace > middle / 2 ? afterSpace : character || points.slice(0, points.length >> 1).join('').length;
  return [text.slice(0, cut), text.slice(cut)];
}

// One unit for a run that has no words, so that it has a place in the text.
const unitsOf = (run: Run): string => ('text' in run ? run.text : '\ufffc');

/** The text whose places `sliceRuns` counts. */
export const outlineOf = (runs: readonly Run[]): string => runs.map(unitsOf).join('');

/** The runs from one place in their outline to another. */
export function sliceRuns(runs: readonly Run[], start: number, end = Number.POSITIVE_INFINITY): Run[] {
  let offset = 0;
  return runs.flatMap((run) => {
    const text = unitsOf(run).slice(Math.max(0, start - offset), Math.max(0, end - offset));
    offset += unitsOf(run).length;
    return text === '' ? [] : ['text' in run ? { ...run, text } : run];
  });
}

/** A line in two shorter ones; nothing if it is a single character, head or translation. */
export function halvesOfLine(line: readonly Run[]): [Run[], Run[]] | undefined {
  const [first, second] = halves(outlineOf(line));
  return first && second ? [sliceRuns(line, 0, first.length), sliceRuns(line, first.length)] : undefined;
}
