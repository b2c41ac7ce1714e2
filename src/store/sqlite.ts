import { EventEmitter } from 'node:events';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { KeyvStoreAdapter } from 'keyv';
import Sqlite from 'libsql';
import { codeOf } from '../system/files.ts';
import type { Backend, Entry, Lock } from './backend.ts';

const PAGE = 500;
/** Long enough for a process that has just been killed to be gone. */
const LOCK_PATIENCE_MS = 500;

export const sqliteFile = (dataDir: string): string => join(dataDir, 'herald.sqlite');

export async function openSqlite(path: string): Promise<Backend> {
  await mkdir(dirname(path), { recursive: true });
  return new SqliteAdapter(path);
}

/** Keyv on an SQLite file, through libsql, whose binaries need no compiler and no download. */
export class SqliteAdapter extends EventEmitter implements KeyvStoreAdapter, Backend {
  readonly opts = {};
  namespace?: string;
  readonly #path: string;
  readonly #file: Sqlite.Database;
  readonly #statements: Record<'get' | 'set' | 'delete' | 'clear' | 'keys', Sqlite.Statement<unknown[]>>;

  constructor(path: string) {
    super();
    this.#path = path;
    this.#file = new Sqlite(path, { timeout: 2000 });
    // With a write-ahead log, a commit survives the death of the process without waiting for the disk.
    this.#file.exec(`
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = NORMAL;
      PRAGMA secure_delete = ON;
      CREATE TABLE IF NOT EXISTS keyv (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    `);
    this.#statements = {
      get: this.#file.prepare('SELECT value FROM keyv WHERE key = ?'),
      set: this.#file.prepare('INSERT OR REPLACE INTO keyv VALUES (?, ?)'),
      delete: this.#file.prepare('DELETE FROM keyv WHERE key = ?'),
      clear: this.#file.prepare('DELETE FROM keyv WHERE instr(key, ?) = 1'),
      keys: this.#file.prepare('SELECT key FROM keyv WHERE instr(key, ?) = 1').raw(),
    };
  }

  async get<Stored = string>(key: string): Promise<Stored | undefined> {
    return (this.#statements.get.get(key) as { value: Stored } | undefined)?.value;
  }

  async set(key: string, value: string): Promise<void> {
    this.#statements.set.run(key, value);
  }

  async delete(key: string): Promise<boolean> {
    return this.#statements.delete.run(key).changes > 0;
  }

  async clear(): Promise<void> {
    this.#statements.clear.run(this.namespace ? `${this.namespace}:` : '');
  }

  async keys(prefix: string): Promise<string[]> {
    return (this.#statements.keys.all(prefix) as [string][]).flat();
  }

  // A transaction on a connection of its own sees one moment, while the bot goes on writing between its pages.
  async *snapshot(): AsyncGenerator<Entry> {
    const reader = new Sqlite(this.#path, { timeout: 2000 });
    reader.exec('BEGIN');
    try {
      const after = reader.prepare(`SELECT key, value FROM keyv WHERE key > ? ORDER BY key LIMIT ${PAGE}`).raw();
      for (let page = after.all('') as Entry[]; page.length > 0; page = after.all(page.at(-1)?.[0]) as Entry[]) {
        yield* await setImmediate(page);
      }
    } finally {
      reader.exec('COMMIT');
      reader.close();
    }
  }

  async replace(entries: readonly Entry[]): Promise<void> {
    try {
      this.#file.exec('BEGIN IMMEDIATE; DELETE FROM keyv');
      for (const [key, value] of entries) this.#statements.set.run(key, value);
      this.#file.exec('COMMIT');
    } finally {
      if (this.#file.inTransaction) this.#file.exec('ROLLBACK');
    }
  }

  // Node has no file locks, but SQLite does, and the system lets go of them the moment that a process dies.
  async lock(): Promise<Lock | undefined> {
    const file = new Sqlite(`${this.#path}-lock`, { timeout: LOCK_PATIENCE_MS });
    try {
      file.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    } catch (error) {
      file.close();
      if (codeOf(error) === 'SQLITE_BUSY') return undefined;
      throw error;
    }
    return { lost: new AbortController().signal, confirm: async () => {}, release: async () => void file.close() };
  }

  async disconnect(): Promise<void> {
    if (!this.#file.open) return;
    try {
      // Leaves the one file complete, for owners who copy it.
      this.#file.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
    } catch {
      // On a full disk the write-ahead log stays, with everything in it.
    }
    this.#file.close();
  }
}
