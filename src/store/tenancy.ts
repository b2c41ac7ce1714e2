import type { Whereabouts } from '../config/settings.ts';
import type { Log } from '../system/log.ts';
import { sleep, within } from '../system/waiting.ts';
import { settleRestore } from './backup/restore.ts';
import { Database } from './database.ts';
import { StoreFailure } from './failure.ts';
import type { Stamp } from './format.ts';
import { Store } from './store.ts';

/** A database server that is started together with Herald may take this long to come up. */
const START_PATIENCE_MS = 10_000;
const RETRY_MS = 500;
const PROBE_MS = 2000;
const LEAVE_MS = 1000;

async function openPatiently(whereabouts: Whereabouts, log: Log, signal: AbortSignal): Promise<Database> {
  const deadline = Date.now() + (whereabouts.databaseUrl ? START_PATIENCE_MS : 0);
  for (let tries = 0; ; tries++) {
    try {
      return await Database.open(whereabouts, log);
    } catch (error) {
      if (!(error instanceof StoreFailure && error.isAway) || Date.now() >= deadline || signal.aborted) throw error;
      if (tries === 0) log.warn(`${error.message} Trying again for ${START_PATIENCE_MS / 1000} s.`);
      await sleep(RETRY_MS, signal);
    }
  }
}

/** A bot's time on a store, during which no other can start there. */
export class Tenancy {
  readonly database: Database;
  readonly store: Store;
  /** Aborts, with a Refusal, if another Herald has taken over. */
  readonly lost: AbortSignal;
  readonly #stamp: Stamp = { startedAt: Date.now(), isRunning: true };
  readonly #timer: NodeJS.Timeout;

  static async begin(whereabouts: Whereabouts, log: Log, signal: AbortSignal): Promise<Tenancy> {
    const database = await openPatiently(whereabouts, log, signal);
    try {
      const lost = await database.lock(signal);
      await settleRestore(database, whereabouts.dataDir);
      const tenancy = new Tenancy(database, lost);
      await database.setStamp(tenancy.#stamp);
      database.carryOn(signal);
      return tenancy;
    } catch (error) {
      await database.disconnect();
      throw error;
    }
  }

  private constructor(database: Database, lost: AbortSignal) {
    this.database = database;
    this.store = new Store(database);
    this.lost = lost;
    // On a quiet night nothing else would find out that the database has mended.
    this.#timer = setInterval(() => database.isWorking || this.probe(), PROBE_MS).unref();
  }

  probe(): Promise<boolean> {
    return this.database.check().then(
      () => true,
      () => false,
    );
  }

  /** Does not wait long for a database that is away. */
  async end(): Promise<void> {
    clearInterval(this.#timer);
    this.#stamp.isRunning = false;
    const leave = async (): Promise<void> => {
      await this.store.settled();
      await this.probe();
      await this.database.disconnect();
    };
    await within(LEAVE_MS, leave());
  }
}
