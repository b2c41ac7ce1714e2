import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { whereaboutsOf } from '../../src/config/settings.ts';
import { backUpDay } from '../../src/store/backup/daily.ts';
import { restoredOver } from '../../src/store/backup/progress.ts';
import { Database } from '../../src/store/database.ts';
import { writeStamp } from '../../src/store/format.ts';
import { Store } from '../../src/store/store.ts';
import { storeTests } from './suite.ts';

describe('SQLite', () => storeTests(() => undefined));

function aFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'herald-store-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('a read or a write that fails says so', async () => {
  const broken = Object.assign(new Map(), {
    get: () => Promise.reject(new Error('disk gone')),
    set: () => Promise.reject(new Error('disk full')),
  });
  const table = new Store(broken).table({ name: 'count', format: 1, schema: z.number() });
  await expect(table.get('a')).rejects.toThrow('disk gone');
  await expect(table.set('a', 1)).rejects.toThrow('disk full');
});

test('a file that is no database is named', async () => {
  const dataDir = aFolder();
  writeFileSync(join(dataDir, 'herald.sqlite'), 'something else '.repeat(100));
  await expect(Database.open({ dataDir })).rejects.toThrow(/herald\.sqlite: it is damaged\. Move it away/);
});

test.each([
  ['mysql://al:hunter22@db/herald', 'must begin with redis:// or postgres://'],
  ['postgres://al:hunter22#1@db/herald', 'as %2F, %3F or %23'],
  ['redis://al:22/hunter22@db', 'as %2F, %3F or %23'],
])('DATABASE_URL=%s is refused, and not repeated', (DATABASE_URL, message) => {
  expect(() => whereaboutsOf({ DATABASE_URL })).toThrow(message);
  expect(() => whereaboutsOf({ DATABASE_URL })).not.toThrow('hunter22');
});

test("there is one backup a day, the last seven are kept, and so are the owner's own", async () => {
  const dataDir = aFolder();
  const database = await Database.open({ dataDir });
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
