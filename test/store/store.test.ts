import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { Store } from '../../src/store/store.ts';

const COUNT = { name: 'count', format: 1, schema: z.number() };
const WORDS = { name: 'words', format: 1, schema: z.string() };

let folder: string;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'herald-store-'));
});
afterEach(() => rmSync(folder, { recursive: true }));

test('a hundred updates at once all count, and are there after reopening', async () => {
  const store = await Store.open(folder);
  for (let i = 0; i < 100; i++) void store.table(COUNT).update('a', (count = 0) => count + 1);
  await store.close();
  expect(await (await Store.open(folder)).table(COUNT).get('a')).toBe(100);
});

test.each([':base64:aGk=', 'nul \0 and 😀', 'half \ud83d'])('%j comes back as it went in', async (text) => {
  const table = (await Store.open(folder)).table(WORDS);
  await table.set('a', text);
  expect(await table.get('a')).toBe(text);
});

test('a value of a newer format, or of another shape, is refused and left as it is', async () => {
  const store = await Store.open(folder);
  const newer = store.table({ ...COUNT, format: 2 });
  await newer.set('a', 7);
  await expect(store.table(COUNT).update('a', () => 0)).rejects.toThrow('written by a newer Herald');
  await expect(store.table({ ...WORDS, name: 'count', format: 2 }).get('a')).rejects.toThrow('count:a is damaged');
  expect(await newer.get('a')).toBe(7);
});

test('a read or a write that fails says so', async () => {
  const broken = Object.assign(new Map(), {
    get: () => Promise.reject(new Error('disk gone')),
    set: () => Promise.reject(new Error('disk full')),
  });
  const table = new Store(broken).table(COUNT);
  await expect(table.get('a')).rejects.toThrow('disk gone');
  await expect(table.set('a', 1)).rejects.toThrow('disk full');
});

test('a file that is no database is named', async () => {
  writeFileSync(join(folder, 'herald.sqlite'), 'something else '.repeat(100));
  await expect(Store.open(folder)).rejects.toThrow(/Cannot open the database .*herald\.sqlite: file is not a database/);
});
