// For work that must not be given up when the database fails, since nobody would ask for it again.

import { describe, type Log } from '../system/log.ts';
import { Turns } from '../system/turns.ts';
import { retryDelay, sleep } from '../system/waiting.ts';
import { StoreFailure } from './failure.ts';

/** Does the work again and again for as long as the database fails, so it must be safe to repeat. */
export async function throughOutage<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (let failures = 0; ; await sleep(retryDelay(failures++), signal)) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof StoreFailure) || signal.aborted) throw error;
    }
  }
}

/** Work that nothing waits for. It is done in order and through an outage, and any other failure is logged. */
export class FollowUps {
  readonly #failing: string;
  readonly #log: Log;
  readonly #signal: AbortSignal;
  readonly #turns = new Turns();

  /** `failing` goes before the cause, and says what was left undone. */
  constructor(failing: string, log: Log, signal: AbortSignal) {
    this.#failing = failing;
    this.#log = log;
    this.#signal = signal;
  }

  add(work: () => Promise<unknown>): void {
    this.#turns
      .take('', () => throughOutage(work, this.#signal))
      .catch((error: unknown) => this.#log.warn(`${this.#failing}: ${describe(error)}`));
  }
}
