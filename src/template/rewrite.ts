// Emojis, replacements and tags: an owner's changes to what people say.

import { outlineOf, sliceRuns } from '../text/cut.ts';
import type { Run } from '../text/run.ts';
import { mergeRuns, styleOf, withBase } from '../text/runs.ts';

export type Direction = 'to-discord' | 'to-game';

export interface Match {
  readonly start: number;
  readonly end: number;
  /** The whole match first. */
  readonly groups: readonly string[];
}

export interface Message {
  readonly sender: string;
  /** The names of the players who will read it. */
  readonly online: readonly string[];
}

export interface Sound {
  readonly player: string;
  readonly sound: string;
}

export interface Rule {
  readonly direction: Direction | 'both';
  /** Leaves addresses alone, in which `:/` is no face. */
  readonly sparesAddresses?: boolean;
  find(text: string): Iterable<Match>;
  /** What stands in place of a match; nothing leaves it as it is. */
  replace(match: Match, message: Message): { runs: readonly Run[]; sound?: Sound } | 'block' | undefined;
}

/**
 * Replaces matches in the words as they are read, so that a change of style hides nothing. A replacement takes the
 * style of the place where it lands.
 */
export function replaceMatches(
  runs: readonly Run[],
  { find, sparesAddresses }: Pick<Rule, 'find' | 'sparesAddresses'>,
  replace: (match: Match) => readonly Run[] | undefined,
): readonly Run[] {
  const text = outlineOf(runs);
  const spared = sparesAddresses ? [...text.matchAll(/https?:\/\/\S+/g)] : [];
  const result: Run[] = [];
  let done = 0;
  for (const match of find(text)) {
    const inAddress = spared.some(
      ({ index, 0: address }) => match.start >= index && match.start < index + address.length,
    );
    const replacement = inAddress || match.start === match.end ? undefined : replace(match);
    if (!replacement) continue;
    const [first = { text: '' }] = sliceRuns(runs, match.start, match.end);
    result.push(...sliceRuns(runs, done, match.start), ...withBase(replacement, styleOf(first)));
    done = match.end;
  }
  return done === 0 ? runs : mergeRuns([...result, ...sliceRuns(runs, done)]);
}

/** The message after each rule in turn, or nothing if one blocks it. */
export function rewrite(
  runs: readonly Run[],
  rules: readonly Rule[],
  direction: Direction,
  message: Message,
): { runs: readonly Run[]; sounds: Sound[] } | undefined {
  const sounds = new Map<string, Sound>();
  let isBlocked = false;

  function apply(before: readonly Run[], rule: Rule): readonly Run[] {
    // A spoiler's words are in its hover.
    const inHovers = before.map((run) =>
      run.hover?.action === 'show_text' && 'text' in run && /^[█\n]+$/.test(run.text)
        ? { ...run, hover: { ...run.hover, runs: apply(run.hover.runs, rule) } }
        : run,
    );
    return replaceMatches(inHovers, rule, (match) => {
      const outcome = rule.replace(match, message);
      if (outcome === 'block') {
        isBlocked = true;
        return undefined;
      }
      if (outcome?.sound) sounds.set(outcome.sound.player, outcome.sound);
      return outcome?.runs;
    });
  }

  const after = rules.filter((rule) => rule.direction === direction || rule.direction === 'both').reduce(apply, runs);
  return isBlocked ? undefined : { runs: after, sounds: [...sounds.values()] };
}
