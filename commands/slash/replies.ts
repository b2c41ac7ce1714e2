import { codeBlock } from '../../src/discord/post.ts';
import { format } from '../../src/text/format.ts';
import { shorten } from '../../src/text/shorten.ts';
import type { Reply } from './declaration.ts';

/** People's words, written so that Discord shows them as they are. */
export function asTyped(text: string): string {
  return format([{ text }], 'markdown');
}

/** Warnings about formatted text, each with its caret, in at most `room` characters. Empty when there are none. */
export function warningsBlock(warnings: readonly string[], room = 900): string {
  return warnings.length === 0 ? '' : codeBlock(shorten(warnings.join('\n'), room / 2));
}

/** A refusal's first line is a sentence. Any further lines are an excerpt with a caret under it. */
export function refusalReply(message: string): Reply {
  const [sentence = '', ...excerpt] = message.split('\n');
  return { content: `${asTyped(shorten(sentence, 500))}\n${warningsBlock(excerpt)}`.trim() };
}
