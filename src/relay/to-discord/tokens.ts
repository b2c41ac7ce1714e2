// `@name` and `:emoji:`, which stay words in a picture and become Discord's tokens in markdown.

import type { Directory } from '../../discord/directory.ts';
import { type Match, replaceMatches } from '../../template/rewrite.ts';
import { format } from '../../text/format.ts';
import type { Run } from '../../text/run.ts';

const MOST_PINGS = 3;
const WORD = /(?<![\p{L}\p{N}_@<])@(?!(?:everyone|here)\b)([\p{L}\p{N}_.]*[\p{L}\p{N}_])|(?<!<a?):(\w{2,32}):/gu;
const TOKEN = /^<(?:@|a?:\w+:)\d+>$/;

export type Lookup = Pick<Directory, 'emoji' | 'member'>;

function* find(text: string): Iterable<Match> {
  for (const match of text.matchAll(WORD))
    yield { start: match.index, end: match.index + match[0].length, groups: [...match] };
}

/** Marks the words that name a member or an emoji. The token rides in `insertion`, which no player can set. */
export async function withTokens(
  runs: readonly Run[],
  directory: Lookup,
  mayPing: boolean,
): Promise<{ runs: readonly Run[]; pings: string[] }> {
  const rule = { find, sparesAddresses: true };
  const names = new Set<string>();
  replaceMatches(
    runs,
    rule,
    ({ groups: [, name] }) => void (name && mayPing && names.size < MOST_PINGS && names.add(name)),
  );
  const ids = new Map(await Promise.all([...names].map(async (name) => [name, await directory.member(name)] as const)));

  const marked = replaceMatches(runs, rule, ({ groups: [text = '', name, emoji] }) => {
    const id = name && ids.get(name);
    const insertion = id ? `<@${id}>` : emoji && directory.emoji(emoji);
    // Its own colour keeps it one run under a gradient.
    return insertion ? [{ text, insertion, color: '#7289da' }] : undefined;
  });
  return { runs: marked, pings: [...ids.values()].flatMap((id) => id ?? []) };
}

export function markdownOf(runs: readonly Run[]): string {
  return format(runs, 'markdown', {
    verbatim: ({ insertion = '' }) => (TOKEN.test(insertion) ? insertion : undefined),
  }).trim();
}
