import { setImmediate } from 'node:timers/promises';
import type Keyv from 'keyv';
import { z } from 'zod';
import type { Turns } from '../system/turns.ts';
import { Refusal } from '../text/refusal.ts';

/**
 * One kind of stored value. `format` goes up, with FORMAT, when older releases could not read its new shape. A kind
 * that holds a place in a log belongs in backup/progress.ts, and one that names a person in `/staff forget`.
 */
export interface Kind<T> {
  readonly name: string;
  readonly format: number;
  readonly schema: z.ZodType<T>;
}

const SWEPT_AT_ONCE = 100;

const envelope = z.object({ format: z.number(), data: z.unknown() });

/** The stored values of one kind. Each is checked when read, and changes to one key happen one at a time. */
export class Table<T> {
  readonly #keyv: Keyv;
  readonly #keys: (prefix: string) => Promise<string[]>;
  readonly #turns: Turns;
  readonly #kind: Kind<T>;

  constructor(keyv: Keyv, keys: (prefix: string) => Promise<string[]>, turns: Turns, kind: Kind<T>) {
    this.#keyv = keyv;
    this.#keys = keys;
    this.#turns = turns;
    this.#kind = kind;
  }

  async get(id: string): Promise<T | undefined> {
    const key = this.#keyOf(id);
    const stored: unknown = await this.#keyv.get(key);
    if (stored === undefined) return undefined;
    const { format = 0, data } = envelope.safeParse(stored).data ?? {};
    if (format > this.#kind.format) {
      throw new Refusal(`The stored ${key} was written by a newer Herald. It has been left as it is: update Herald.`);
    }
    const checked = this.#kind.schema.safeParse(data);
    if (!checked.success)
      throw new Refusal(`The stored ${key} is damaged. It has been left as it is: see "herald restore".`);
    return checked.data;
  }

  set(id: string, value: T): Promise<void> {
    return this.#turns.take(this.#keyOf(id), () => this.#write(id, value));
  }

  /** Stores what `change` makes of the value; `undefined` deletes it. If `change` throws, nothing is written. */
  update<R extends T | undefined>(id: string, change: (value: T | undefined) => R | Promise<R>): Promise<R> {
    return this.#turns.take(this.#keyOf(id), async () => {
      const before = await this.get(id);
      const after = await change(before);
      if (after !== before) await this.#write(id, after);
      return after;
    });
  }

  delete(id: string): Promise<void> {
    return this.#turns.take(this.#keyOf(id), () => this.#write(id, undefined));
  }

  /** In no order. It looks through the whole store. */
  async ids(): Promise<string[]> {
    const prefix = this.#keyOf('');
    return (await this.#keys(prefix)).map((key) => key.slice(prefix.length));
  }

  /** As `update`, for every value of the kind. It reads them all, so it is for rare work. */
  async sweep(change: (value: T, id: string) => T | undefined): Promise<void> {
    const ids = await this.ids();
    for (let from = 0; from < ids.length; from += SWEPT_AT_ONCE) {
      const some = await setImmediate(ids.slice(from, from + SWEPT_AT_ONCE));
      await Promise.all(
        some.map((id) => this.update(id, (value) => (value === undefined ? value : change(value, id)))),
      );
    }
  }

  async #write(id: string, data: T | undefined): Promise<void> {
    if (data === undefined) await this.#keyv.delete(this.#keyOf(id));
    else await this.#keyv.set(this.#keyOf(id), { format: this.#kind.format, data });
  }

  #keyOf(id: string): string {
    // PostgreSQL has no NUL in its text. In a value, JSON spells it out.
    return `${this.#kind.name}:${id.replaceAll('\0', '\uFFFD')}`;
  }
}
