import { LRUCache } from 'lru-cache';

const FRESH_MS = 5 * 60_000;
const RETRY_MS = 15_000;

interface Entry<T> {
  answer: Promise<T>;
  expires: number;
  /** The last value that loaded, however long ago. */
  last?: T;
}

/** Keeps answers for five minutes. Callers share one load, and when it fails they get the answer before it. */
export class Recent<T> {
  readonly #entries: LRUCache<string, Entry<T>>;

  constructor(most: number) {
    this.#entries = new LRUCache({ max: most });
  }

  get(key: string, load: () => Promise<T>): Promise<T> {
    const known = this.#entries.get(key);
    if (known && Date.now() < known.expires) return known.answer;

    const entry: Entry<T> = {
      last: known?.last,
      expires: Infinity,
      answer: load().then(
        (value) => {
          entry.expires = Date.now() + FRESH_MS;
          entry.last = value;
          return value;
        },
        (error) => {
          entry.expires = Date.now() + RETRY_MS;
          if (entry.last === undefined) throw error;
          return entry.last;
        },
      ),
    };
    this.#entries.set(key, entry);
    return entry.answer;
  }

  last(key: string): T | undefined {
    return this.#entries.get(key)?.last;
  }
}
