import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { log, select, text } from '@clack/prompts';
import { checkFolder } from '../../../src/minecraft/folder.ts';
import { answerTo, bare, ifRefused } from './asking.ts';
import { save } from './saving.ts';

const MOST_FOLDERS_IN_ONE = 200;
const OTHER = '';

async function serversIn(folder: string, depth: number): Promise<string[]> {
  if (existsSync(join(folder, 'server.properties'))) return [folder];
  const entries = depth > 0 ? await readdir(folder, { withFileTypes: true }).catch(() => []) : [];
  const inside = entries.filter((each) => each.isDirectory() && !/^(?:\.|node_modules$)/.test(each.name));
  const found = inside.slice(0, MOST_FOLDERS_IN_ONE).map(({ name }) => serversIn(join(folder, name), depth - 1));
  return (await Promise.all(found)).flat();
}

/** Servers in, beside and above this folder, and then where people usually keep them. */
async function findServers(): Promise<string[]> {
  const places = [process.cwd(), dirname(process.cwd()), homedir(), '/srv', '/opt'];
  return [...new Set((await Promise.all(places.map((place) => serversIn(resolve(place), 2)))).flat())];
}

/** As it is typed, copied from Explorer in quotes, or dragged into a terminal. The file stands for its folder. */
function folderOf(typed: string): string {
  const path = resolve(
    bare(typed)
      .replace(/^~(?=$|[/\\])/, () => homedir())
      .replaceAll('\\ ', ' '),
  );
  return basename(path) === 'server.properties' ? dirname(path) : path;
}

async function isServer(folder: string): Promise<boolean> {
  const refusal = await checkFolder(folder, 'MINECRAFT_DIR').catch(ifRefused);
  if (refusal) log.error(refusal.message);
  return !refusal;
}

/** Keeps a folder that is set, if it is a server's. */
export async function chooseFolder(set: string | undefined): Promise<void> {
  if (set !== undefined && (await isServer(set))) return log.success(`The server's folder stays ${set}.`);

  const found = await findServers();
  const options = [...found.map((value) => ({ value })), { value: OTHER, label: 'Another folder' }];
  const chosen =
    found.length > 0 && (await answerTo<string>(select({ message: 'Which server?', options, maxItems: 12 })));
  if (chosen) return save('MINECRAFT_DIR', chosen);
  for (;;) {
    const message = "The server's folder, which holds server.properties (leave it empty for none)";
    const typed = await answerTo<string>(text({ message, defaultValue: '' }));
    if (typed.trim() === '') return;
    if (await isServer(folderOf(typed))) return save('MINECRAFT_DIR', folderOf(typed));
  }
}
