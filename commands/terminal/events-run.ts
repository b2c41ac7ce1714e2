import { resolve, sep } from 'node:path';
import { loadConfig } from '../../src/config/config.ts';
import { readEnvironment } from '../../src/config/settings.ts';
import { LineDecoder } from '../../src/minecraft/log/decoder.ts';
import { linesOf, unzipped } from '../../src/minecraft/log/file.ts';
import { entryOf, withoutCodes } from '../../src/minecraft/log/header.ts';
import { looksLikeChat } from '../../src/minecraft/log/hint.ts';
import { LogReader } from '../../src/minecraft/log/reader.ts';
import { isHidden, withoutHidden } from '../../src/relay/hide.ts';
import { isBlocked } from '../../src/relay/person.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { decodeSaved, utf16Of } from '../../src/text/saved.ts';
import { readInputFile } from './input.ts';

async function readLog(path: string): Promise<Buffer> {
  const bytes = await unzipped(await readInputFile(path)).catch((cause: unknown) => {
    throw cause instanceof Refusal
      ? cause
      : new Refusal(`${path} is a damaged .gz file, or holds more than 512 MiB.`, { cause });
  });
  // As PowerShell saves a console, or an editor a copy.
  if (utf16Of(bytes)) return Buffer.from(await decodeSaved(bytes));
  return bytes.subarray(0, 3).equals(Buffer.from('\ufeff')) ? bytes.subarray(3) : bytes;
}

export async function printEvents(path: string): Promise<void> {
  const config = await loadConfig(await readEnvironment(process.env));
  const [only, ...others] = config.servers;
  const server =
    config.servers.find(({ dir }) => resolve(path).startsWith(dir + sep)) ?? (others.length === 0 ? only : undefined);
  const reader = new LogReader(server?.patterns ?? config.patterns);
  const decoder = new LineDecoder(server?.encoding);
  const unclaimed: number[] = [];
  let [line, withHeader] = [0, 0];

  for (const { bytes } of linesOf(await readLog(path))) {
    line++;
    const entry = entryOf(decoder.decode(bytes));
    if (!entry) continue;
    withHeader++;
    const event = reader.read(entry);
    if (!event && !reader.ignores(entry) && looksLikeChat(entry, reader.roster)) unclaimed.push(line);
    if (!event || isBlocked(event, config)) continue;

    const { type, player, text } = event;
    if (player !== undefined && isHidden({ name: player, uuid: reader.roster.uuidOf(player) }, config)) continue;
    const shown = text && withoutCodes(type === 'death' ? withoutHidden(text, reader.roster.players, config) : text);
    console.log(JSON.stringify({ line, type, player, text: shown }));
  }

  if (line > 0 && withHeader === 0)
    console.error(
      `No line of ${path} starts like a server's, as in "[12:00:00] [Server thread/INFO]: ". Is it the right file?`,
    );
  if (unclaimed.length > 0) {
    const lines = `${unclaimed.slice(0, 5).join(', ')}${unclaimed.length > 5 ? ` and ${unclaimed.length - 5} more` : ''}`;
    console.error(
      `Hint: some lines look like chat, but no pattern claims them (line ${lines}). If everybody in the game sees them, ` +
        'add a pattern to herald.yml, such as:\n  patterns:\n    - template: "[{rank}] {player}: {message}"',
    );
  }
}
