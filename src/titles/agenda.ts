import { z } from 'zod';
import { type Account, accountSchema } from '../accounts/account.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Bell } from '../system/waiting.ts';

const MINUTE = 60_000;
const KEY = 'all';

const dueSchema = z.object({ account: accountSchema, at: z.number() });
type Due = z.infer<typeof dueSchema>;

/** When which account has a title that runs out: a page a minute, and a list of the minutes that have one. */
export class Agenda {
  /** Rings when something is added. */
  readonly bell = new Bell();
  readonly #pages: Table<Due[]>;
  readonly #minutes: Table<number[]>;

  constructor(store: Store) {
    this.#pages = store.table({ name: 'expiries', format: 1, schema: z.array(dueSchema) });
    this.#minutes = store.table({ name: 'expiry-minutes', format: 1, schema: z.array(z.number()) });
  }

  async add(due: Due): Promise<void> {
    const minute = Math.floor(due.at / MINUTE);
    await this.#minutes.update(KEY, async (minutes = []) => {
      await this.#pages.update(String(minute), (page = []) => [...page, due]);
      return minutes.includes(minute) ? minutes : [...minutes, minute].sort((a, b) => a - b);
    });
    this.bell.ring();
  }

  /** A page that is left empty goes when its minute comes. */
  forget(accounts: readonly Account[]): Promise<void> {
    const isTheirs = ({ account }: Due): boolean => accounts.includes(account);
    return this.#pages.sweep((page) => (page.some(isTheirs) ? page.filter((due) => !isTheirs(due)) : page));
  }

  /** Deals with what is due on the first page, and gives the time at which to come again. */
  async settle(expire: (account: Account) => Promise<void>, now = Date.now()): Promise<number> {
    const [minute] = (await this.#minutes.get(KEY)) ?? [];
    if (minute === undefined) return Number.POSITIVE_INFINITY;
    const due = ((await this.#pages.get(String(minute))) ?? []).filter(({ at }) => at <= now);
    const settled = new Set(due.map(({ account }) => account));
    for (const account of settled) await expire(account);

    let next = now;
    await this.#minutes.update(KEY, async (minutes = []) => {
      const left = await this.#pages.update(String(minute), (page = []) => {
        const rest = page.filter(({ account, at }) => at > now || !settled.has(account));
        return rest.length > 0 ? rest : undefined;
      });
      if (left) next = left.reduce((first, { at }) => Math.min(first, at), Number.POSITIVE_INFINITY);
      return left ? minutes : minutes.filter((each) => each !== minute);
    });
    return next;
  }
}
