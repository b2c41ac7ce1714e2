import { typedColor } from './dialects/auto.ts';
import { ADDRESSES, AMPERSAND_CODES, ANSI_CODES, type Code, codeReader, SECTION_CODES } from './dialects/codes.ts';
import { codePattern } from './dialects/legacy.ts';
import { PastLimit } from './limits.ts';
import type { Run } from './run.ts';
import { plainText } from './spell.ts';
import { LOOK_TAGS } from './tags/look-tags.ts';
import { readTags, type TagSyntax } from './tags/read.ts';
import { byName } from './tags/tag.ts';

const CODE_STARTS_WORD = new RegExp(String.raw`(?:^|[\s>([]|§.)${codePattern('&')}\s*\S`);

/** `R&D`, `Q&A`, `D&D`. */
const ABBREVIATIONS: Code = { pattern: String.raw`\b[A-Z]&[A-Z]s?\b(?!&)`, read: (word) => word.length };

const WITH_TAGS: TagSyntax = {
  tags: byName(LOOK_TAGS),
  forgiving: true,
  color: typedColor,
  textReader: codeReader([SECTION_CODES, ANSI_CODES]),
};
const WITH_TAGS_AND_CODES: TagSyntax = {
  ...WITH_TAGS,
  textReader: codeReader([SECTION_CODES, ANSI_CODES, ADDRESSES, ABBREVIATIONS, AMPERSAND_CODES]),
};
const AS_TYPED: TagSyntax = { ...WITH_TAGS, tags: new Map(), color: () => undefined };

/**
 * A player's message, from a log line. `§` and ANSI codes come from the server and always count. `typed` says whether
 * the player's own &-codes and tags do; under `auto`, &-codes count once one of them starts a word. Only colours and
 * decorations can be typed: every other tag stays as it is.
 */
export function readChat(message: string, typed: 'auto' | 'always' | 'never'): Run[] {
  if (typed !== 'never') {
    const hasCodes = typed === 'always' || CODE_STARTS_WORD.test(message);
    try {
      const runs = readTags(message, hasCodes ? WITH_TAGS_AND_CODES : WITH_TAGS, {});
      // Someone who says only "<red>" is talking about the tag.
      if (plainText(runs).trim() !== '') return runs;
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
    }
  }
  return readTags(message, AS_TYPED, {});
}
