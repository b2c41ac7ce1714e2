import { Refusal } from '../text/refusal.ts';

/** Where Herald tells its owner what is going on. */
export interface Log {
  info(message: string): void;
  warn(message: string): void;
}

export const SILENT: Log = { info: () => {}, warn: () => {} };

/** A failure in words for the log. Only a fault in Herald itself is worth its stack trace. */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  if (error instanceof Refusal) return error.message;
  const outside = 'code' in error || 'status' in error || error.name === 'AbortError';
  return outside ? error.message || String(Reflect.get(error, 'code')) : (error.stack ?? error.message);
}

/** Something that can be broken for a long time: it is reported once when it breaks, and once when it mends. */
export class Trouble {
  readonly #log: Log;
  #said: string | undefined;

  constructor(log: Log) {
    this.#log = log;
  }

  report(message: string): void {
    if (message !== this.#said) this.#log.warn(message);
    this.#said = message;
  }

  over(message?: string): void {
    if (this.#said !== undefined && message !== undefined) this.#log.info(message);
    this.#said = undefined;
  }
}
