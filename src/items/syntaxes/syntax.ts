import type { Item } from '../item.ts';
import type { Agreement } from './wares.ts';

/** What an input holds. */
export interface Found {
  readonly items: readonly Item[];
  /** A heading for each item, such as a brew's quality. */
  readonly captions?: readonly string[];
  /** Drawn in place of the item that carries it. */
  readonly agreement?: Agreement;
  /** What the reader should know about how it was read. */
  readonly notes?: readonly string[];
}

/** One way of writing items. */
export interface Syntax {
  /** Ends the words "Read as". */
  readonly label: string;
  /** Whether the input is meant to be in this syntax, however broken it is. */
  claims(source: string): boolean;
  read(source: string): Found;
}
