import type { Decoration } from '../../run.ts';
import { matchAt } from '../../sticky.ts';

export const MARKERS = {
  bold: '**',
  italic: '*',
  underlined: '__',
  strikethrough: '~~',
  obfuscated: '||',
} as const satisfies Record<Decoration, string>;

/** An invisible character that keeps two markers from being read as one. */
export const SEPARATOR = '\u200b';

const URL_WORD = /https?:\/\/[^\s<>]+/y;

/** The bare address that starts here. Punctuation after it belongs to the sentence, but a bracket it opened is its own. */
export function bareUrlAt(text: string, at: number): string | undefined {
  const word = matchAt(URL_WORD, text, at)?.[0];
  if (word === undefined) return undefined;
  let end = word.length;
  while ('.,:;"\')]'.includes(word.charAt(end - 1))) end--;
  if (word[end] === ')' && word.lastIndexOf('(', end) > word.lastIndexOf(')', end - 1)) end++;
  return word.indexOf('//') + 2 < end ? word.slice(0, end) : undefined;
}
