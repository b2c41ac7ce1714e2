import { EventEmitter } from 'node:events';
import { z } from 'zod';
import { type Account, accountSchema } from '../accounts/account.ts';
import { unsigned } from '../accounts/forgotten.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { grantSchema, type Why, whySchema } from './holding.ts';
import { titleSchema } from './title.ts';

/** How far back each account, title and cause can be listed. Older changes stay, and `undo` takes their numbers. */
const MOST_LISTED = 500;

const changeSchema = whySchema.extend({
  number: z.number(),
  at: z.number(),
  action: z.enum(['grant', 'remove', 'wear', 'clear', 'create', 'edit', 'delete', 'import']),
  /** The id that the title had. */
  title: z.string().optional(),
  account: accountSchema.optional(),
  /** Each grant and each title as it was before and after, which is all that an undo needs. */
  grants: z
    .array(
      z.object({
        account: accountSchema,
        before: grantSchema.optional(),
        after: grantSchema.optional(),
        wasWorn: z.boolean().optional(),
      }),
    )
    .default([]),
  titles: z.array(z.object({ before: titleSchema.optional(), after: titleSchema.optional() })).default([]),
  isUndone: z.boolean().optional(),
});
export type Change = z.infer<typeof changeSchema>;
export type NewChange = Omit<z.input<typeof changeSchema>, 'number' | 'at'>;

export interface Filter {
  /** A person's accounts. */
  readonly accounts?: readonly Account[];
  readonly title?: string;
  readonly cause?: Why['cause'];
  readonly by?: Account;
}

function facetsOf({ account, grants, title, titles, cause, by }: Change): Set<string> {
  const accounts = [account, ...grants.map((each) => each.account)];
  const ids = [title, ...titles.map(({ before, after }) => (after ?? before)?.id)];
  return new Set([
    ...accounts.flatMap((each) => each ?? []),
    ...ids.flatMap((id) => (id ? `title:${id}` : [])),
    `cause:${cause}`,
    ...(by ? [`by:${by}`] : []),
    'all',
  ]);
}

/** Every change to titles: who, when and why. */
export class History extends EventEmitter<{ recorded: [Change] }> {
  readonly #changes: Table<Change>;
  readonly #lists: Table<number[]>;
  readonly #counter: Table<number>;

  constructor(store: Store) {
    super();
    this.#changes = store.table({ name: 'change', format: 1, schema: changeSchema });
    this.#lists = store.table({ name: 'changes', format: 1, schema: z.array(z.number()) });
    this.#counter = store.table({ name: 'change-count', format: 1, schema: z.number() });
  }

  async record(made: NewChange): Promise<Change> {
    const number = await this.#counter.update('all', (last = 0) => last + 1);
    const change = changeSchema.parse({ ...made, number, at: Date.now() });
    await this.#changes.set(String(number), change);
    for (const facet of facetsOf(change))
      await this.#lists.update(facet, (numbers = []) => [number, ...numbers.slice(0, MOST_LISTED - 1)]);
    this.emit('recorded', change);
    return change;
  }

  get(number: number): Promise<Change | undefined> {
    return this.#changes.get(String(number));
  }

  markUndone(change: Change): Promise<void> {
    return this.#changes.set(String(change.number), { ...change, isUndone: true });
  }

  /** Makes the changes of a name that waited those of the account that owns it. */
  async reassign(waiting: Account, owner: Account): Promise<void> {
    const moved = (await this.#lists.get(waiting)) ?? [];
    const renamed = (account: Account): Account => (account === waiting ? owner : account);
    for (const number of moved) {
      await this.#changes.update(
        String(number),
        (change) =>
          change && {
            ...change,
            account: change.account && renamed(change.account),
            grants: change.grants.map((each) => ({ ...each, account: renamed(each.account) })),
          },
      );
    }
    await this.#lists.update(owner, (numbers = []) => [...new Set([...numbers, ...moved])].sort((a, b) => b - a));
    await this.#lists.delete(waiting);
  }

  /** Deletes what happened to these accounts. What they did to others stays, without their names. */
  async forget(accounts: readonly Account[]): Promise<void> {
    const isTheirs = ({ account }: { account?: Account }): boolean => accounts.some((each) => each === account);
    await this.#changes.sweep((change) => {
      if (isTheirs(change)) return undefined;
      if (!accounts.some((account) => JSON.stringify(change).includes(`"${account}"`))) return change;
      const grants = change.grants
        .filter((each) => !isTheirs(each))
        .map((each) => ({ ...each, before: unsigned(each.before, accounts), after: unsigned(each.after, accounts) }));
      return { ...unsigned(change, accounts), grants };
    });
    for (const facet of accounts.flatMap((account) => [account, `by:${account}`])) await this.#lists.delete(facet);
  }

  /** Newest first. It reads the one list that is likely to be shortest, and no more of it than is asked for. */
  async *matching({ accounts, title, cause, by }: Filter): AsyncGenerator<Change> {
    const wanted = [
      accounts,
      title && [`title:${title}`],
      by && [`by:${by}`],
      cause && [`cause:${cause}`],
      ['all'],
    ].flatMap((any) => (any ? [any] : []));
    const lists = await Promise.all((wanted[0] ?? []).map((facet) => this.#lists.get(facet)));
    for (const number of [...new Set(lists.flatMap((list) => list ?? []))].sort((a, b) => b - a)) {
      const change = await this.get(number);
      const facets = change && facetsOf(change);
      if (change && wanted.every((any) => any.some((facet) => facets?.has(facet)))) yield change;
    }
  }
}
