import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { ifMissing } from '../../system/files.ts';
import { describe, type Log, Trouble } from '../../system/log.ts';
import { sleep } from '../../system/waiting.ts';
import type { Database } from '../database.ts';
import { backUp } from './backup.ts';
import { BACKUPS } from './files.ts';

const KEPT = 7;
const LOOK_MS = 10 * 60_000;
const DAILY = /^daily-\d{4}-\d\d-\d\d\.gz$/;
const ABANDONED = /^\.daily-.*\.part$/;

/** Makes the backup of this day in UTC, unless it is there, and only then deletes the oldest. */
export async function backUpDay(database: Database, dataDir: string, now = new Date()): Promise<void> {
  const folder = join(dataDir, BACKUPS);
  const today = `daily-${now.toISOString().slice(0, 10)}.gz`;
  const names = (await readdir(folder).catch(ifMissing)) ?? [];
  if (names.includes(today)) return;
  await backUp(database, dataDir, join(folder, today));
  const earlier = names.filter((name) => DAILY.test(name)).sort();
  for (const name of [...earlier.slice(0, 1 - KEPT), ...names.filter((each) => ABANDONED.test(each))])
    await rm(join(folder, name), { force: true });
}

/** Never rejects. */
export async function keepBackingUp(database: Database, dataDir: string, log: Log, signal: AbortSignal): Promise<void> {
  const trouble = new Trouble(log);
  while (!signal.aborted) {
    try {
      await backUpDay(database, dataDir);
      trouble.over("Today's backup has been made.");
    } catch (error) {
      if (!signal.aborted) trouble.report(`Today's backup has failed, and will be tried again. ${describe(error)}`);
    }
    await sleep(LOOK_MS, signal);
  }
}
