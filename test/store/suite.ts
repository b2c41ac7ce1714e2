// The tests that every make of store must pass. `freshUrl` gives the DATABASE_URL of an empty one, or nothing for SQLite.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { backUp } from '../../src/store/backup/backup.ts';
import { restore, settleRestore } from '../../src/store/backup/restore.ts';
import { Database } from '../../src/store/database.ts';
import { Store } from '../../src/store/store.ts';

const COUNT = { name: 'count', format: 1, schema: z.number() };
const WORDS = { name: 'words', format: 1, schema: z.string() };
const stored = (data, format = 1) => JSON.stringify({ value: { format, data } });

async function contentsOf(database) {
  const entries = [];
  for await (const entry of database.snapshot()) entries.push(entry);
  return Object.fromEntries(entries.filter(([key]) => key !== 'store:stamp'));
}

function put(folder, files) {
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
}

export function storeTests(freshUrl) {
  let folder: string;
  let where: { dataDir: string; databaseUrl?: string };
  let opened: Database[];
  const open = async (whereabouts = where) => {
    opened.push(await Database.open(whereabouts));
    return opened.at(-1);
  };

  beforeEach(async () => {
    folder = mkdtempSync(join(tmpdir(), 'herald-store-'));
    where = { dataDir: join(folder, 'data'), databaseUrl: await freshUrl() };
    opened = [];
  });
  afterEach(async () => {
    await Promise.allSettled(opened.map((database) => database.disconnect()));
    rmSync(folder, { recursive: true });
  });

  /** A backup made on SQLite, as for a move. */
  async function aBackup(files = {}) {
    const dataDir = join(folder, 'source');
    const source = await open({ dataDir });
    await source.replace([
      ['count:a', stored(1)],
      ['words:é\u2028', stored('😀\u2028')],
    ]);
    put(dataDir, files);
    await backUp(source, dataDir, join(folder, 'backup.gz'));
    return join(folder, 'backup.gz');
  }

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
    await expect(restore(second, where.dataDir, await aBackup())).rejects.toThrow('Stop that one first');
    expect(await second.get('a')).toBe('b');
    await first.disconnect();
    expect((await second.lock()).aborted).toBe(false);
  });

  test('a backup takes the place of an earlier one or an empty file, and of nothing else', async () => {
    const database = await open();
    const others = { 'herald.yml': Buffer.from('hide: [Al]'), 'world.gz': gzipSync('a world') };
    put(folder, { ...others, 'empty.gz': '' });
    for (const path of [await aBackup({}), join(folder, 'empty.gz')])
      await expect(backUp(database, where.dataDir, path)).resolves.toEqual({ values: 0, files: 0 });
    for (const [name, bytes] of Object.entries(others)) {
      await expect(backUp(database, where.dataDir, join(folder, name))).rejects.toThrow('cannot take the place');
      expect(readFileSync(join(folder, name))).toEqual(bytes);
    }
  });

  test('a restore replaces values and libraries, and its backup of what was there brings that back', async () => {
    const picture = Buffer.from(Array.from({ length: 1_000_000 }, (_, n) => n % 251));
    const path = await aBackup({ 'images/ü/a.png': picture, 'later-feature/empty': '', 'minecraft-assets/x': 'cache' });
    const database = await open();
    await database.set('count:b', stored(2));
    put(where.dataDir, { 'images/b.png': 'b', 'notes.txt': 'mine' });
    const has = (name) => existsSync(join(where.dataDir, name));

    const { before, files } = await restore(database, where.dataDir, path);
    expect(await contentsOf(database)).toEqual({ 'count:a': stored(1), 'words:é\u2028': stored('😀\u2028') });
    expect(readFileSync(join(where.dataDir, 'images/ü/a.png')).equals(picture)).toBe(true);
    expect([files, ...['later-feature/empty', 'notes.txt', 'images/b.png', 'minecraft-assets'].map(has)]).toEqual([
      2,
      true,
      true,
      false,
      false,
    ]);

    await database.disconnect();
    const again = await open();
    await restore(again, where.dataDir, before);
    expect([await contentsOf(again), has('images/b.png'), has('images/ü/a.png')]).toEqual([
      { 'count:b': stored(2) },
      true,
      false,
    ]);
  });

  const edited = (change) => (bytes) => gzipSync(change(String(gunzipSync(bytes))));
  test.each([
    ['that is cut short', (bytes) => bytes.subarray(0, -4), 'damaged or cut short'],
    ['with a wrong checksum', (bytes) => bytes.map((byte, at) => byte ^ (at === bytes.length - 6)), 'damaged'],
    ['that is something else', () => 'PK not a backup', 'is not a backup'],
    ['that is a rotated log', () => gzipSync('[12:00:00] hi\n'), 'is not a backup'],
    ['of a newer format', edited((text) => text.replace('"format":1', '"format":2')), 'newer Herald'],
    ['with one newer value', edited((text) => text.replace('format\\":1', 'format\\":2')), 'newer Herald'],
    ['with a path that climbs', edited((text) => text.replaceAll('images/a', '../a')), 'damaged'],
    [
      'with a file in place of the database',
      edited((text) => text.replaceAll('images/a.png', 'herald.sqlite')),
      'damaged',
    ],
  ])('a backup %s changes nothing', async (_, spoil, message) => {
    const path = await aBackup({ 'images/a.png': 'a' });
    writeFileSync(path, spoil(readFileSync(path)));
    const database = await open();
    await database.set('count:b', stored(2));
    put(where.dataDir, { 'images/b.png': 'b' });
    await expect(restore(database, where.dataDir, path)).rejects.toThrow(message);
    expect(await contentsOf(database)).toEqual({ 'count:b': stored(2) });
    expect(readdirSync(where.dataDir, { recursive: true }).filter((name) => !name.includes('sqlite'))).toEqual([
      'images',
      'images/b.png',
    ]);
  });

  test.each([
    ['before', false, ['b.png'], {}],
    ['after', true, ['a.png'], { 'count:a': stored(1) }],
  ])('a restore that is cut off %s its transaction comes to all or nothing', async (_, isMade, images, values) => {
    const database = await open();
    put(where.dataDir, { 'images/b.png': 'b' });
    const replace = database.replace.bind(database);
    vi.spyOn(database, 'replace').mockImplementation(async (entries) => {
      if (isMade) await replace(entries);
      vi.spyOn(database, 'stamp').mockRejectedValue(new Error('cut off'));
    });
    await expect(restore(database, where.dataDir, await aBackup({ 'images/a.png': 'a' }))).rejects.toThrow('cut off');

    const next = await open();
    await settleRestore(next, where.dataDir);
    expect(readdirSync(join(where.dataDir, 'images'))).toEqual(images);
    expect((await contentsOf(next))['count:a']).toBe(values['count:a']);
    expect(existsSync(join(where.dataDir, '.restore'))).toBe(false);
  });
}
