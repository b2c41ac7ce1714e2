import { LRUCache } from 'lru-cache';

/** What an entry costs besides its content. */
export const OVERHEAD_BYTES = 256;

/** Keeps what was loaded lately, absences too, within a number of bytes. Callers that ask together share one load. */
export class Cache<T> {
  readonly #entries: LRUCache<string, { readonly value: T | undefined }, () => Promise<T | undefined>>;

  constructor(maxBytes: number, bytesOf: (value: T) => number) {
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ value }, key) => OVERHEAD_BYTES + key.length + (value === undefined ? 0 : bytesOf(value)),
      fetchMethod: async (_key, _stale, { context: load }) => ({ value: await load() }),
      ignoreFetchAbort: true,
    });
  }

  async get(key: string, load: () => Promise<T | undefined>): Promise<T | undefined> {
    return (this.#entries.get(key) ?? (await this.#entries.fetch(key, { context: load })))?.value;
  }
}
