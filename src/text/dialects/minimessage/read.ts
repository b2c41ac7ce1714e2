import { namedColor } from '../../colors.ts';
import type { ParseOptions } from '../../options.ts';
import { withStraightQuotes } from '../../pasted.ts';
import type { Run } from '../../run.ts';
import { GAME_TAGS } from '../../tags/game-tags.ts';
import { LOOK_TAGS, SHADOW_TAGS } from '../../tags/look-tags.ts';
import { readTags, type TagSyntax, unescapeText } from '../../tags/read.ts';
import { byName } from '../../tags/tag.ts';

/** Adventure and the game read hex as a number, so `#f80` is `#000f80`. */
export function gameColor(word: string): string | undefined {
  if (word[0] !== '#') return namedColor(word);
  if (/^#[0-9a-f]{6}$/i.test(word)) return word.toLowerCase();
  return /^#[0-7]?[0-9a-f]{1,7}$/i.test(word)
    ? `#${word.slice(1).toLowerCase().padStart(6, '0').slice(-6)}`
    : undefined;
}

export const MINIMESSAGE: TagSyntax = {
  tags: byName([...LOOK_TAGS, ...SHADOW_TAGS, ...GAME_TAGS]),
  forgiving: false,
  color: gameColor,
  textReader: (source, builder, options) => {
    const hasEscapes = source.includes('\\');
    return (from, to) => {
      options.onLiteral?.(source, from, to);
      builder.add(hasEscapes ? unescapeText(source.slice(from, to)) : source.slice(from, to));
    };
  },
};

export const readMiniMessage = (input: string, options: ParseOptions): Run[] =>
  readTags(withStraightQuotes(input), MINIMESSAGE, options);
