import { checkDialect, type Dialect, WRITABLE_DIALECTS, type WritableDialect } from './dialect.ts';
import { writeAnsi } from './dialects/ansi.ts';
import { writeJson, writeSnbtComponent } from './dialects/json/write.ts';
import { writeLegacy, writeSection } from './dialects/legacy.ts';
import { writeMarkdown } from './dialects/markdown/write.ts';
import { writeBbcode, writeHtml } from './dialects/markup.ts';
import { writeMiniMessage } from './dialects/minimessage/write.ts';
import type { FormatOptions } from './options.ts';
import type { Run } from './run.ts';
import { plainText } from './spell.ts';
import { checkWeight } from './weight.ts';

type Writer = (runs: readonly Run[], options: FormatOptions) => string;

/** For the dialects that write hovers or links. */
const weighed =
  (write: Writer): Writer =>
  (runs, options) => {
    checkWeight(runs);
    return write(runs, options);
  };

const WRITERS: Readonly<Record<WritableDialect, Writer>> = {
  minimessage: weighed(writeMiniMessage),
  legacy: writeLegacy,
  section: writeSection,
  json: weighed(writeJson),
  snbt: weighed(writeSnbtComponent),
  markdown: weighed(writeMarkdown),
  ansi: writeAnsi,
  bbcode: weighed(writeBbcode),
  html: weighed(writeHtml),
  plain: plainText,
};

/** Writes runs in a dialect, leaving out what it cannot express. */
export function format(runs: readonly Run[], dialect: Dialect, options: FormatOptions = {}): string {
  return WRITERS[checkDialect(dialect, WRITABLE_DIALECTS, 'write')](runs, options);
}
