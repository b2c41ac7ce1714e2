import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUpDay } from '../../src/store/backup/daily.ts';
import { restoredOver } from '../../src/store/backup/progress.ts';
import { Database } from '../../src/store/database.ts';
import { writeStamp } from '../../src/store/format.ts';
import { scratchFolder } from '../scratch.ts';

test("there is one backup a day, the last seven are kept, and so are the owner's own", async () => {
  const dataDir = scratchFolder();
  const database = await Database.open({ dataDir });
  onTestFinished(() => database.disconnect());
  for (let half = 2; half < 20; half++) {
    await backUpDay(database, dataDir, new Date(Date.UTC(2030, 0, 0, half * 12)));
    writeFileSync(join(dataDir, 'backups', 'a-keepsake.gz'), '');
  }
  expect(readdirSync(join(dataDir, 'backups'))).toEqual([
    'a-keepsake.gz',
    ...[3, 4, 5, 6, 7, 8, 9].map((day) => `daily-2030-01-0${day}.gz`),
  ]);
});

test.each([
  ['the store that it came from', 5, true, ['backup', 'present', 'present', 'present']],
  ['a new store, after a clean stop', undefined, false, ['backup', 'backup', 'backup', 'backup']],
  ['a store that was left long ago', 1, false, ['backup', 'backup', 'backup', 'backup']],
  ['a new store, from a bot that ran on', undefined, true, ['backup', undefined, undefined, 'backup']],
])("a backup restored to %s does not turn the relay's progress back", (_, startedAt, isRunning, expected) => {
  const keys = ['titles:discord:1', 'log-position:/mc', 'to-discord-queue:1', 'outfit:/mc:al'];
  const side = (name, stamp) => [...keys.map((key) => [key, name]), ['store:stamp', writeStamp(stamp)]];
  const present = startedAt === undefined ? [] : side('present', { startedAt, isRunning: false });
  const result = new Map(restoredOver(present, side('backup', { startedAt: 5, isRunning })).entries);
  expect(keys.map((key) => result.get(key))).toEqual(expected);
});
