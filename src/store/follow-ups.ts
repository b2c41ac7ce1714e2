import { describe, type Log } from '../system/log.ts';
import { Turns } from '../system/turns.ts';
import type { Store } from './store.ts';

/** Work that nothing waits for. It is done in order and through an outage, and any other failure is logged. */
export class FollowUps {
  readonly #store: Store;
  readonly #log: Log;
  readonly #turns = new Turns();

  constructor({ store, log }: { readonly store: Store; readonly log: Log }) {
    this.#store = store;
    this.#log = log;
  }

  /** `doing` follows "Could not" in the log. */
  add(doing: string, work: () => Promise<unknown>): void {
    this.#turns
      .take('', () => this.#store.patiently(work))
      .catch((error: unknown) => this.#log.warn(`Could not ${doing}: ${describe(error)}`));
  }
}
