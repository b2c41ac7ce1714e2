import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 4;

/** Lets long work share the event loop with the relay: `if (pace.due) await pace.rest()` at each step. */
export class Pace {
  readonly #every: number;
  #asked = 0;
  #since = performance.now();

  /** Where a step costs less than a look at the clock, look only at `every` so many. */
  constructor(every = 1) {
    this.#every = every;
  }

  get due(): boolean {
    return ++this.#asked % this.#every === 0 && performance.now() - this.#since > SLICE_MS;
  }

  async rest(): Promise<void> {
    await setImmediate();
    this.#since = performance.now();
  }
}

/** Does a step that cannot be divided, once whatever else is waiting has had its turn. */
export async function afterRest<T>(step: () => T): Promise<T> {
  // The first can come in the same turn of the event loop as the work before it.
  await setImmediate();
  await setImmediate();
  return step();
}

/** All that a slow generator makes. */
export async function gather<T>(items: Iterable<T>): Promise<T[]> {
  const pace = new Pace();
  const gathered: T[] = [];
  for (const item of items) {
    gathered.push(item);
    if (pace.due) await pace.rest();
  }
  return gathered;
}

/** Does `work` on a picture's rows from `top` up to `bottom`, a band at a time, until it returns false. */
export async function inBands(
  { width, height }: { readonly width: number; readonly height: number },
  work: (top: number, bottom: number) => unknown,
): Promise<boolean> {
  const pace = new Pace();
  const rows = Math.ceil(32_768 / width);
  for (let top = 0; top < height; top += rows) {
    if (work(top, Math.min(height, top + rows)) === false) return false;
    if (pace.due) await pace.rest();
  }
  return true;
}
