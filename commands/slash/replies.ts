import { codeBlock, LIMITS } from '../../src/discord/post.ts';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { shorten } from '../../src/text/shorten.ts';
import { plainText } from '../../src/text/spell.ts';
import type { Reply } from './declaration.ts';

export const NO_SERVER = 'Herald is not connected to a Minecraft server. Its owner can set MINECRAFT_DIR.';

/** People's words, written so that Discord shows them as they are. */
export function asTyped(text: string): string {
  return format([{ text }], 'markdown');
}

/** Warnings about formatted text, each with its caret, in at most `room` characters. Empty when there are none. */
export function warningsBlock(warnings: readonly string[], room = 900): string {
  return warnings.length === 0 ? '' : codeBlock(shorten(warnings.join('\n'), room / 2));
}

/** A refusal's first line is a sentence. Any further lines are an excerpt with a caret under it. */
export function refusalReply(message: string, room?: number): Reply {
  const [sentence = '', ...excerpt] = message.split('\n');
  return { content: `${asTyped(shorten(sentence, 500))}\n${warningsBlock(excerpt, room)}`.trim() };
}

/** A heading and lines, as many as fit. If some do not, all come as a file too. */
export function listReply(heading: string, lines: readonly string[], fileName: string): Reply {
  let room = LIMITS.content - heading.length - 60;
  const shown = lines.filter((line) => {
    room -= line.length + 1;
    return room > 0;
  });
  if (shown.length === lines.length) return { content: [heading, ...lines].join('\n') };
  const plain = lines.map((line) => plainText(parse(line, 'markdown')));
  return {
    content: [heading, ...shown, `… and ${lines.length - shown.length} more, in the file.`].join('\n'),
    files: [{ name: fileName, bytes: Buffer.from(`${plain.join('\n')}\n`) }],
  };
}

/** A time that each reader sees in their own zone: `R` from now, `f` in full. */
export function timeOf(time: number, style: 'R' | 'f' = 'R'): string {
  return `<t:${Math.floor(time / 1000)}:${style}>`;
}
