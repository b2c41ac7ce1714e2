import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from '../../system/files.ts';

export const BACKUPS = 'backups';

/** At the top of the data folder: the database, the backups themselves, agents' own state, and what can be fetched again. */
const NOT_THE_OWNERS = new RegExp(
  `^(herald\\.sqlite.*|${BACKUPS}|agents|cache|minecraft-assets.*|node_modules|lost\\+found)$`,
  'i',
);

/** Whether a backup holds this path under the data folder. None that does can lead out of it. */
export function isOwnersFile(path: string): boolean {
  const names = path.split('/');
  return names.every((name) => /^[^.\\\0][^\\\0]*$/.test(name)) && !NOT_THE_OWNERS.test(names[0] ?? '');
}

/** With `/` between folders. A link counts only at the top, where it stands for a folder on another disk. */
export async function ownersFiles(folder: string, inside = ''): Promise<string[]> {
  const entries = (await readdir(join(folder, inside), { withFileTypes: true }).catch(ifMissing)) ?? [];
  const paths: string[][] = [];
  for (const entry of entries.filter(({ name }) => isOwnersFile(inside + name))) {
    const path = inside + entry.name;
    const kind = inside === '' ? await stat(join(folder, path)).catch(ifMissing) : entry;
    if (kind?.isFile()) paths.push([path]);
    else if (kind?.isDirectory()) paths.push(await ownersFiles(folder, `${path}/`));
  }
  return paths.flat().sort();
}
