import { type Content, DECORATIONS, type Run, type Style } from './run.ts';

export const STYLE_KEYS = ['color', 'shadow', ...DECORATIONS, 'font', 'insertion', 'click', 'hover'] as const;
export type StyleKey = (typeof STYLE_KEYS)[number];

export type TextRun = { readonly text: string } & Style;

/** Deep equality for the plain values that runs are made of. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((each, at) => same(each, b[at]));
  const entries = Object.entries(a);
  return entries.length === Object.keys(b).length && entries.every(([key, value]) => same(value, Reflect.get(b, key)));
}

/** An object without its undefined values. */
export const defined = <Shape extends object>(shape: Shape): Shape =>
  Object.fromEntries(Object.entries(shape).filter(([, value]) => value !== undefined)) as Shape;

export function sameButColor(a: Style, b: Style): boolean {
  return (
    a.bold === b.bold &&
    a.italic === b.italic &&
    a.underlined === b.underlined &&
    a.strikethrough === b.strikethrough &&
    a.obfuscated === b.obfuscated &&
    a.shadow === b.shadow &&
    a.font === b.font &&
    a.insertion === b.insertion &&
    same(a.click, b.click) &&
    same(a.hover, b.hover)
  );
}

/** Those of `keys` that a style has. */
export function only(style: Style, keys: readonly StyleKey[]): Style {
  const kept: Record<string, unknown> = {};
  for (const key of keys) if (style[key] !== undefined) kept[key] = style[key];
  return kept;
}

export function without(style: Style, keys: readonly StyleKey[]): Style {
  if (keys.every((key) => style[key] === undefined)) return style;
  return only(
    style,
    STYLE_KEYS.filter((key) => !keys.includes(key)),
  );
}

/** A run's style without its content. */
export const styleOf = (run: Run): Style => only(run, STYLE_KEYS);

/** A run's content without its style. */
export function contentOf(run: Run): Content {
  if ('text' in run) return { text: run.text };
  const {
    color,
    shadow,
    bold,
    italic,
    underlined,
    strikethrough,
    obfuscated,
    font,
    insertion,
    click,
    hover,
    ...content
  } = run;
  return content;
}

/** Adds a run to a list that is being built, keeping the list merged. */
export function append<R extends Run>(runs: R[], run: R): void {
  if ('text' in run) {
    if (run.text === '') return;
    const last = runs[runs.length - 1];
    if (last !== undefined && 'text' in last && last.color === run.color && sameButColor(last, run)) {
      runs[runs.length - 1] = { ...last, text: last.text + run.text };
      return;
    }
  }
  runs.push(run);
}

/** Drops empty text and joins neighbours of equal style. */
export function mergeRuns<R extends Run>(runs: Iterable<R>): R[] {
  const merged: R[] = [];
  for (const run of runs) append(merged, run);
  return merged;
}

/** Fills in, from `base`, whatever each run does not set itself. */
export function withBase(runs: readonly Run[], base: Style): Run[] {
  return mergeRuns(runs.map((run) => ({ ...base, ...run })));
}

/** Cuts at each line break. There is always at least one line, and a line may be empty. */
export function splitLines(runs: readonly Run[]): Run[][] {
  let line: Run[] = [];
  const lines = [line];
  for (const run of runs) {
    if (!('text' in run)) {
      line.push(run);
      continue;
    }
    for (const [index, text] of run.text.split(/\r?\n/).entries()) {
      if (index > 0) {
        line = [];
        lines.push(line);
      }
      if (text !== '') line.push({ ...run, text });
    }
  }
  return lines;
}

export function joinLines(lines: readonly (readonly Run[])[], base: Style = {}): Run[] {
  return mergeRuns(lines.flatMap((line, index) => (index === 0 ? line : [{ ...base, text: '\n' }, ...line])));
}
