import type { SkinsConfig } from '../../config/skins.ts';
import { bodyWithin } from '../../system/body.ts';

export type Service = keyof SkinsConfig['urls'];

/** A skin file is a few kilobytes, unless an editor left its notes in it. */
const MAX_BYTES = 256 * 1024;
const TOO_LARGE = `its answer is over ${MAX_BYTES / 1024} KiB`;
const REST_AFTER_SILENCE_MS = 15_000;
const REST_AFTER_429_MS = 60_000;
const LONGEST_REST_MS = 3_600_000;
const WARN_EVERY_MS = 600_000;

/** `Retry-After` is a number of seconds, or a date. */
function restAskedBy({ headers }: Response): number {
  const asked = headers.get('retry-after') ?? '';
  const ms = /^[\d.]+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return Math.min(Number.isNaN(ms) ? REST_AFTER_429_MS : ms, LONGEST_REST_MS);
}

/** The skin services. One that is silent, or asks for a pause, is left alone for a while. */
export class Web {
  readonly #urls: SkinsConfig['urls'];
  readonly #warn: (message: string) => void;
  readonly #restsUntil = new Map<Service, number>();
  readonly #warnedAt = new Map<Service, number>();

  constructor(urls: SkinsConfig['urls'], warn: (message: string) => void) {
    this.#urls = urls;
    this.#warn = warn;
  }

  addressOf(service: Service, path: string): string {
    return this.#urls[service].replace(/\/+$/, '') + path;
  }

  /** What `read` makes of the answer, or undefined if the service has no such thing. Any failure rejects. */
  async get<T>(
    service: Service,
    path: string,
    read: (body: Buffer) => T | Promise<T>,
    signal: AbortSignal,
  ): Promise<T | undefined> {
    signal.throwIfAborted();
    if (Date.now() < (this.#restsUntil.get(service) ?? 0)) throw new Error(`${service} is resting`);
    try {
      const response = await fetch(this.addressOf(service, path), { signal, headers: { 'user-agent': 'mc-herald' } });
      if (response.status === 200) return await read(await bodyWithin(MAX_BYTES, response, new Error(TOO_LARGE)));
      await response.body?.cancel();
      if (response.status === 204 || response.status === 404) return undefined;
      if (response.status === 429) this.#restsUntil.set(service, Date.now() + restAskedBy(response));
      throw new Error(`it answered ${response.status}`);
    } catch (error) {
      if (signal.aborted) this.#restsUntil.set(service, Date.now() + REST_AFTER_SILENCE_MS);
      this.#report(service, signal.aborted ? 'it did not answer in time' : reasonOf(error));
      throw error;
    }
  }

  #report(service: Service, reason: string): void {
    if (Date.now() - (this.#warnedAt.get(service) ?? 0) < WARN_EVERY_MS) return;
    this.#warnedAt.set(service, Date.now());
    const { host } = new URL(this.#urls[service]);
    this.#warn(
      `The skin service ${host} failed: ${reason}. Heads come from the other sources or the fallback skin meanwhile.`,
    );
  }
}

function reasonOf(error: unknown): string {
  // `fetch` throws a TypeError for every network fault, and the readers each have an error class of their own.
  if (error instanceof TypeError) return 'it cannot be reached';
  return error instanceof Error && error.name === 'Error' ? error.message : 'its answer made no sense';
}
