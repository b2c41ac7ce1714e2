import type { Decoration } from '../../run.ts';
import { endOf } from '../../sticky.ts';

/** Markers that come in pairs, and how Discord finds the second one. All the patterns are sticky. */
interface Pair {
  readonly effect: Decoration | 'code' | 'block';
  readonly opener: RegExp;
  /** Matches up to the first place where the closer could stand. */
  readonly body: RegExp;
  readonly closer: RegExp;
}

const PAIRS: readonly Pair[] = [
  { effect: 'italic', opener: /\*(?=\S)/y, body: /(?:\*\*|\\.|[^*\\])*/sy, closer: /(?<=\S)\*/y },
  { effect: 'italic', opener: /(?<![^\W_])_/y, body: /(?:__|\\.|[^_\\])*/sy, closer: /_(?!\w)/y },
  { effect: 'bold', opener: /\*\*/y, body: /(?:\\.|[^*\\]|\*(?!\*(?!\*)))*/sy, closer: /\*\*/y },
  { effect: 'underlined', opener: /__/y, body: /(?:\\.|[^_\\]|_(?!_(?!_)))*/sy, closer: /__/y },
  { effect: 'strikethrough', opener: /~~/y, body: /(?:\\.|[^~\\]|~(?!~))*/sy, closer: /~~/y },
  { effect: 'obfuscated', opener: /\|\|/y, body: /(?:\\.|[^|\\]|\|(?!\|))*/sy, closer: /\|\|/y },
  { effect: 'block', opener: /```/y, body: /(?:[^`]|`(?!``))*/y, closer: /```/y },
  { effect: 'code', opener: /``(?!`)/y, body: /(?:[^`]|`(?!`))*/y, closer: /``/y },
  { effect: 'code', opener: /`/y, body: /[^`]*/y, closer: /`/y },
];

export interface Paired {
  readonly effect: Pair['effect'];
  readonly inside: string;
  readonly end: number;
}

/** Finds pairs in one text, from left to right. Where several start at one place, the longest wins. */
export function pairFinder(
  text: string,
  isAllowed: (effect: Pair['effect']) => boolean,
): (at: number) => Paired | undefined {
  // A search that failed would fail at the same place from any start before it. Not repeating it keeps time linear.
  const failedAt = new Map<Pair, number>();
  return (at) => {
    let longest: Paired | undefined;
    for (const pair of PAIRS) {
      const start = endOf(pair.opener, text, at);
      if (start === undefined || start <= (failedAt.get(pair) ?? 0) || !isAllowed(pair.effect)) continue;
      const stop = endOf(pair.body, text, start) ?? start;
      const end = stop > start ? endOf(pair.closer, text, stop) : undefined;
      if (end === undefined) failedAt.set(pair, stop);
      else if (end > (longest?.end ?? 0)) longest = { effect: pair.effect, inside: text.slice(start, stop), end };
    }
    return longest;
  };
}
