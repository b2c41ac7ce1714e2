import { existsSync } from 'node:fs';
import { readEnvironment, whereaboutsOf } from '../../src/config/settings.ts';
import { backUp, type Tally } from '../../src/store/backup/backup.ts';
import { restore } from '../../src/store/backup/restore.ts';
import { Database } from '../../src/store/database.ts';
import { STAMP } from '../../src/store/format.ts';
import { sqliteFile } from '../../src/store/sqlite.ts';
import { counted } from '../../src/text/counted.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { tell } from './tell.ts';

const inWords = ({ values, files }: Tally): string => `${counted(values, 'value')} and ${counted(files, 'file')}`;

export async function runBackup(path: string): Promise<void> {
  const where = whereaboutsOf(await readEnvironment(process.env, tell));
  // Run in the wrong folder, it would otherwise make an empty backup, perhaps over a good one.
  if (where.databaseUrl === undefined && !existsSync(sqliteFile(where.dataDir)))
    throw new Refusal(`There is no database in ${where.dataDir}. Run this in the bot's folder, or set DATA_DIR.`);
  const database = await Database.open(where);
  try {
    // So would a mistyped DATABASE_URL, or a Redis that has lost its data.
    if ((await database.get(STAMP)) === undefined)
      throw new Refusal(`No bot has stored anything in ${database.name}. Check DATABASE_URL and DATA_DIR.`);
    tell(`Saved ${inWords(await backUp(database, where.dataDir, path))} to ${path}.`);
  } finally {
    await database.disconnect();
  }
}

export async function runRestore(path: string): Promise<void> {
  const where = whereaboutsOf(await readEnvironment(process.env, tell));
  const database = await Database.open(where, { info: tell, warn: tell });
  try {
    const { before, ...tally } = await restore(database, where.dataDir, path);
    tell(`Restored ${inWords(tally)} to ${database.name}.${before ? ` What was there is in ${before}.` : ''}`);
  } finally {
    await database.disconnect();
  }
}
