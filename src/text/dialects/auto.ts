import { namedColor, parseColor } from '../colors.ts';
import type { ParseOptions } from '../options.ts';
import { withoutJavaEscapes, withStraightQuotes } from '../pasted.ts';
import type { Run } from '../run.ts';
import { readTags, type TagSyntax, unescapeText } from '../tags/read.ts';
import { byName } from '../tags/tag.ts';
import { readCmi } from './cmi.ts';
import {
  ADDRESSES,
  AMPERSAND_CODES,
  ANSI_CODES,
  BRACE_COLORS,
  BRACE_TAGS,
  CHAT_HEADS,
  codeReader,
  MONOSPACE,
  SECTION_CODES,
} from './codes.ts';
import { readIfJson, readJson } from './json/read.ts';
import { MINIMESSAGE, readMiniMessage } from './minimessage/read.ts';

/** Triton marks a translation that is not in legacy codes. */
const PREFIXES = [
  ['[minimsg]', readMiniMessage],
  ['[triton_json]', readJson],
] as const;

/** As people expect: `#f80` is CSS's `#ff8800`, and a name may be in any case. */
export const typedColor = (word: string): string | undefined =>
  word[0] === '#' ? parseColor(word) : namedColor(word.toLowerCase());

export const AUTO: TagSyntax = {
  tags: byName([
    ...new Set(MINIMESSAGE.tags.values()),
    { names: ['m', 'monospace'], example: '<monospace>', make: () => ({ style: MONOSPACE }) },
    {
      names: ['url'],
      example: '<url:https://example.org>',
      takesAddress: true,
      make([address = '']) {
        const value = address.replace(/^(['"])(.*)\1$/, '$2');
        return value === '' ? undefined : { style: { click: { action: 'open_url', value } } };
      },
    },
  ]),
  forgiving: true,
  color: typedColor,
  textReader: codeReader(
    [ADDRESSES, AMPERSAND_CODES, SECTION_CODES, ANSI_CODES, BRACE_TAGS, BRACE_COLORS, CHAT_HEADS],
    unescapeText,
  ),
};

/** Whatever people type or paste: tags, braces and codes mixed freely, or one whole component. */
export function readAuto(input: string, options: ParseOptions): Run[] {
  for (const [prefix, read] of PREFIXES) {
    if (input.startsWith(prefix)) return read(input.slice(prefix.length), options);
  }
  const component = readIfJson(input, options);
  if (component !== undefined) return component;
  if (input.includes('<T>') && input.includes('</T>')) return readCmi(input, options);
  return readTags(withStraightQuotes(withoutJavaEscapes(input)), AUTO, options);
}
