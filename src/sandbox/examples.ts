// What the sandbox has to show of pages, translations, commands and rules: the owner's own, or else the examples.

import { cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readConfigFile } from '../config/config.ts';
import type { ConfigFile } from '../config/schema.ts';
import { fileRefusal } from '../system/files.ts';
import { shipped } from '../system/package.ts';

const EXAMPLES = shipped('assets', 'examples');
const FOLDERS = ['pages', 'translations', 'images', 'scripts'];

type OwnRoutines = Pick<ConfigFile, 'commands' | 'rules'>;

const hasFiles = async (folder: string): Promise<boolean> => (await readdir(folder).catch(() => [])).length > 0;

/** They are copies, so nothing that is done in the sandbox reaches the owner's files. */
export async function copyContent(ownersDataDir: string, dataDir: string): Promise<void> {
  for (const name of FOLDERS) {
    const from = join((await hasFiles(join(ownersDataDir, name))) ? ownersDataDir : EXAMPLES, name);
    if (!(await hasFiles(from))) continue;
    await cp(from, join(dataDir, name), { recursive: true, dereference: true }).catch((error) => {
      throw fileRefusal('copy', error.path ?? from, error);
    });
  }
}

export const exampleRoutines = (): Promise<OwnRoutines> =>
  readConfigFile({ CONFIG_FILE: join(EXAMPLES, 'herald.yml') });

function onAnyServer<T>(routines: Record<string, T>): Record<string, T> {
  return Object.fromEntries(Object.entries(routines).map(([name, each]) => [name, { ...each, server: undefined }]));
}

export function routinesOf(own: OwnRoutines, examples: OwnRoutines): OwnRoutines {
  const { commands, rules } = Object.keys({ ...own.commands, ...own.rules }).length > 0 ? own : examples;
  return { commands: onAnyServer(commands), rules: onAnyServer(rules) };
}
