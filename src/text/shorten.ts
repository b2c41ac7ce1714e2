import { characterStart, outlineOf, sliceRuns } from './cut.ts';
import type { Run } from './run.ts';

/** At most `most` UTF-16 units, cut between characters and ending in `…` if anything was cut. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, characterStart(text.slice(0, most + 1), most - 1))}…`;
}

/** The same for runs, in which a head counts as one unit. */
export function shortenRuns(runs: readonly Run[], most: number): Run[] {
  const outline = outlineOf(runs);
  return outline.length <= most ? [...runs] : [...sliceRuns(runs, 0, shorten(outline, most).length - 1), { text: '…' }];
}
