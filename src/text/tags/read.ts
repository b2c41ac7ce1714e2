import { checkDepth } from '../limits.ts';
import type { ParseOptions } from '../options.ts';
import type { Run } from '../run.ts';
import { RunBuilder } from './builder.ts';
import { colorTag } from './look-tags.ts';
import { scanTags, type Token } from './scan.ts';
import type { Tag, TagContext, TagKind } from './tag.ts';

/** Reads `source` from `from` to `to`, a stretch with no tags in it, into the builder it was made for. */
export type TextReader = (from: number, to: number) => void;

/** What sets one dialect of angle-bracket tags apart from another. */
export interface TagSyntax {
  readonly tags: ReadonlyMap<string, TagKind>;
  /** See `scanTags`. */
  readonly forgiving: boolean;
  color(word: string): string | undefined;
  textReader(source: string, builder: RunBuilder, options: ParseOptions): TextReader;
}

export const unescapeText = (text: string): string => (text.includes('\\') ? text.replace(/\\([<\\])/g, '$1') : text);

const withWholeArgument = (token: Token, source: string): Token => ({
  ...token,
  kind: 'open',
  args: [source.slice(token.from + `<${token.name}:`.length, token.to - 1)],
});

function apply(builder: RunBuilder, { name, args, kind }: Token, tag: Tag): void {
  if (tag.reset) builder.reset();
  else if (tag.content) builder.add(tag.content);
  if (kind === 'open' && !tag.lone && !tag.reset) builder.open(name, args, tag);
}

export function readTags(source: string, syntax: TagSyntax, options: ParseOptions, depth = 0): Run[] {
  checkDepth(depth);
  const builder = new RunBuilder(options.base);
  const readText = syntax.textReader(source, builder, options);
  const context: TagContext = {
    color: syntax.color,
    itemData: options.itemData,
    read: (text) => readTags(text, syntax, options.base ? { ...options, base: undefined } : options, depth + 1),
  };

  let textFrom = 0;
  for (const token of scanTags(source, syntax.forgiving)) {
    const { name, args } = token;
    const isHex = name.startsWith('#');
    const kind = isHex ? undefined : syntax.tags.get(name);
    if (kind === undefined && !isHex) continue;
    if (token.from > textFrom) readText(textFrom, token.from);
    textFrom = token.from;

    if (token.kind === 'close') {
      if (name === 'reset' || builder.close(name, args)) textFrom = token.to;
      continue;
    }
    const opener = kind?.takesAddress ? withWholeArgument(token, source) : token;
    const tag = kind ? kind.make(opener.args, context) : colorTag(syntax.color(name));
    if (tag === undefined) continue;
    apply(builder, opener, tag);
    textFrom = token.to;
  }
  if (textFrom < source.length) readText(textFrom, source.length);
  return builder.finish();
}
