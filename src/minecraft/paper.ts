import { join } from 'node:path';
import { readSaved } from '../system/files.ts';

const SETTING = 'use-vanilla-world-scoreboard-name-coloring';
/** Since 1.19, and before it. */
const FILES = ['config/paper-world-defaults.yml', 'paper.yml'];

/** What to tell the owner, if this is a Paper server that leaves team prefixes out of chat. */
export async function hidesTeamPrefixes(dir: string): Promise<string | undefined> {
  for (const file of FILES) {
    const text = await readSaved(join(dir, file));
    if (text === undefined) continue;
    if (new RegExp(`^\\s*${SETTING}: *true\\b`, 'm').test(text)) return undefined;
    return `Paper leaves titles out of chat. To show them, set ${SETTING} to true in ${file} and restart the server.`;
  }
  return undefined;
}
