import { EventEmitter } from 'node:events';
import type { KeyvStoreAdapter, StoredData } from 'keyv';
import Database from 'libsql';

/** Keyv on an SQLite file, through libsql, whose binaries need no compiler and no download. */
export class SqliteAdapter extends EventEmitter implements KeyvStoreAdapter {
  readonly opts = {};
  namespace?: string;
  readonly #database: Database.Database;
  readonly #statements: Record<'get' | 'set' | 'delete' | 'clear', Database.Statement<unknown[]>>;

  constructor(path: string) {
    super();
    this.#database = new Database(path, { timeout: 2000 });
    // With a write-ahead log, a commit survives the death of the process without waiting for the disk.
    this.#database.exec(`
      PRAGMA journal_mode = WAL;
      PRAGMA synchronous = NORMAL;
      CREATE TABLE IF NOT EXISTS keyv (key TEXT PRIMARY KEY, value TEXT NOT NULL);
    `);
    this.#statements = {
      get: this.#database.prepare('SELECT value FROM keyv WHERE key = ?'),
      set: this.#database.prepare('INSERT OR REPLACE INTO keyv VALUES (?, ?)'),
      delete: this.#database.prepare('DELETE FROM keyv WHERE key = ?'),
      clear: this.#database.prepare('DELETE FROM keyv WHERE instr(key, ?) = 1'),
    };
  }

  async get<Value>(key: string): Promise<StoredData<Value> | undefined> {
    const row = this.#statements.get.get(key) as { value: StoredData<Value> } | undefined;
    return row?.value;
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

  async disconnect(): Promise<void> {
    if (!this.#database.open) return;
    // Leaves the one file complete, for owners who copy it.
    this.#database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#database.close();
  }
}
