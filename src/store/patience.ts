import { AsyncLocalStorage } from 'node:async_hooks';

/** A step that fails this often, each time just after the database took a write, is at fault itself. */
const MOST_WAITS = 5;

/**
 * Lets a task wait out an outage at the very read or write that failed. Nothing before it is done again, so the task
 * need not be safe to repeat, and an answer that was lost on its way costs nothing.
 */
export class Patience {
  readonly #tasks = new AsyncLocalStorage<{ isRunning: boolean }>();
  readonly #signal: AbortSignal;
  readonly #waiting: (() => void)[] = [];

  /** After the signal nothing waits. */
  constructor(signal: AbortSignal) {
    this.#signal = signal;
    signal.addEventListener('abort', () => this.wake());
  }

  async during<T>(work: () => Promise<T>): Promise<T> {
    // What the work starts and leaves running, such as a timer, inherits the task. It must not stay patient.
    const task = { isRunning: true };
    try {
      return await this.#tasks.run(task, work);
    } finally {
      task.isRunning = false;
    }
  }

  /** Says, when the time has come, whether a step that has failed is to be tried again. */
  async afterFailure(waits: number): Promise<boolean> {
    if (!this.#tasks.getStore()?.isRunning || this.#signal.aborted || waits >= MOST_WAITS) return false;
    await new Promise<void>((resolve) => this.#waiting.push(resolve));
    return true;
  }

  /** The database works again. Those who wait go on in the order in which they came. */
  wake(): void {
    for (const resume of this.#waiting.splice(0)) resume();
  }
}
