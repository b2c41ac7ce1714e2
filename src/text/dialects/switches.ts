import type { Run, Style } from '../run.ts';
import { append } from '../runs.ts';

/** Reads text in which each match of `switches` changes the style from there on, and nothing is ever closed. */
export function readSwitches(
  input: string,
  switches: RegExp,
  after: (style: Style, match: string, base: Style) => Style,
  base: Style = {},
): Run[] {
  const runs: Run[] = [];
  let style = base;
  let from = 0;
  for (const { 0: match, index } of input.matchAll(switches)) {
    append(runs, { text: input.slice(from, index), ...style });
    style = after(style, match, base);
    from = index + match.length;
  }
  append(runs, { text: input.slice(from), ...style });
  return runs;
}
