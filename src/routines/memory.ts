import { z } from 'zod';
import type { Account } from '../accounts/account.ts';
import type { Routine } from '../config/routines.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Turns } from '../system/turns.ts';

/** What has run already. It is written before anything runs, so a crash can lose a run but never repeat one. */
export class Memory {
  readonly #places: Table<string>;
  readonly #lastRuns: Table<number>;
  readonly #turns = new Turns();

  constructor(store: Store) {
    this.#places = store.table({ name: 'rule-place', format: 1, schema: z.string() });
    this.#lastRuns = store.table({ name: 'last-run', format: 1, schema: z.number() });
  }

  /** True only the first time that it is asked about this place in this log, or any later one. */
  async isNew(log: string, place: string): Promise<boolean> {
    let isNew = false;
    await this.#places.update(log, (last = '') => {
      isNew = place > last;
      return isNew ? place : last;
    });
    return isNew;
  }

  forget(person: readonly Account[]): Promise<void> {
    return this.#lastRuns.sweep((time, key) =>
      person.some((account) => key.startsWith(`${account} `)) ? undefined : time,
    );
  }

  /** Notes that a person runs this now. If it is too soon for that, gives the time from which they can. */
  async spend({ label, cooldown = 0, once }: Routine, person: readonly Account[]): Promise<number | undefined> {
    if (!once && cooldown === 0) return undefined;
    return this.#turns.take(label, async () => {
      const keys = person.map((account) => `${account} ${label}`);
      const times = (await Promise.all(keys.map((key) => this.#lastRuns.get(key)))).flatMap((time) => time ?? []);
      const from = Math.max(0, ...times.map((time) => (once ? Number.POSITIVE_INFINITY : time + cooldown)));
      if (from > Date.now()) return from;
      for (const key of keys) await this.#lastRuns.set(key, Date.now());
      return undefined;
    });
  }
}
