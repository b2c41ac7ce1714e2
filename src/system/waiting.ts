import { describe, type Trouble } from './log.ts';

/** A sleep that can be cut short. A ring that comes while nobody sleeps cuts the next sleep short. */
export class Bell {
  #rung = false;
  #wake: (() => void) | undefined;

  ring(): void {
    this.#rung = true;
    this.#wake?.();
  }

  /** Until the bell rings, `ms` pass or the signal aborts. Never rejects. */
  async sleep(ms: number, signal: AbortSignal): Promise<void> {
    if (!this.#rung && !signal.aborted) {
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          clearTimeout(timer);
          signal.removeEventListener('abort', wake);
          this.#wake = undefined;
          resolve();
        };
        const timer = Number.isFinite(ms) ? setTimeout(wake, ms) : undefined;
        signal.addEventListener('abort', wake);
        this.#wake = wake;
      });
    }
    this.#rung = false;
  }
}

/** Until `ms` pass or the signal aborts. Never rejects. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Bell().sleep(ms, signal);
}

/** Rests for `ms` and does the work, over and over until the signal. */
export async function every(ms: number, signal: AbortSignal, work: () => Promise<unknown>): Promise<void> {
  for (await sleep(ms, signal); !signal.aborted; await sleep(ms, signal)) await work();
}

export function aborted(signal: AbortSignal): Promise<void> {
  return sleep(Number.POSITIVE_INFINITY, signal);
}

/** What the work gives, or `undefined` if it takes longer than `ms`. The work itself goes on. */
export async function within<T>(ms: number, work: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), ms);
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 5000;

/** Does `step` over and over until the signal. A failure is reported once and tried again, ever more patiently. */
export async function keepDoing(
  step: () => Promise<void>,
  trouble: Trouble,
  doing: string,
  signal: AbortSignal,
): Promise<void> {
  let delay = FIRST_RETRY_MS;
  while (!signal.aborted) {
    try {
      await step();
      delay = FIRST_RETRY_MS;
    } catch (error) {
      if (!signal.aborted) trouble.report(`${doing}: ${describe(error)}`);
      await sleep(delay, signal);
      delay = Math.min(delay * 2, LAST_RETRY_MS);
    }
  }
}
