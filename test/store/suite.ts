// The tests that every make of store must pass. `freshUrl` gives the DATABASE_URL of an empty one, or nothing for SQLite.

import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Store } from '../../src/store/store.ts';
import { scratchFolder } from '../scratch.ts';
import { backupTests } from './backup-suite.ts';
import { contentsOf, openDatabase, stored } from './databases.ts';

const COUNT = { name: 'count', format: 1, schema: z.number() };
const WORDS = { name: 'words', format: 1, schema: z.string() };

export function storeTests(freshUrl) {
  describe('values', () => valueTests(freshUrl));
  describe('backups', () => backupTests(freshUrl));
}

function valueTests(freshUrl) {
  let where: { dataDir: string; databaseUrl?: string };
  const open = () => openDatabase(where);
  beforeEach(async () => {
    where = { dataDir: join(scratchFolder(), 'data'), databaseUrl: await freshUrl() };
  });

  test('a hundred updates at once all count, and are there after reopening', async () => {
    const store = new Store(await open());
    for (let i = 0; i < 100; i++) void store.table(COUNT).update('a', (count = 0) => count + 1);
    await store.close();
    expect(await new Store(await open()).table(COUNT).get('a')).toBe(100);
  });

  test.each([
    ['base64', ':base64:aGk='],
    ['a NUL', 'nul \0 and 😀'],
    ['half a character', 'half \ud83d'],
    ['a long path', '/folder'.repeat(100)],
  ])('text with %s serves as a key and comes back as a value', async (_, text) => {
    const table = new Store(await open()).table(WORDS);
    await table.set(text, text);
    expect(await table.get(text)).toBe(text);
    await table.delete(text);
    expect(await table.get(text)).toBeUndefined();
  });

  test.each(['a*', 'a?', 'a%', 'a_', '[a]b', 'C:\\a', 'AB'])('the table %s lists only its own ids', async (name) => {
    const store = new Store(await open());
    for (const each of [name, 'ab', `${name}b`]) await store.table({ ...COUNT, name: each }).set(`of:${each}`, 1);
    expect(await store.table({ ...COUNT, name }).ids()).toEqual([`of:${name}`]);
  });

  test('a sweep changes and deletes among more values than one page holds', async () => {
    const database = await open();
    await database.replace(Array.from({ length: 1200 }, (_, n) => [`count:${n}`, stored(n)]));
    await new Store(database).table(COUNT).sweep((n) => (n % 2 ? undefined : n + 1));
    const left = await contentsOf(database);
    expect([Object.keys(left).length, left['count:1198']]).toEqual([600, stored(1199)]);
  });

  test('a snapshot is of one moment, whatever is written while it is read', async () => {
    const database = await open();
    await database.replace(Array.from({ length: 1200 }, (_, n) => [`count:${n}`, 'old']));
    const values = [];
    for await (const [, value] of database.snapshot()) {
      if (values.push(value) === 1) await database.set('count:999', 'new');
    }
    expect(values).toEqual(Array(1200).fill('old'));
  });

  test('a value of a newer format, or of another shape, is refused and left as it is', async () => {
    const database = await open();
    const before = { 'count:new': stored(7, 2), 'count:odd': stored('seven') };
    await database.replace(Object.entries(before));
    const table = new Store(database).table(COUNT);
    await expect(table.update('new', () => 0)).rejects.toThrow('written by a newer Herald');
    await expect(table.update('odd', () => 0)).rejects.toThrow('count:odd is damaged');
    expect(await contentsOf(database)).toEqual(before);
  });

  test('a store on which a newer release has run is not opened', async () => {
    const database = await open();
    await database.set('store:stamp', stored('anything', 2));
    await expect(open()).rejects.toThrow('written by a newer Herald. It has been left as it is');
    expect(await database.get('store:stamp')).toBe(stored('anything', 2));
  });

  test('one holds the lock, while others can still read, until it lets go', async () => {
    const [first, second] = [await open(), await open()];
    await first.lock();
    await first.set('a', 'b');
    await expect(second.lock()).rejects.toThrow('Another Herald is already running');
    expect(await second.get('a')).toBe('b');
    await first.disconnect();
    expect((await second.lock()).aborted).toBe(false);
  });
}
