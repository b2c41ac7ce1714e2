import { open } from 'node:fs/promises';
import { join } from 'node:path';
import type { ServerConfig, ServerOn } from '../../../src/config/config.ts';
import { checkFolder, gameAddressOf, rconOf } from '../../../src/minecraft/folder.ts';
import { liveFile } from '../../../src/minecraft/log/file.ts';
import { Survey, USUAL_HEADER } from '../../../src/minecraft/log/survey.ts';
import { hidesTeamPrefixes } from '../../../src/minecraft/paper.ts';
import { pingVersion } from '../../../src/minecraft/ping.ts';
import { fileRefusal } from '../../../src/system/files.ts';
import { counted } from '../../../src/text/counted.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { isAtLeast } from '../../../src/text/version.ts';
import { checkRcon } from './rcon.ts';
import { checkAgent, checkPanel } from './remote.ts';
import { type Finding, fail, ok, type Report, skip, warn } from './report.ts';

/** From the start of the log, which names the version. A busy day's chat is a tenth of this. */
const MOST_LOG_BYTES = 16 * 2 ** 20;

interface Reading {
  readonly survey: Survey;
  readonly chatLines: number;
}

async function readStart(path: string): Promise<Buffer> {
  const handle = await open(path);
  try {
    const file = await liveFile(handle);
    return await file.read(0, Math.min(file.size, MOST_LOG_BYTES));
  } finally {
    await handle.close();
  }
}

async function checkLog(server: ServerOn<'folder'>): Promise<Finding<Reading>> {
  const path = join(server.dir, 'logs', 'latest.log');
  const bytes = await readStart(path).catch((error: unknown) => fileRefusal('read', path, error));
  if (bytes instanceof Refusal) return fail(`${bytes.message} Start the server once, and let this user read its logs.`);
  const survey = new Survey(server);
  const chatLines = [...survey.events(bytes)].filter(({ type }) => type === 'chat').length;
  if (!survey.isForeign) return ok(path, { survey, chatLines });
  return fail(`No line of ${path} starts like "${USUAL_HEADER}". Restore the server's usual log format.`);
}

function checkChat({ survey: { unclaimed }, chatLines }: Reading): Finding {
  const recognised = `${counted(chatLines, 'line')} recognised`;
  if (unclaimed === undefined)
    return chatLines > 0 ? ok(recognised) : skip('The log has no chat yet. Say something in the game, and ask again.');
  const text =
    `${recognised}, and others look like a chat plugin's (${unclaimed}). ` +
    'If everybody in the game sees those, add a preset or a pattern to herald.yml, as herald.example.yml shows.';
  // Beside chat that is recognised, they may be a staff channel that is rightly left alone.
  return chatLines > 0 ? warn(text) : fail(text);
}

async function checkVersion(server: ServerOn<'folder'>, logged: string | undefined): Promise<Finding> {
  const address = await gameAddressOf(server);
  const version = server.version ?? logged ?? (address && (await pingVersion(address)));
  if (version === undefined)
    return warn(`Neither the log nor the server list tells it. Set servers.${server.name}.version in herald.yml.`);
  if (isAtLeast(version, '1.13')) return ok(version);
  return warn(`${version} cannot list players with their UUIDs, or show titles as team prefixes. Those need 1.13.`);
}

async function checkPrefixes({ dir, titles }: ServerOn<'folder'>): Promise<Finding> {
  if (titles.show !== 'team') return ok(`Titles are not team prefixes here (show: ${titles.show})`);
  const advice = await hidesTeamPrefixes(dir);
  return advice ? warn(advice) : ok("No setting of Paper's hides team prefixes in chat");
}

export async function checkServer(report: Report, server: ServerConfig): Promise<void> {
  if (server.kind === 'panel') return checkPanel(report, server);
  if (server.kind === 'agent') return checkAgent(report, server);
  const isThere = await report.check('Server', async () => {
    await checkFolder(server.dir, server.setting);
    return ok(`${server.name}, in ${server.dir}`, true);
  });
  if (!isThere) return;
  const reading = await report.check('  Log', () => checkLog(server));
  await report.check('  Chat', () => (reading ? checkChat(reading) : skip('Mend the line above first.')));
  await report.check('  RCON', async () => checkRcon(await rconOf(server)));
  await report.check('  Version', () => checkVersion(server, reading?.survey.reader.version));
  await report.check('  Prefixes', () => checkPrefixes(server));
}
