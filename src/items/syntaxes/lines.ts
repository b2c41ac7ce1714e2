import { shifted } from '../mistake.ts';

/** Reads each line that is neither blank nor a comment. */
export const eachLine = <T>(source: string, read: (line: string) => T): T[] =>
  [...source.matchAll(/^[ \t]*([^\s#].*)/gm)].map(({ 0: whole, 1: line = '', index }) =>
    shifted(index + whole.length - line.length, () => read(line.trimEnd())),
  );

/** Each line break, with the indentation around it, becomes one space. */
export const onOneLine = (text: string): string => text.replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap));
