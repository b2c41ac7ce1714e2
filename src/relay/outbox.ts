import { z } from 'zod';
import { postSchema } from '../discord/post.ts';
import type { Store } from '../store/store.ts';
import type { Kind, Table } from '../store/table.ts';
import { Turns } from '../system/turns.ts';
import { Bell } from '../system/waiting.ts';
import { counted } from '../text/counted.ts';
import { Refusal } from '../text/refusal.ts';

/** Past this many, the oldest are dropped and counted. At 30 lines a second it is over five minutes of outage. */
const CAPACITY = 10_000;

const sendingSchema = z.object({
  /** It carries the items numbered below this, and tells of this many skipped ones. */
  until: z.number(),
  skipped: z.number(),
  nonce: z.string(),
  at: z.number(),
  post: postSchema,
});
export type Sending = z.infer<typeof sendingSchema>;

// Items are written first and count only once this says so, so each change of the queue is one write.
const stateSchema = z.object({
  head: z.number(),
  tail: z.number(),
  /** Dropped as too old or too many, and not yet told of. */
  skipped: z.number(),
  /** How far each source has been taken in. */
  places: z.record(z.string(), z.string()),
  /** A post that has gone out, or is about to, and has not been answered. */
  sending: sendingSchema.optional(),
  lastPostId: z.string().optional(),
});
type State = z.infer<typeof stateSchema>;

/** What waits to go to one place, in order, and stays through a crash until it has arrived. */
export class Outbox<T extends { readonly at: number }> {
  /** Rings when something is added. */
  readonly bell = new Bell();
  readonly #name: string;
  readonly #states: Table<State>;
  readonly #stored: Table<T>;
  readonly #turns = new Turns();
  #state: State = { head: 0, tail: 0, skipped: 0, places: {} };
  readonly #items = new Map<number, T>();

  static async open<T extends { readonly at: number }>(
    store: Store,
    kind: Kind<T>,
    destination: string,
  ): Promise<Outbox<T>> {
    const outbox = new Outbox(store, kind, destination);
    await outbox.#load();
    return outbox;
  }

  private constructor(store: Store, kind: Kind<T>, destination: string) {
    this.#name = destination;
    this.#states = store.table({ name: `${kind.name}-queue`, format: 1, schema: stateSchema });
    this.#stored = store.table(kind);
  }

  get state(): Readonly<State> {
    return this.#state;
  }

  get size(): number {
    return this.#state.tail - this.#state.head;
  }

  /** How many it has ever been given. */
  get total(): number {
    return this.#state.tail;
  }

  get isEmpty(): boolean {
    return this.size === 0 && this.#state.skipped === 0 && this.#state.sending === undefined;
  }

  /** The first few. They are numbered from `state.head`. */
  peek(most: number): T[] {
    const numbers = Array.from({ length: Math.min(most, this.size) }, (_, index) => this.#state.head + index);
    return numbers.flatMap((number) => this.#items.get(number) ?? []);
  }

  /** Adds items and, in the same write, records how far their source has been taken in. */
  async add(items: readonly T[], from?: { source: string; place: string }): Promise<void> {
    await this.#change(async ({ head, tail, skipped, places }) => {
      for (const [index, item] of items.entries()) {
        await this.#stored.set(this.#keyOf(tail + index), item);
        this.#items.set(tail + index, item);
      }
      const excess = Math.max(0, tail + items.length - head - CAPACITY);
      const isFurther = from && from.place > (places[from.source] ?? '');
      return {
        head: head + excess,
        tail: tail + items.length,
        skipped: skipped + excess,
        places: isFurther ? { ...places, [from.source]: from.place } : places,
      };
    });
    this.bell.ring();
  }

  /** Drops and counts the first items, as far as they are from before `time`. */
  async expire(time: number): Promise<void> {
    if ((this.#items.get(this.#state.head)?.at ?? time) >= time) return;
    await this.#change(async ({ head, tail, skipped }) => {
      let fresh = head;
      while (fresh < tail && (this.#items.get(fresh)?.at ?? 0) < time) fresh++;
      return { head: fresh, skipped: skipped + fresh - head };
    });
  }

  setSending(sending: Sending | undefined): Promise<void> {
    return this.#change(async () => ({ sending }));
  }

  /** The items numbered below `until` have arrived, and so has word of `skipped` others. */
  settle({ until, skipped }: Pick<Sending, 'until' | 'skipped'>, postId?: string): Promise<void> {
    return this.#change(async (state) => ({
      head: Math.max(state.head, until),
      skipped: state.skipped - skipped,
      sending: undefined,
      lastPostId: postId ?? state.lastPostId,
    }));
  }

  #change(change: (state: State) => Promise<Partial<State>>): Promise<void> {
    return this.#turns.take('', async () => {
      const before = this.#state;
      const after = { ...before, ...(await change(before)) };
      await this.#states.set(this.#name, after);
      this.#state = after;
      await this.#erase(before.head, after.head);
    });
  }

  async #erase(from: number, to: number): Promise<void> {
    for (let number = from; number < to; number++) {
      this.#items.delete(number);
      await this.#stored.delete(this.#keyOf(number));
    }
  }

  async #load(): Promise<void> {
    this.#state = (await this.#states.get(this.#name)) ?? this.#state;
    const { head, tail } = this.#state;
    for (let number = head; number < tail; number++) {
      const item = await this.#stored.get(this.#keyOf(number));
      if (!item) throw new Refusal(`The stored messages for ${this.#name} have a hole. See "herald restore".`);
      this.#items.set(number, item);
    }
    // What a crash left between settling items and erasing them.
    let leftover = head;
    while (await this.#stored.get(this.#keyOf(leftover - 1))) leftover--;
    await this.#erase(leftover, head);
  }

  #keyOf(number: number): string {
    return `${this.#name}:${number}`;
  }
}

export function skippedNotice(count: number, from: string): string {
  return `${counted(count, 'older message')} from ${from} could not be delivered in time.`;
}
