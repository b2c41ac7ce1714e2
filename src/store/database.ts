import type { Whereabouts } from '../config/settings.ts';
import { type Log, SILENT, Trouble } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';
import type { Backend, Entry, Lock } from './backend.ts';
import { StoreFailure } from './failure.ts';
import { isNewer, readStamp, STAMP, type Stamp, writeStamp } from './format.ts';
import { Patience } from './patience.ts';
import { openSqlite, sqliteFile } from './sqlite.ts';

/** Its name, which has no password in it, and how to open it. A server's client is loaded only when it is used. */
function locate({ dataDir, databaseUrl: url }: Whereabouts): [name: string, open: () => Promise<Backend>] {
  if (url === undefined) return [`the database ${sqliteFile(dataDir)}`, () => openSqlite(sqliteFile(dataDir))];
  const { protocol, host, pathname } = new URL(url);
  return protocol.startsWith('redis')
    ? [`Redis at ${host}${pathname}`, async () => (await import('./redis.ts')).openRedis(url)]
    : [`PostgreSQL at ${host}${pathname}`, async () => (await import('./postgres.ts')).openPostgres(url)];
}

/** Where the store is kept, whatever its make. It fails in plain words. */
export class Database {
  readonly name: string;
  readonly #backend: Backend;
  readonly #log: Log;
  #trouble: Trouble | undefined;
  #patience: Patience | undefined;
  #stamp: Stamp | undefined;
  #lock: Lock | undefined;
  #isWorking = true;

  /** Any number of processes can have it open. Only the one that has called `lock` may change what others rely on. */
  static async open(whereabouts: Whereabouts, log = SILENT): Promise<Database> {
    const [name, open] = locate(whereabouts);
    let backend: Backend | undefined;
    try {
      backend = await open();
      if (!isNewer(await backend.get(STAMP))) return new Database(name, backend, log);
    } catch (error) {
      await backend?.disconnect();
      throw new StoreFailure(name, error);
    }
    await backend.disconnect();
    throw new Refusal(`The data in ${name} was written by a newer Herald. It has been left as it is: update Herald.`);
  }

  private constructor(name: string, backend: Backend, log: Log) {
    this.name = name;
    this.#backend = backend;
    this.#log = log;
  }

  /** For a bot that will carry on through failures: they are logged from now on, and until the signal can be waited out. */
  carryOn(signal: AbortSignal): void {
    this.#trouble = new Trouble(this.#log);
    this.#patience = new Patience(signal);
  }

  patiently<T>(work: () => Promise<T>): Promise<T> {
    return this.#patience?.during(work) ?? work();
  }

  /** Refuses unless it takes a write just now, which is that of the last stamp. */
  async check(): Promise<void> {
    if (this.#stamp) await this.setStamp(this.#stamp);
  }

  /** False from a failure until the next write that works. A full disk can still be read. */
  get isWorking(): boolean {
    return this.#isWorking;
  }

  get(key: string): Promise<string | undefined> {
    return this.#attempt(() => this.#backend.get(key));
  }

  async set(key: string, value: string): Promise<void> {
    await this.#write(() => this.#backend.set(key, value));
    this.#isWorking = true;
    this.#trouble?.over('The database works again.');
    this.#patience?.wake();
  }

  delete(key: string): Promise<boolean> {
    return this.#write(() => this.#backend.delete(key));
  }

  clear(): Promise<void> {
    return this.replace([]);
  }

  keys(prefix: string): Promise<string[]> {
    return this.#attempt(() => this.#backend.keys(prefix));
  }

  /** Everything, as it was at one moment. */
  async *snapshot(): AsyncGenerator<Entry> {
    try {
      yield* this.#backend.snapshot();
    } catch (error) {
      throw new StoreFailure(this.name, error);
    }
  }

  /** Makes these the only entries, or changes nothing. */
  replace(entries: readonly Entry[]): Promise<void> {
    return this.#write(() => this.#backend.replace(entries));
  }

  async stamp(): Promise<Stamp> {
    return readStamp(await this.get(STAMP));
  }

  setStamp(stamp: Stamp): Promise<void> {
    this.#stamp = stamp;
    return this.set(STAMP, writeStamp(stamp));
  }

  /** Keeps every other Herald out until `disconnect`. The signal that it gives aborts if one takes over all the same. */
  async lock(signal?: AbortSignal): Promise<AbortSignal> {
    this.#lock = await this.#attempt(() => this.#backend.lock(this.#log, signal));
    if (!this.#lock) throw new Refusal(`Another Herald is already running on ${this.name}. Stop that one first.`);
    return this.#lock.lost;
  }

  async disconnect(): Promise<void> {
    await this.#lock?.release();
    await this.#backend.disconnect();
  }

  #write<T>(work: () => Promise<T>): Promise<T> {
    return this.#attempt(async () => {
      await this.#lock?.confirm();
      return work();
    });
  }

  async #attempt<T>(work: () => Promise<T>, waits = 0): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof Refusal) throw error;
      const failure = new StoreFailure(this.name, error);
      this.#isWorking = false;
      this.#trouble?.report(`${failure.message} Herald goes on by itself once that is mended.`);
      if (await this.#patience?.afterFailure(waits)) return this.#attempt(work, waits + 1);
      // A bot has logged where its database is. What it throws may reach members.
      throw this.#trouble ? new StoreFailure('the database', error) : failure;
    }
  }
}
