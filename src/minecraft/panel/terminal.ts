// A panel types each command into the server's terminal, which echoes it and wraps it. Wings then makes a line of each
// piece, and a piece of somebody's text must never pass for a line of the log.

import { Refusal } from '../../text/refusal.ts';

/** A terminal cuts a longer line short. */
const MAX_BYTES = 4000;
/** In these, people's words are inside JSON strings. */
const SHOWS_TEXT = /^(?:execute .* run )?(?:tellraw|title) /;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The command as it is safe to type. A header needs a time of day, so each in a text has a colon escaped. */
export function typed(command: string): string {
  const safe = SHOWS_TEXT.test(command) ? command.replace(/[\x7f-\x9f]|(?<=\d\d):(?=\d\d:\d\d)/g, escaped) : command;
  const bytes = Buffer.byteLength(safe);
  if (bytes > MAX_BYTES) throw new Refusal(`That command is ${bytes} bytes long, and a panel takes ${MAX_BYTES}.`);
  if (/\p{Cc}/u.test(safe)) throw new Refusal('A command for a panel cannot hold a line break or a control character.');
  if (/\d\d:\d\d:\d\d.*INFO\]/.test(safe)) throw new Refusal("A command for a panel cannot hold a log line's header.");
  return safe;
}
