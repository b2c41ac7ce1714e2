import { Refusal } from '../text/refusal.ts';

export const LIMITS = {
  sourceBytes: 64 * 1024,
  steps: 1_000_000,
  callDepth: 100,
  /** Room for a picture as base64. */
  characters: 4_000_000,
  listItems: 100_000,
  frames: 200,
  /** What one Discord message holds, less one for the animation. */
  files: 9,
  emojis: 5,
  /** Heads, titles, files and downloads. */
  lookups: 100,
  seconds: 5,
} as const;

export const spelled = (count: number): string => count.toLocaleString('en');

export function tooSlow(): Refusal {
  return new Refusal(`That took over the limit of ${LIMITS.seconds} seconds, and was stopped. Draw less, or smaller.`);
}

export function checkSource(source: string): void {
  if (Buffer.byteLength(source) > LIMITS.sourceBytes) {
    throw new Refusal(`That script is over the limit of ${LIMITS.sourceBytes / 1024} KiB. Shorten it.`);
  }
}

export function checkText(text: string): string {
  if (text.length <= LIMITS.characters) return text;
  throw new Refusal(`That text is over the limit of ${spelled(LIMITS.characters)} characters.`);
}

export function checkList(length: number): void {
  if (length > LIMITS.listItems)
    throw new Refusal(`That list is over the limit of ${spelled(LIMITS.listItems)} items.`);
}
