// The lines that the game itself writes for what everybody sees.

import { isPlayerName } from '../../text/player-names.ts';
import { DEATH } from './deaths.ts';
import type { GameEvent } from './event.ts';
import { type Entry, rawBetween } from './header.ts';
import type { Roster } from './roster.ts';
import { isDecoration, namesIn, speakerOf, subjectOf } from './shown-name.ts';

export interface Reading {
  readonly event: GameEvent;
  /** The player's name with its decoration. */
  readonly shown?: string;
  /** The line is this event only if its player is online: it could as well be a plugin's. */
  readonly ifOnline?: boolean;
}

export const UNSIGNED = '[Not Secure] ';
const CONSOLE_NAMES = ['Server', 'Rcon'];

// The first phrase in a line decides. What follows a death's can be a named mob or item, which players choose.
const NOTICE = new RegExp(
  ` (?:(?<death>${DEATH})|(?:\\(formerly known as (?<formerly>\\S+)\\) )?(?<join>joined the game)|(?<leave>left the game)` +
    '|has (?:made the advancement|reached the goal|completed the challenge|just earned the achievement) \\[(?<title>.*)\\])$',
);

/** Where the bracket that opens `text` closes, if a space follows it there. */
function closing(text: string, open: string, close: string): number | undefined {
  let depth = 0;
  for (let index = 0; text[0] === open && index < text.length; index++) {
    if (text[index] === open) depth++;
    if (text[index] === close && --depth <= 0 && (text[index + 1] ?? ' ') === ' ') return index;
  }
  return undefined;
}

function speech(entry: Entry, roster: Roster): Reading | undefined {
  const start = entry.body.startsWith(UNSIGNED) ? UNSIGNED.length : 0;
  const body = entry.body.slice(start);
  const said = (type: GameEvent['type'], player: string, from: number): GameEvent => ({
    type,
    player,
    text: rawBetween(entry, start + from),
  });

  const firstEnd = body.startsWith('<') ? body.indexOf('> ') : -1;
  if (firstEnd > 0) {
    // A title can hold brackets ("<<Admin> Bo> hi"), but the words after a known name must never close one ("I <3 U").
    const isKnown = roster.has(speakerOf(body.slice(1, firstEnd), roster) ?? '');
    const end = isKnown ? firstEnd : (closing(body, '<', '>') ?? firstEnd);
    const shown = body.slice(1, end);
    const player = speakerOf(shown, roster);
    return player === undefined ? undefined : { event: said('chat', player, end + 2), shown };
  }

  const sayEnd = closing(body, '[', ']');
  if (sayEnd !== undefined) {
    const shown = body.slice(1, sayEnd);
    // "[To Al] …" is a plugin's private message; a team's prefix starts with a bracket or a symbol, or has been seen.
    const player = subjectOf(shown, roster);
    const isPlain =
      player !== undefined && (shown.startsWith(player) || !/^\p{L}/u.test(shown) || roster.isShownAs(player, shown));
    if (isPlain) return { event: said('say', player, sayEnd + 2), ifOnline: !CONSOLE_NAMES.includes(shown) };
  }

  if (body.startsWith('* ')) {
    const rest = body.slice(2);
    const names = namesIn(rest, roster);
    const actor =
      names.find(({ name, start }) => roster.has(name) && isDecoration(rest.slice(0, start), '')) ?? names[0];
    if (!actor || !isDecoration(rest.slice(0, actor.start), '')) return undefined;
    const suffix = roster.suffixAt(actor.name, rest);
    return {
      event: said('emote', actor.name, 3 + actor.end + suffix),
      ifOnline: roster.isComplete && !CONSOLE_NAMES.includes(actor.name),
    };
  }
  return undefined;
}

function notice(entry: Entry, roster: Roster): Reading | undefined {
  const match = NOTICE.exec(entry.body);
  if (!match?.groups) return undefined;
  const { death, formerly, join, leave, title } = match.groups;
  const shown = entry.body.slice(0, match.index);
  const player = subjectOf(shown, roster, Boolean(join ?? leave));
  if (player === undefined || shown.startsWith(UNSIGNED)) return undefined;

  if (death) {
    // "Watchdog died" is not a death, nor "Connection was killed by peer",
    // but a plugin will hardly say that something "was slain by" another.
    const isTelling = isPlayerName(shown) && death.split(' ').length > 2 && !/^(?:died|was killed)/.test(death);
    return { event: { type: 'death', player, text: entry.raw }, shown, ifOnline: roster.isComplete && !isTelling };
  }
  if (title !== undefined) return { event: { type: 'advancement', player, text: title }, shown };
  return { event: { type: join ? 'join' : 'leave', player, ...(formerly && { formerly }) }, shown };
}

function lifecycle({ body }: Entry): Reading | undefined {
  if (/^Done \([\d.,]+s\)! For help, type "help"|^Server started\.$/.test(body)) return { event: { type: 'start' } };
  if (/^Stopping server(?:\.\.\.)?$/.test(body)) return { event: { type: 'stop' } };
  // Bedrock's own server, whose names can have spaces.
  const [, left, player] = /^Player (dis)?connected: ([^,]+), xuid: /.exec(body) ?? [];
  return player === undefined ? undefined : { event: { type: left ? 'leave' : 'join', player } };
}

/** What a line of the game's could mean, likeliest first. */
export function vanillaReadings(entry: Entry, roster: Roster): Reading[] {
  const spoken = speech(entry, roster);
  const noticed = lifecycle(entry) ?? notice(entry, roster);
  if (!spoken || !noticed) return [spoken ?? noticed ?? []].flat();

  // "<Admin> Bo joined the game" is Admin's chat, unless there is no Admin and that is how Bo is shown.
  const { event, shown = '' } = noticed;
  const isPrefix = roster.expects(event.player ?? '') || roster.isShownAs(event.player ?? '', shown);
  return isPrefix && !roster.has(spoken.event.player ?? '') && spoken.event.type === 'chat'
    ? [noticed]
    : [spoken, noticed];
}
