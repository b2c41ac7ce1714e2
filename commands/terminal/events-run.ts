import { resolve, sep } from 'node:path';
import { loadConfig } from '../../src/config/config.ts';
import { readEnvironment } from '../../src/config/settings.ts';
import { unzipped } from '../../src/minecraft/log/file.ts';
import { withoutCodes } from '../../src/minecraft/log/header.ts';
import { Survey, USUAL_HEADER } from '../../src/minecraft/log/survey.ts';
import { isHidden, withoutHidden } from '../../src/relay/hide.ts';
import { isBlocked } from '../../src/relay/person.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { decodeSaved, utf16Of } from '../../src/text/saved.ts';
import { readInputFile } from './input.ts';

const [LF, CR] = [0x0a, 0x0d];

async function readLog(path: string): Promise<Buffer> {
  const bytes = await unzipped(await readInputFile(path)).catch((cause: unknown) => {
    throw cause instanceof Refusal
      ? cause
      : new Refusal(`${path} is a damaged .gz file, or holds more than 512 MiB.`, { cause });
  });
  // As PowerShell saves a console, or an editor a copy.
  if (utf16Of(bytes)) return Buffer.from(await decodeSaved(bytes));
  const text = bytes.subarray(0, 3).equals(Buffer.from('\ufeff')) ? bytes.subarray(3) : bytes;
  // A console writes a carriage return inside a line, so one ends a line only where nothing else does.
  return text.subarray(0, -1).includes('\n') ? text : Buffer.from(text.map((byte) => (byte === CR ? LF : byte)));
}

export async function printEvents(path: string): Promise<void> {
  const config = await loadConfig(await readEnvironment(process.env));
  const [only, ...others] = config.servers;
  const server =
    config.servers.find((each) => each.kind === 'folder' && resolve(path).startsWith(each.dir + sep)) ??
    (others.length === 0 ? only : undefined);
  const survey = new Survey(server ?? config);
  const { reader } = survey;

  for (const event of survey.events(await readLog(path))) {
    const { line, type, player, text } = event;
    if (event.type !== 'death' && isBlocked(event, config)) continue;
    if (player !== undefined && isHidden({ name: player, uuid: reader.roster.uuidOf(player) }, config)) continue;
    const shown = text && withoutCodes(type === 'death' ? withoutHidden(text, reader.roster.players, config) : text);
    console.log(JSON.stringify({ line, type, player, text: shown }));
  }

  if (survey.isForeign)
    console.error(`No line of ${path} starts like a server's, as in "${USUAL_HEADER}". Is it the right file?`);
  if (survey.unclaimed) {
    console.error(
      `Hint: some lines look like chat, but no pattern claims them (${survey.unclaimed}). If everybody in the game sees them, ` +
        'add a pattern to herald.yml, such as:\n  patterns:\n    - template: "[{rank}] {player}: {message}"',
    );
  }
}
