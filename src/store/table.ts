import type Keyv from 'keyv';
import { z } from 'zod';
import { Refusal } from '../text/refusal.ts';
import type { Turns } from './turns.ts';

/** One kind of stored value. `format` goes up when its shape changes in a way that older releases cannot read. */
export interface Kind<T> {
  readonly name: string;
  readonly format: number;
  readonly schema: z.ZodType<T>;
}

const envelope = z.object({ format: z.number(), data: z.unknown() });

/** The stored values of one kind. Each is checked when read, and changes to one key happen one at a time. */
export class Table<T> {
  readonly #keyv: Keyv;
  readonly #turns: Turns;
  readonly #kind: Kind<T>;

  constructor(keyv: Keyv, turns: Turns, kind: Kind<T>) {
    this.#keyv = keyv;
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
      throw new Refusal(`The stored ${key} is damaged. It has been left as it is: restore a copy of the data folder.`);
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

  async #write(id: string, data: T | undefined): Promise<void> {
    if (data === undefined) await this.#keyv.delete(this.#keyOf(id));
    else await this.#keyv.set(this.#keyOf(id), { format: this.#kind.format, data });
  }

  #keyOf(id: string): string {
    return `${this.#kind.name}:${id}`;
  }
}
