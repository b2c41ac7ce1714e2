// The log shows a player as the game does: with their team's prefix and suffix, which can hold anything.

import { isPlayerName, NAME } from '../../text/player-names.ts';
import type { Roster } from './roster.ts';

const MAX_SHOWN = 128;
const BRACKETED = /\[[^\]]*\]|\([^)]*\)|<[^>]*>|\{[^}]*\}|【[^】]*】|«[^»]*»/g;
const WORD = new RegExp(`(?<![\\p{L}\\p{N}_])${NAME}(?![\\p{L}\\p{N}_])`, 'gu');

// What stands between a sender and their words in commands, feedback and the private channels of chat plugins.
const ARROW = /[-=]>|<-|[\u2190-\u21ff➜➡➔]/;
const SEPARATOR = /[:：✉@]|<</;
const SPEECH_MARK = /[>»›▶►]|\S +\S+ *\|/;
// "Al was electrocuted by" is a sentence, and "Friend of" is a title.
const SENTENCE = /\S +(?!(?:of|the|de|la|von|van) )\p{Ll}{2,} /u;

export interface Named {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

const blanked = (text: string): string => text.replace(BRACKETED, (tag) => ' '.repeat(tag.length));

/** The words outside brackets that could be names, in order. */
export function namesIn(shown: string, roster: Roster): Named[] {
  return Array.from(blanked(shown.slice(0, MAX_SHOWN)).matchAll(WORD), ({ 0: word, index }) => {
    // In "VIP-Al" the dash is the prefix's; in ".Al" the dot is Floodgate's.
    const name = !roster.has(word) && roster.has(word.slice(1)) && /^\W/.test(word) ? word.slice(1) : word;
    return { name, start: index + word.length - name.length, end: index + word.length };
  });
}

/** Who is meant, where the line's shape already shows that this is a player: between the `<` and `>` of chat. */
export function speakerOf(shown: string, roster: Roster): string | undefined {
  if (roster.has(shown) || isPlayerName(shown)) return shown;
  const names = namesIn(shown, roster);
  const shownBefore = names.find(({ name }) => roster.isShownAs(name, shown));
  if (shownBefore) return shownBefore.name;
  // "<Al -> Bo> psst" and "<Al to Bo> psst" are a plugin's private messages.
  const online = names.filter(({ name }) => roster.has(name));
  if (ARROW.test(`${shown}>`) || (online.length > 1 && online[0]?.start === 0)) return undefined;
  // A prefix with no space after it runs into the name.
  const glued = (): string | undefined =>
    roster.players
      .map(({ name }) => name)
      .filter((name) => shown.includes(name))
      .sort((a, b) => b.length - a.length)[0];
  return online.at(-1)?.name ?? glued() ?? names.at(-1)?.name;
}

/** Whether what stands around a name is a team's decoration, and not the rest of some other message. */
export function isDecoration(prefix: string, suffix: string): boolean {
  const around = `${prefix} ${suffix}`.replace(/«[^»]*»/g, '«');
  const isMessage =
    ARROW.test(around) || SEPARATOR.test(around) || SPEECH_MARK.test(around) || SENTENCE.test(blanked(prefix));
  const isInsideBracket = blanked(prefix).includes('[');
  return !isMessage && !isInsideBracket && !/[\p{L}\p{N}|]/u.test(blanked(suffix));
}

/**
 * Who is meant, where only the words that follow suggest a player. Nothing unless it is a name and its decoration.
 * In a join or a leave that the roster expects, any decoration will do.
 */
export function subjectOf(shown: string, roster: Roster, isPassage = false): string | undefined {
  if (roster.has(shown) || isPlayerName(shown)) return shown;
  if (shown.length > MAX_SHOWN) return undefined;
  const names = namesIn(shown, roster);
  const shownBefore = names.find(({ name }) => roster.isShownAs(name, shown));
  if (shownBefore) return shownBefore.name;

  const subject = names.find(({ name }) => roster.has(name)) ?? names.at(-1);
  if (subject && isPassage && roster.expects(subject.name)) return subject.name;
  // In "[Staff] [Al] Bo died because of xray", Al is speaking.
  if (Array.from(shown.matchAll(BRACKETED), ([tag]) => tag.slice(1, -1)).some((tag) => roster.has(tag)))
    return undefined;
  return subject && isDecoration(shown.slice(0, subject.start), shown.slice(subject.end)) ? subject.name : undefined;
}
