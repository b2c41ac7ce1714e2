import type { Run } from './run.ts';

/** One line of text and the block it belongs to. A key is present only when it is on. */
export interface Line {
  readonly runs: readonly Run[];
  readonly align?: 'center' | 'right';
  readonly headline?: 1 | 2 | 3;
  readonly quote?: true;
  /** How deep in a list the line is, from 0. */
  readonly bullet?: number;
  readonly rule?: true;
  readonly code?: true;
  /** The address of a picture that stands for the whole line; `runs` is then a label for it. */
  readonly image?: string;
}
