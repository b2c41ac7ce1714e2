import { excerpt } from '../text/excerpt.ts';
import { Refusal } from '../text/refusal.ts';

export interface SourceLine {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

/** A stretch of one line. */
export interface Span {
  readonly line: SourceLine;
  readonly from: number;
  readonly to: number;
}

/** A refusal that has found its place in the script: the line, a caret, and the pattern that comes nearest. */
export class Mistake extends Refusal {
  constructor(reason: string, { line, from, to }: Span, pattern?: string) {
    const hint = pattern === undefined ? '' : `\nNearest pattern: ${pattern}`;
    super(`Line ${line.number}: ${reason}\n${excerpt(line.text, from, to - from)}${hint}`);
  }
}

/** What to throw for an error that came up at `span`. The innermost place stays. */
export function placed(error: unknown, span: Span, pattern?: string): unknown {
  return error instanceof Refusal && !(error instanceof Mistake) ? new Mistake(error.message, span, pattern) : error;
}
