import { checkDialect, type Dialect, READABLE_DIALECTS, type ReadableDialect } from './dialect.ts';
import { readAnsi } from './dialects/ansi.ts';
import { readAuto } from './dialects/auto.ts';
import { readCmi } from './dialects/cmi.ts';
import { readFancyMenu } from './dialects/fancymenu/read.ts';
import { readJson } from './dialects/json/read.ts';
import { readLegacy, readPgm, readSection } from './dialects/legacy.ts';
import { readMarkdown } from './dialects/markdown/read.ts';
import { readMiniMessage } from './dialects/minimessage/read.ts';
import { checkSize } from './limits.ts';
import type { ParseOptions } from './options.ts';
import { withoutBom, withoutFence } from './pasted.ts';
import type { Run } from './run.ts';
import { mergeRuns } from './runs.ts';

type Reader = (input: string, options: ParseOptions) => Run[];

/** For the dialects in which backticks around everything can only be Discord's wrapping. */
const unfenced =
  (read: Reader): Reader =>
  (input, options) =>
    read(withoutFence(input), options);

const READERS: Readonly<Record<ReadableDialect, Reader>> = {
  auto: unfenced(readAuto),
  minimessage: unfenced(readMiniMessage),
  legacy: unfenced(readLegacy),
  section: unfenced(readSection),
  json: unfenced(readJson),
  snbt: unfenced(readJson),
  markdown: readMarkdown,
  ansi: unfenced(readAnsi),
  pgm: unfenced(readPgm),
  cmi: unfenced(readCmi),
  fancymenu: readFancyMenu,
  plain: (text, { base }) => mergeRuns([{ text, ...base }]),
};

/** Reads formatted text. What is not markup stays text; only broken JSON and input past a limit are refused. */
export function parse(input: string, dialect: Dialect = 'auto', options: ParseOptions = {}): Run[] {
  const read = READERS[checkDialect(dialect, READABLE_DIALECTS, 'read')];
  checkSize(input);
  return read(withoutBom(input), options);
}
