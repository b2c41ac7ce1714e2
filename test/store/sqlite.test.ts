import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import keyvTestSuite from '@keyv/test-suite';
import Keyv from 'keyv';
import * as vitest from 'vitest';
import { SqliteAdapter } from '../../src/store/sqlite.ts';

const folder = mkdtempSync(join(tmpdir(), 'herald-sqlite-'));
vitest.afterAll(() => rmSync(folder, { recursive: true }));

keyvTestSuite(vitest, Keyv, () => new SqliteAdapter(join(folder, 'suite.sqlite')));
