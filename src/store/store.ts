import Keyv from 'keyv';
import { Turns } from '../system/turns.ts';
import { Database } from './database.ts';
import { FORMAT } from './format.ts';
import { type Kind, Table } from './table.ts';

/** Everything that Herald remembers. */
export class Store {
  readonly #database: Database | undefined;
  readonly #keyv: Keyv;
  readonly #turns = new Turns();
  readonly #keys: (prefix: string) => Promise<string[]>;

  /** Takes no lock, so it can be used beside a running bot. */
  static async open(dataDir: string, databaseUrl?: string): Promise<Store> {
    return new Store(await Database.open({ dataDir, databaseUrl }));
  }

  constructor(source: Database | Map<string, unknown>) {
    this.#database = source instanceof Database ? source : undefined;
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

  /** Refuses unless the database takes a write just now. */
  async check(): Promise<void> {
    await this.#database?.check();
  }

  /** For work that nobody would ask for again. Each read and write in it waits out an outage, until the bot stops. */
  patiently<T>(work: () => Promise<T>): Promise<T> {
    return this.#database?.patiently(work) ?? work();
  }

  /** For a change of several writes. An outage refuses it before it begins, and later only delays it. */
  async wholly<T>(change: () => Promise<T>): Promise<T> {
    await this.check();
    return this.patiently(change);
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
