import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Database } from '../../src/store/database.ts';
import { Store } from '../../src/store/store.ts';
import { scratchFolder } from '../scratch.ts';
import { storeTests } from './suite.ts';

describe('SQLite', () => storeTests(() => undefined));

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
  const dataDir = scratchFolder({ 'herald.sqlite': 'something else '.repeat(100) });
  await expect(Database.open({ dataDir })).rejects.toThrow(/herald\.sqlite: it is damaged\. Move it away/);
});
