import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { type Account, accountOfMember, accountSchema } from '../accounts/account.ts';
import { FORGOTTEN, unsigned } from '../accounts/forgotten.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Refusal } from '../text/refusal.ts';
import { same } from '../text/runs.ts';
import type { Title } from './title.ts';
import type { Titles } from './titles.ts';

const dropSchema = z.object({
  serial: z.number(),
  by: accountSchema,
  /** No limit, if absent. */
  uses: z.number().optional(),
  /** Only these members, and those who have these roles. */
  only: z.array(z.string()).optional(),
  until: z.number().optional(),
  isCancelled: z.boolean().optional(),
  claimed: z.array(z.string()),
  /** A member whose use is taken and whose title may not have been granted yet. */
  owed: z.array(z.string()),
});
export type Drop = z.infer<typeof dropSchema>;

/** Titles that members claim with a button. */
export class Drops {
  readonly #drops: Table<Drop>;
  readonly #titles: Titles;

  constructor(store: Store, titles: Titles) {
    this.#drops = store.table({ name: 'drop', format: 1, schema: dropSchema });
    this.#titles = titles;
  }

  /** Gives the drop's id. */
  async open(terms: Omit<Drop, 'claimed' | 'owed'>): Promise<string> {
    const id = randomBytes(9).toString('base64url');
    await this.#drops.set(id, { ...terms, claimed: [], owed: [] });
    return id;
  }

  cancel(id: string): Promise<Drop> {
    return this.#drops.update(id, (drop) => ({ ...this.#existing(drop), isCancelled: true }));
  }

  /** The use is taken before the title is granted, so no crowd gets more than there are, and a failed grant can be tried again. */
  async claim(
    id: string,
    member: { id: string; roles: readonly string[] },
    now = Date.now(),
  ): Promise<{ title: Title; drop: Drop; isWorn: boolean }> {
    const account = accountOfMember(member);
    const taken = await this.#drops.update(id, async (stored) => {
      const drop = this.#existing(stored);
      if (drop.owed.includes(member.id)) return drop;
      if (drop.claimed.includes(member.id)) throw new Refusal('You have claimed this already.');
      if (drop.isCancelled) throw new Refusal('This drop was cancelled.');
      if (drop.until !== undefined && drop.until <= now) throw new Refusal('This drop has ended.');
      if (drop.only && ![member.id, ...member.roles].some((each) => drop.only?.includes(each)))
        throw new Refusal('This drop is not for you.');
      if ((await this.#titles.of(account)).held.some(({ title }) => title.serial === drop.serial))
        throw new Refusal('You have this title already.');
      if (drop.claimed.length >= (drop.uses ?? Number.POSITIVE_INFINITY))
        throw new Refusal('Too late: this drop is all claimed.');
      this.#titleOf(drop);
      return { ...drop, claimed: [...drop.claimed, member.id], owed: [...drop.owed, member.id] };
    });

    const title = this.#titleOf(taken);
    const { outcome } = await this.#titles.grant(account, title, { cause: 'drop', by: taken.by });
    await this.#drops.update(id, (drop) => drop && { ...drop, owed: drop.owed.filter((each) => each !== member.id) });
    return { title, drop: taken, isWorn: outcome === 'worn' };
  }

  /** A use that they took stays taken, and a drop that was only for them is for nobody. */
  forget(accounts: readonly Account[]): Promise<void> {
    const without = (ids: readonly string[]): string[] =>
      ids.map((id) => (accounts.includes(accountOfMember({ id })) ? FORGOTTEN : id));
    return this.#drops.sweep((drop) => {
      const { claimed, owed, only } = drop;
      const lists = { claimed: without(claimed), owed: without(owed), ...(only && { only: without(only) }) };
      const after = { ...unsigned(drop, accounts), ...lists };
      return same(after, drop) ? drop : after;
    });
  }

  #existing(drop: Drop | undefined): Drop {
    if (!drop) throw new Refusal('This drop is gone.');
    return drop;
  }

  #titleOf({ serial }: Drop): Title {
    const title = this.#titles.catalogue.numbered(serial);
    if (!title) throw new Refusal("This drop's title has been deleted.");
    return title;
  }
}
