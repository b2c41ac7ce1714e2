import { afterCode } from './dialects/legacy.ts';
import type { Style } from './run.ts';
import type { TextRun } from './runs.ts';

/** The game obeys `§` codes as it draws, wherever they come from: language files have them too. Unknown ones vanish. */
export function* sectionCodes(text: string, base: Style): Generator<TextRun> {
  let style = base;
  for (const [index, part] of text.split(/(§.?)/s).entries()) {
    if (index % 2 === 0) yield { ...style, text: part };
    else if (/§r/i.test(part)) style = base;
    else if (/[0-9a-fk-o]/i.test(part)) style = afterCode(style, part, base);
  }
}
