import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { ServerOn } from '../config/config.ts';
import { fileRefusal } from '../system/files.ts';
import type { Log } from '../system/log.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { FolderFeed } from './log/feed.ts';
import { hidesTeamPrefixes } from './paper.ts';
import { pingVersion } from './ping.ts';
import { readProperties } from './properties.ts';
import type { Address, Login } from './rcon.ts';
import type { Keeping, Reach } from './reach.ts';
import { RemoteConsole } from './remote-console.ts';
import { Tickets } from './tickets.ts';

// A server that has never been started has only some of these.
const SIGNS_OF_A_SERVER = /^(?:server\.properties|eula\.txt|.*\.jar)$/;
const RCON_KEYS = ['enable-rcon', 'rcon.password'];

/** Refuses a folder that is not a server's. `setting` names where the owner wrote it. */
export async function checkFolder(dir: string, setting: string): Promise<void> {
  const cure = `Set ${setting} to the folder that holds server.properties.`;
  const names = await readdir(dir).catch((error: unknown) => {
    throw new Refusal(`${fileRefusal('open the server folder', dir, error).message} ${cure}`);
  });
  if (names.some((name) => SIGNS_OF_A_SERVER.test(name)) || existsSync(join(dir, 'logs', 'latest.log'))) return;

  const near = [dirname(dir), ...names.map((name) => join(dir, name))].find((each) =>
    existsSync(join(each, 'server.properties')),
  );
  throw new Refusal(`${dir} is not a Minecraft server's folder. ${cure}${near ? ` Did you mean ${near}?` : ''}`);
}

function hostOf(properties: Map<string, string> | undefined, { rcon }: ServerOn<'folder'>): string {
  const bound = properties?.get('server-ip')?.trim();
  return rcon.host ?? (bound && bound !== '0.0.0.0' && bound !== '::' ? bound : '127.0.0.1');
}

/** The end of a message, if a key is nearly one of RCON's. The server ignores such a key without a word. */
function slipIn(properties: Map<string, string> | undefined): string {
  for (const key of properties?.keys() ?? []) {
    const hint = RCON_KEYS.includes(key) ? '' : didYouMean(key, RCON_KEYS);
    if (hint) return ` The server ignores ${key} there.${hint}`;
  }
  return '';
}

/** Where RCON listens. Read afresh for each attempt, so that mending server.properties needs no restart of Herald. */
export async function rconOf(server: ServerOn<'folder'>): Promise<Login> {
  const properties = await readProperties(server.dir);
  const file = join(server.dir, 'server.properties');
  const password = server.rcon.password ?? properties?.get('rcon.password');
  const isOff = properties?.get('enable-rcon')?.trim().toLowerCase() !== 'true' && server.rcon.password === undefined;
  if (isOff || !password) {
    throw new Refusal(
      `RCON is ${isOff ? 'switched off' : 'without a password'}, so nothing can be sent to the game. ` +
        `Set enable-rcon=true and an rcon.password in ${file}, then restart the server.${slipIn(properties)}`,
    );
  }
  return {
    host: hostOf(properties, server),
    port: server.rcon.port ?? (Number(properties?.get('rcon.port')) || 25575),
    password,
  };
}

/** Where players connect, if server.properties says. */
export async function gameAddressOf(server: ServerOn<'folder'>): Promise<Address | undefined> {
  const properties = await readProperties(server.dir);
  const port = Number(properties?.get('server-port'));
  return port ? { host: hostOf(properties, server), port } : undefined;
}

async function isNewToWorld(dir: string, uuid: string): Promise<boolean | undefined> {
  const world = join(dir, (await readProperties(dir))?.get('level-name') ?? 'world');
  const folders = [join(world, 'playerdata'), join(world, 'players', 'data')].filter((folder) => existsSync(folder));
  return folders.length === 0 ? undefined : !folders.some((folder) => existsSync(join(folder, `${uuid}.dat`)));
}

type FolderReach = Required<Reach> & { readonly feed: FolderFeed; readonly console: RemoteConsole };

/** A server on this machine: its log file, and RCON as its server.properties says. */
export async function reachFolder(
  server: ServerOn<'folder'>,
  { store, dataDir }: Keeping,
  log: Log,
): Promise<FolderReach> {
  return {
    feed: await FolderFeed.open(server, store, log),
    console: new RemoteConsole(server.name, () => rconOf(server), new Tickets(dataDir, server.key), log),
    version: async () => {
      const address = await gameAddressOf(server);
      return address && pingVersion(address);
    },
    isNewToWorld: (uuid) => isNewToWorld(server.dir, uuid),
    prefixAdvice: () => hidesTeamPrefixes(server.dir),
  };
}
