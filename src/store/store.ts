import Keyv from 'keyv';
import { Turns } from '../system/turns.ts';
import { Database } from './database.ts';
import { FORMAT } from './format.ts';
import { type Kind, Table } from './table.ts';

/** Everything that Herald remembers. */
export class Store {
  readonly #keyv: Keyv;
  readonly #turns = new Turns();
  readonly #keys: (prefix: string) => Promise<string[]>;

  /** Takes no lock, so it can be used beside a running bot. */
  static async open(dataDir: string, databaseUrl?: string): Promise<Store> {
    return new Store(await Database.open({ dataDir, databaseUrl }));
  }

  constructor(source: Database | Map<string, unknown>) {
    // Without `throwOnErrors` a failed read looks like a missing key. Plain JSON, since Keyv's own spelling
    // would turn a player's ":base64:…" into bytes.
    this.#keyv = new Keyv({
      store: source,
      useKeyPrefix: false,
      throwOnErrors: true,
      serialize: JSON.stringify,
      deserialize: JSON.parse,
    });
    this.#keys = async (prefix) => [...(await source.keys(prefix))].filter((key) => key.startsWith(prefix));
  }

  table<T>(kind: Kind<T>): Table<T> {
    if (kind.format > FORMAT) throw new Error(`The format of ${kind.name} is above FORMAT.`);
    return new Table(this.#keyv, this.#keys, this.#turns, kind);
  }

  /** Resolves when every change that has been asked for has been made, or has failed. */
  settled(): Promise<void> {
    return this.#turns.finished();
  }

  async close(): Promise<void> {
    await this.settled();
    await this.#keyv.disconnect();
  }
}
