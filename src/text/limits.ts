import { Refusal } from './refusal.ts';

export const MAX_BYTES = 64 * 1024;
export const MAX_DEPTH = 256;

/** The input may be well formed, but it is past a limit. */
export class PastLimit extends Refusal {
  /** Where in the input, if the reader keeps count. */
  readonly at: number | undefined;

  constructor(message: string, at?: number) {
    super(message);
    this.at = at;
  }
}

export function checkSize(input: string): void {
  if (input.length * 3 <= MAX_BYTES) return;
  if (input.length > MAX_BYTES || Buffer.byteLength(input) > MAX_BYTES) {
    throw new PastLimit('The text is longer than the limit of 64 KiB. Split it into parts.');
  }
}

export const tooDeep = (at?: number): PastLimit =>
  new PastLimit(`The text is nested deeper than the limit of ${MAX_DEPTH} levels. Close what you open.`, at);

export function checkDepth(depth: number, at?: number): void {
  if (depth > MAX_DEPTH) throw tooDeep(at);
}
