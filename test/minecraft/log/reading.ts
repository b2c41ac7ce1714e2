import { parseConfig } from '../../../src/config/config.ts';
import { entryOf, withoutCodes } from '../../../src/minecraft/log/header.ts';
import { LogReader } from '../../../src/minecraft/log/reader.ts';

export const HEADER = '[12:00:00] [Server thread/INFO]: ';

const patterns = new Map();

/** The event of the last of some lines, or null. Without `online`, Herald does not know who is. */
export function eventOf(lines, { online, config = '' } = {}) {
  if (!patterns.has(config)) patterns.set(config, parseConfig(config, {}).patterns);
  const reader = new LogReader(patterns.get(config));
  if (online) reader.roster.check(online.map((name) => ({ name, uuid: name })));
  const events = [lines].flat().map((line) => {
    const entry = entryOf(line);
    return entry && reader.read(entry);
  });
  const event = events.at(-1);
  return event ? { ...event, text: event.text && withoutCodes(event.text) } : null;
}
