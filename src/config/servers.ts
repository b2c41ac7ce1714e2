// Where each server of herald.yml is, and so how Herald reaches it.

import { resolve } from 'node:path';
import { Misplaced, type Path } from '../template/scope.ts';
import { type Agent, agentOf, type Panel, panelOf, secretOf } from './remote.ts';
import type { ConfigFile } from './schema.ts';
import type { Environment } from './settings.ts';

export type ServerSource = ConfigFile['servers'][string];

export type Site = {
  /** What is stored about the server goes by this. */
  readonly key: string;
} & (
  | {
      readonly kind: 'folder';
      readonly dir: string;
      /** Where the owner wrote the folder, for messages. */
      readonly setting: string;
      readonly rcon: ServerSource['rcon'];
    }
  | {
      readonly kind: 'panel';
      readonly panel: Panel;
      readonly rcon?: Required<ServerSource['rcon']>;
    }
  | { readonly kind: 'agent'; readonly agent: Agent }
);

function panelsRcon(rcon: ServerSource['rcon'], path: Path): Required<ServerSource['rcon']> | undefined {
  const { host, port = 25575, password } = rcon;
  if (host && password) return { host, port, password };
  if (Object.values(rcon).every((value) => value === undefined)) return undefined;
  throw new Misplaced([...path, 'rcon'], "a panel's server needs both a host and a password here, or no rcon at all.");
}

/** `folder` is that of herald.yml. */
export function siteOf(name: string, source: ServerSource, folder: string, environment: Environment): Site {
  const path = ['servers', name];
  const ways = (['dir', 'panel', 'agent'] as const).filter((way) => source[way] !== undefined);
  if (ways.length > 1) throw new Misplaced(path, `the server ${name} has ${ways.join(' and ')}. Keep one of them.`);

  if (source.agent) {
    const stray = source.encoding === undefined ? Object.keys(source.rcon).length > 0 && 'rcon' : 'encoding';
    if (stray) throw new Misplaced([...path, stray], `${stray} belongs in a herald.yml beside the agent, not here.`);
    const agent = agentOf(source.agent, [...path, 'agent'], environment);
    return { kind: 'agent', key: `agent:${name.toLowerCase()}`, agent };
  }

  const { password } = source.rcon;
  const rcon = { ...source.rcon, password: password && secretOf(password, [...path, 'rcon', 'password'], environment) };
  if (source.panel) {
    const panel = panelOf(source.panel, [...path, 'panel'], environment);
    return { kind: 'panel', key: `panel:${panel.server}`, panel, rcon: panelsRcon(rcon, path) };
  }

  const own = environment.MINECRAFT_DIR;
  const dir = source.dir === undefined ? own && resolve(own) : resolve(folder, source.dir);
  if (!dir)
    throw new Misplaced(path, `the server ${name} needs a dir, a panel or an agent, or MINECRAFT_DIR must be set.`);
  return {
    kind: 'folder',
    key: dir,
    dir,
    setting: source.dir === undefined ? 'MINECRAFT_DIR' : `servers.${name}.dir`,
    rcon,
  };
}
