import { z } from 'zod';
import type { Account } from '../accounts/account.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Refusal } from '../text/refusal.ts';
import { Catalogue } from './catalogue.ts';
import type { Title } from './title.ts';

// What is held and what is worn change together, so they are one value.
const holding = z.object({
  grants: z.array(z.object({ title: z.string(), at: z.number(), by: z.string() })),
  worn: z.string().optional(),
});
type Holding = z.infer<typeof holding>;

const NOTHING: Holding = { grants: [] };

const holds = ({ grants }: Holding, id: string): boolean => grants.some(({ title }) => title === id);

/** Adds what is not held yet. Somebody who had no titles wears the one that `more` wears. */
function joined(before: Holding, more: Holding): Holding {
  const added = more.grants.filter(({ title }) => !holds(before, title));
  if (added.length === 0) return before;
  return { grants: [...before.grants, ...added], worn: before.grants.length === 0 ? more.worn : before.worn };
}

/** Who holds which titles, and which one they wear. */
export class Titles {
  readonly catalogue: Catalogue;
  readonly #holdings: Table<Holding>;

  static async open(store: Store): Promise<Titles> {
    return new Titles(store, await Catalogue.open(store));
  }

  private constructor(store: Store, catalogue: Catalogue) {
    this.catalogue = catalogue;
    this.#holdings = store.table({ name: 'titles', format: 1, schema: holding });
  }

  async of(account: Account): Promise<{ held: Title[]; worn: Title | undefined }> {
    const { grants, worn } = (await this.#holdings.get(account)) ?? NOTHING;
    const held = grants.flatMap(({ title }) => this.catalogue.get(title) ?? []);
    return { held, worn: held.find(({ id }) => id === worn) };
  }

  async grant(account: Account, { id }: Title, by: Account): Promise<'worn' | 'granted' | 'already held'> {
    let had = false;
    const after = await this.#holdings.update(account, (before = NOTHING) => {
      had = holds(before, id);
      return joined(before, { grants: [{ title: id, at: Date.now(), by }], worn: id });
    });
    if (had) return 'already held';
    return after.worn === id ? 'worn' : 'granted';
  }

  /** Says whether it was held. */
  async remove(account: Account, { id }: Title): Promise<boolean> {
    let had = false;
    await this.#holdings.update(account, (before) => {
      if (!before || !holds(before, id)) return before;
      had = true;
      return {
        grants: before.grants.filter(({ title }) => title !== id),
        worn: before.worn === id ? undefined : before.worn,
      };
    });
    return had;
  }

  async wear(account: Account, { id }: Title): Promise<void> {
    await this.#holdings.update(account, (before = NOTHING) => {
      if (!holds(before, id)) throw new Refusal(`You have not unlocked ${id}.`);
      return { ...before, worn: id };
    });
  }

  async takeOff(account: Account): Promise<void> {
    await this.#holdings.update(account, (before) => before && { grants: before.grants });
  }

  /** Hands what waited under a name to the account that turned out to own it. Safe to repeat after a crash. */
  async handOver(waiting: Account, owner: Account): Promise<void> {
    if (waiting === owner) return;
    await this.#holdings.update(waiting, async (held) => {
      if (held) await this.#holdings.update(owner, (before = NOTHING) => joined(before, held));
      return undefined;
    });
  }
}
