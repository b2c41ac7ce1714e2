// What people paste or attach, and how a mistake in it is shown to them.

import { excerpt, position } from '../text/excerpt.ts';
import { MAX_BYTES } from '../text/limits.ts';
import { withoutBom, withoutFence } from '../text/pasted.ts';
import { Refusal } from '../text/refusal.ts';
import { Mistake, shifted } from './mistake.ts';

interface Input {
  /** With no byte-order mark or code block, and `\n` between its lines. */
  readonly source: string;
  /** If so, `source` ends at the limit. That is enough to tell its syntax. */
  readonly isTooLong?: boolean;
}

export function inputOf(pasted: string): Input {
  const { read } = new TextEncoder().encodeInto(pasted, Buffer.allocUnsafe(MAX_BYTES));
  const source = withoutFence(withoutBom(pasted.slice(0, read))).replace(/\r\n?/g, '\n');
  return { source, isTooLong: read < pasted.length };
}

/** A mistake with the syntax that was assumed, the position, and a caret under it. */
export class Misread extends Refusal {
  readonly problem: string;

  constructor(syntax: string, source: string, { message, at = 0 }: Mistake) {
    const place = Math.max(0, Math.min(source.length, at));
    super(`Read as ${syntax}, at ${position(source, place)}: ${message}\n${excerpt(source, place)}`);
    this.problem = message;
  }
}

export function readAs<T>(syntax: string, { source, isTooLong }: Input, read: (source: string) => T): T {
  try {
    if (isTooLong)
      throw new Mistake(
        'the input is longer than the limit of 64 KiB, which ends here. Split it into parts.',
        source.length,
      );
    return shifted(0, () => read(source));
  } catch (error) {
    throw error instanceof Mistake ? new Misread(syntax, source, error) : error;
  }
}
