import { DECORATIONS, type Style } from './run.ts';
import { type StyleKey, same } from './runs.ts';

/** Neighbours that share one part of their style. `style[key]` is that part; a decoration may be absent, so off. */
export interface Span<Leaf> {
  readonly key: StyleKey;
  readonly style: Style;
  readonly children: Nested<Leaf>[];
}

export type Nested<Leaf> = Span<Leaf> | Leaf;

export const isSpan = <Leaf extends Style>(node: Nested<Leaf>): node is Span<Leaf> => 'children' in node;

const CAN_BE_OFF: ReadonlySet<StyleKey> = new Set(DECORATIONS);

/**
 * Folds flat runs into a tree for the dialects that open and close things. What lasts longest goes outermost, so
 * little is said twice; ties go by the order of `keys`. Whatever equals `base` needs no span.
 */
export function nest<Leaf extends Style>(
  runs: readonly Leaf[],
  keys: readonly StyleKey[],
  base: Style = {},
): Nested<Leaf>[] {
  const root: Nested<Leaf>[] = [];
  const open: Span<Leaf>[] = [];
  const ends = new Map<StyleKey, number>();
  const endOf = (key: StyleKey): number => ends.get(key) ?? 0;

  for (const [index, run] of runs.entries()) {
    const firstEnded = open.findIndex(({ key }) => endOf(key) <= index);
    if (firstEnded >= 0) open.length = firstEnded;

    const wanted = keys.filter(
      (key) =>
        (run[key] !== undefined || CAN_BE_OFF.has(key)) &&
        !same(run[key], base[key]) &&
        !open.some((span) => span.key === key),
    );
    for (const key of wanted) {
      let end = Math.max(endOf(key), index + 1);
      while (end < runs.length && same(runs[end]?.[key], run[key])) end++;
      ends.set(key, end);
    }
    for (const key of wanted.sort((a, b) => endOf(b) - endOf(a))) {
      const span: Span<Leaf> = { key, style: run, children: [] };
      (open.at(-1)?.children ?? root).push(span);
      open.push(span);
    }
    (open.at(-1)?.children ?? root).push(run);
  }
  return root;
}
