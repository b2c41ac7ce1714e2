import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import Keyv, { type KeyvStoreAdapter } from 'keyv';
import { fileRefusal } from '../config/files.ts';
import { SqliteAdapter } from './sqlite.ts';
import { type Kind, Table } from './table.ts';
import { Turns } from './turns.ts';

/** Everything that Herald remembers. */
export class Store {
  readonly #keyv: Keyv;
  readonly #turns = new Turns();

  static async open(dataDir: string): Promise<Store> {
    const path = join(dataDir, 'herald.sqlite');
    try {
      await mkdir(dataDir, { recursive: true });
      return new Store(new SqliteAdapter(path));
    } catch (error) {
      throw fileRefusal('open the database', path, error);
    }
  }

  constructor(adapter: KeyvStoreAdapter | Map<string, unknown>) {
    // Without `throwOnErrors` a failed read looks like a missing key. Plain JSON, since Keyv's own spelling
    // would turn a player's ":base64:…" into bytes.
    this.#keyv = new Keyv({
      store: adapter,
      namespace: 'herald',
      throwOnErrors: true,
      serialize: JSON.stringify,
      deserialize: JSON.parse,
    });
  }

  table<T>(kind: Kind<T>): Table<T> {
    return new Table(this.#keyv, this.#turns, kind);
  }

  async close(): Promise<void> {
    await this.#turns.finished();
    await this.#keyv.disconnect();
  }
}
