import { NAME } from '../../text/player-names.ts';
import type { Entry } from './header.ts';
import type { Roster } from './roster.ts';

// Up to a few ranks, a name, a mark, and words.
const CHAT = new RegExp(`^(?:\\[[^\\]:]{1,24}\\] ?|[^\\s:]{1,16} (?:\\| )?){0,3}<?(${NAME}) ?[:>»›▶] \\S`);

/** Whether a line that nothing claims is worth showing to the owner, as chat in a plugin's own format. */
export function looksLikeChat({ body }: Entry, roster: Roster): boolean {
  const name = CHAT.exec(body)?.[1];
  if (name === undefined || / (?:issued server command|lost connection): /.test(body)) return false;
  // With nobody known to be online, only the shape is left to go by: "Preparing spawn area: 5%" is not it.
  return roster.has(name) || (!roster.isComplete && !/^\w+ [a-z]/.test(body.replace(/^(?:\[[^\]]*\] ?)+/, '')));
}
