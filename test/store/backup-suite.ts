// Backing up and restoring, on any make of store.

import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeEach, expect, test, vi } from 'vitest';
import { backUp } from '../../src/store/backup/backup.ts';
import { restore, settleRestore } from '../../src/store/backup/restore.ts';
import { put, scratchFolder } from '../scratch.ts';
import { contentsOf, openDatabase, stored } from './databases.ts';

/** A backup made on SQLite, as for a move. */
async function aBackup(files = {}) {
  const [dataDir, path] = [scratchFolder(files), join(scratchFolder(), 'backup.gz')];
  const source = await openDatabase({ dataDir });
  await source.replace([
    ['count:a', stored(1)],
    ['words:é\u2028', stored('😀\u2028')],
  ]);
  await backUp(source, dataDir, path);
  return path;
}

export function backupTests(freshUrl) {
  let where: { dataDir: string; databaseUrl?: string };
  const open = () => openDatabase(where);
  beforeEach(async () => {
    where = { dataDir: join(scratchFolder(), 'data'), databaseUrl: await freshUrl() };
  });

  test('nothing is restored under a running bot', async () => {
    await (await open()).lock();
    await expect(restore(await open(), where.dataDir, await aBackup())).rejects.toThrow('Stop that one first');
  });

  test('a backup takes the place of an earlier one or an empty file, and of nothing else', async () => {
    const database = await open();
    const others = { 'herald.yml': Buffer.from('hide: [Al]'), 'world.gz': gzipSync('a world') };
    const folder = scratchFolder({ ...others, 'empty.gz': '' });
    for (const path of [await aBackup(), join(folder, 'empty.gz')])
      await expect(backUp(database, where.dataDir, path)).resolves.toEqual({ values: 0, files: 0 });
    for (const [name, bytes] of Object.entries(others)) {
      await expect(backUp(database, where.dataDir, join(folder, name))).rejects.toThrow('cannot take the place');
      expect(readFileSync(join(folder, name))).toEqual(bytes);
    }
  });

  test('a restore replaces values and libraries, and its backup of what was there brings that back', async () => {
    const picture = Buffer.alloc(
      1_000_000,
      Uint8Array.from({ length: 251 }, (_, n) => n),
    );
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
    ['that was salvaged up to the end of a line', edited((text) => text.replace(/(.*\n){2}$/, '')), 'cut short'],
    ['with a line gone from its middle', edited((text) => text.replace(/^.*count:a.*\n/m, '')), 'damaged'],
    ['with another joined to its end', (bytes) => Buffer.concat([bytes, bytes]), 'damaged'],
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
