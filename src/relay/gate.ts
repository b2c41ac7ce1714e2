import { z } from 'zod';
import type { Account } from '../accounts/account.ts';
import type { Links } from '../accounts/links.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';

const PAUSED = 'all';

/** What staff have shut out of the relay: a person, or everything. What is said meanwhile is never relayed. */
export class Gate {
  readonly #links: Links;
  /** By account, and under one more key for the whole relay. No `until` is for good. */
  readonly #mutes: Table<{ until?: number }>;

  constructor(store: Store, links: Links) {
    this.#links = links;
    this.#mutes = store.table({ name: 'mute', format: 1, schema: z.object({ until: z.number().optional() }) });
  }

  isPaused(): Promise<boolean> {
    return this.#holds(PAUSED);
  }

  setPaused(isPaused: boolean): Promise<void> {
    return isPaused ? this.#mutes.set(PAUSED, {}) : this.#mutes.delete(PAUSED);
  }

  /** A mute on either of a linked person's accounts holds for both. */
  async isMuted(account: Account): Promise<boolean> {
    const person = await this.#links.personOf(account);
    return (await Promise.all(person.map((each) => this.#holds(each)))).includes(true);
  }

  async mute(account: Account, until?: number): Promise<void> {
    for (const each of await this.#links.personOf(account)) await this.#mutes.set(each, { until });
  }

  async unmute(account: Account): Promise<void> {
    for (const each of await this.#links.personOf(account)) await this.#mutes.delete(each);
  }

  /** Hands a mute that waited under a name to the account that turned out to own it. */
  async handOver(waiting: Account, owner: Account): Promise<void> {
    const mute = waiting === owner ? undefined : await this.#mutes.get(waiting);
    if (!mute) return;
    await this.#mutes.set(owner, mute);
    await this.#mutes.delete(waiting);
  }

  async forget(accounts: readonly Account[]): Promise<void> {
    for (const account of accounts) await this.#mutes.delete(account);
  }

  async #holds(key: string): Promise<boolean> {
    const mute = await this.#mutes.get(key);
    return mute !== undefined && (mute.until ?? Number.POSITIVE_INFINITY) > Date.now();
  }
}
