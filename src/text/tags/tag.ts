import type { Content, Run } from '../run.ts';
import type { Effect } from './builder.ts';

export interface Tag extends Effect {
  readonly content?: string | Content;
  /** It has no inside, so it is never closed. */
  readonly lone?: true;
  readonly reset?: true;
}

/** What arguments mean in the dialect being read. */
export interface TagContext {
  /** A colour by exact name, or as hex. */
  color(word: string): string | undefined;
  /** An argument that is formatted text itself. */
  read(text: string): Run[];
  readonly itemData?: boolean;
}

export interface TagKind {
  readonly names: readonly string[];
  /** A right way to write it, for warnings. */
  readonly example: string;
  /** Its one argument is an address, which keeps its colons and its final slash. */
  readonly takesAddress?: true;
  /** Undefined when the arguments are wrong, so that the tag stays text. */
  make(args: readonly string[], context: TagContext): Tag | undefined;
}

export const byName = (kinds: readonly TagKind[]): ReadonlyMap<string, TagKind> =>
  new Map(kinds.flatMap((kind) => kind.names.map((name) => [name, kind] as const)));

export function readNumber(word: string | undefined): number | undefined {
  return /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?$/i.test(word?.trim() ?? '')
    ? Number.parseFloat(word ?? '')
    : undefined;
}

export function readInteger(word: string | undefined): number | undefined {
  const value = /^[+-]?\d+$/.test(word ?? '') ? Number(word) : Number.NaN;
  return (value | 0) === value ? value : undefined;
}

export const readSwitch = (word: string | undefined): boolean | undefined =>
  word === 'true' || word === 'on' ? true : word === 'false' || word === 'off' ? false : undefined;
