import { characterStart } from './cut.ts';

/** At most `most` UTF-16 units, cut between characters and ending in `…` if anything was cut. */
export function shorten(text: string, most: number): string {
  if (text.length <= most) return text;
  return `${text.slice(0, characterStart(text.slice(0, most + 1), most - 1))}…`;
}
