import type { Dialect } from './dialect.ts';
import { readFancyMenuLines } from './dialects/fancymenu/read.ts';
import { checkSize } from './limits.ts';
import type { Line } from './line.ts';
import type { ParseOptions } from './options.ts';
import { parse } from './parse.ts';
import { withoutBom } from './pasted.ts';
import { splitLines } from './runs.ts';

export type { Line };

/** Text as lines with their blocks. Only FancyMenu has blocks; the other dialects give plain lines. */
export function parseLines(input: string, dialect: Dialect = 'auto', options: ParseOptions = {}): Line[] {
  if (dialect !== 'fancymenu') return splitLines(parse(input, dialect, options)).map((runs) => ({ runs }));
  checkSize(input);
  return readFancyMenuLines(withoutBom(input), options);
}
