// A restore is all or nothing, though it changes both a database and a folder. The files are first unpacked beside
// their places. One transaction then replaces the store, and names them in its stamp. From then on they will be moved
// in, if not by this process then by the next to hold the lock.

import { randomUUID } from 'node:crypto';
import { appendFile, copyFile, mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { codeOf, fileRefusal, ifMissing } from '../../system/files.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Entry } from '../backend.ts';
import type { Database } from '../database.ts';
import { STAMP, writeStamp } from '../format.ts';
import { partsIn } from './archive.ts';
import { backUp, type Tally } from './backup.ts';
import { BACKUPS, ownersFiles } from './files.ts';
import { restoredOver } from './progress.ts';

const STAGE = '.restore';
/** Herald's own folders, which end up exactly as they were. Elsewhere a restore deletes nothing. */
const LIBRARIES = /^(images|scripts|pages|translations)\//;

async function unpack(path: string, stage: string, dataDir: string): Promise<Entry[]> {
  const entries = new Map<string, string>();
  await mkdir(stage, { recursive: true });
  for await (const part of partsIn(path)) {
    if ('key' in part) {
      entries.set(part.key, part.value);
      continue;
    }
    if ((await stat(join(dataDir, part.file)).catch(ifMissing))?.isDirectory())
      throw new Refusal(`The folder ${join(dataDir, part.file)} is in the way of a file. Move it away first.`);
    await mkdir(dirname(join(stage, part.file)), { recursive: true });
    await appendFile(join(stage, part.file), part.base64, { encoding: 'base64', flush: true });
  }
  return [...entries];
}

async function moveIn(stage: string, dataDir: string): Promise<void> {
  // The stage changes its name between the two steps, so that either can be done again after a crash.
  const moving = `${stage}-moving`;
  if (await stat(stage).catch(ifMissing)) {
    for (const file of await ownersFiles(dataDir)) if (LIBRARIES.test(file)) await rm(join(dataDir, file));
    await rename(stage, moving);
  }
  for (const file of await ownersFiles(moving)) {
    const [from, to] = [join(moving, file), join(dataDir, file)];
    await mkdir(dirname(to), { recursive: true });
    await rename(from, to).catch((error: unknown) =>
      ['EXDEV', 'EBUSY'].includes(codeOf(error) ?? '') ? copyFile(from, to) : Promise.reject(error),
    );
  }
}

/** Finishes a restore that the store has taken, and clears away one that it has not. The lock must be held. */
export async function settleRestore(database: Database, dataDir: string): Promise<void> {
  const folder = join(dataDir, STAGE);
  if (!(await readdir(folder).catch(() => undefined))) return;
  const { restore } = await database.stamp();
  try {
    if (restore !== undefined) await moveIn(join(folder, restore), dataDir);
    await rm(folder, { recursive: true });
  } catch (error) {
    const { message } = fileRefusal('move the restored files into', dataDir, error);
    throw new Refusal(`${message} Mend that, and Herald finishes the restore when it next starts.`);
  }
}

/** Makes the store and the files those of a backup. `before` is a backup of what was there, if anything was. */
export async function restore(database: Database, dataDir: string, path: string): Promise<Tally & { before?: string }> {
  await database.lock();
  await settleRestore(database, dataDir);
  const id = randomUUID();
  const stage = join(dataDir, STAGE, id);
  try {
    const backup = await unpack(path, stage, dataDir).catch((error: unknown) => {
      throw error instanceof Refusal ? error : fileRefusal('unpack the backup in', dataDir, error);
    });
    const present: Entry[] = [];
    for await (const entry of database.snapshot()) present.push(entry);
    const isEmpty = present.length + (await ownersFiles(dataDir)).length === 0;
    const time = new Date().toISOString().replaceAll(':', '-');
    const before = isEmpty ? undefined : join(dataDir, BACKUPS, `before-restore-${time}.gz`);
    if (before) await backUp(database, dataDir, before);

    const { entries, stamp } = restoredOver(present, backup);
    await database.replace([...entries, [STAMP, writeStamp({ ...stamp, restore: id })]]);
    return { values: backup.length, files: (await ownersFiles(stage)).length, before };
  } finally {
    // The store is asked, since a transaction that got no answer may have been made.
    await settleRestore(database, dataDir);
  }
}
