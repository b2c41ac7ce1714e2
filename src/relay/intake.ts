import { StoreFailure } from '../store/failure.ts';
import { describe, type Trouble } from '../system/log.ts';
import { Turns } from '../system/turns.ts';
import { sleep } from '../system/waiting.ts';

const RETRY_MS = 500;
/** How long live messages wait behind something that fails, before Herald gives up on it. */
const PATIENCE_MS = 60_000;

/** Stores what a channel says, one task after another. A task that fails is tried again, and holds up the rest. */
export class Intake {
  readonly #trouble: Trouble;
  readonly #doing: string;
  readonly #signal: AbortSignal;
  readonly #turns = new Turns();
  /** A stop has left a task undone. No later one may move the place past it, or it would never be fetched. */
  #isCut = false;

  constructor(trouble: Trouble, doing: string, signal: AbortSignal) {
    this.#trouble = trouble;
    this.#doing = doing;
    this.#signal = signal;
  }

  get finished(): Promise<void> {
    return this.#turns.finished();
  }

  add(task: () => Promise<void>): void {
    const deadline = Date.now() + PATIENCE_MS;
    void this.#turns.take('', () => this.#carryOut(task, deadline));
  }

  async #carryOut(task: () => Promise<void>, firstDeadline: number): Promise<void> {
    for (let deadline = firstDeadline; !this.#isCut; await sleep(RETRY_MS, this.#signal)) {
      try {
        await task();
        return this.#trouble.over();
      } catch (error) {
        this.#trouble.report(`${this.#doing}: ${describe(error)}`);
        // Nothing behind it could be stored either, so giving up would only lose it.
        if (error instanceof StoreFailure) deadline = Date.now() + PATIENCE_MS;
        this.#isCut = this.#signal.aborted;
        if (Date.now() >= deadline) return;
      }
    }
  }
}
