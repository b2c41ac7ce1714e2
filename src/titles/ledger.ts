import { EventEmitter } from 'node:events';
import { z } from 'zod';
import type { Account } from '../accounts/account.ts';
import { unsigned } from '../accounts/forgotten.ts';
import type { Links } from '../accounts/links.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import type { Translate } from '../template/values.ts';
import { same } from '../text/runs.ts';
import { Agenda } from './agenda.ts';
import type { Catalogue } from './catalogue.ts';
import { type Grant, type Holding, holdingSchema, isCurrent, NOTHING, type Wearing, wearingOf } from './holding.ts';
import { lookOf, type Title } from './title.ts';

/** A title in somebody's hands, in the look of their tier. */
export interface Held extends ReturnType<typeof lookOf> {
  readonly title: Title;
  readonly grant: Grant;
}

/** A person's titles, from all of their accounts. */
export interface Collection {
  readonly accounts: readonly Account[];
  readonly held: readonly Held[];
  readonly worn: Held | undefined;
  /** The one worn before, if it is still held. */
  readonly previous: Held | undefined;
}

/** Who holds and wears what, as it is stored. It has no rules, and takes one change at a time. */
export class Ledger extends EventEmitter<{ changed: [accounts: readonly Account[]] }> {
  readonly agenda: Agenda;
  readonly #catalogue: Catalogue;
  readonly #links: Links;
  readonly #holdings: Table<Holding>;
  /** Kept beside the holdings so that counting needs no scan. A crash between the two writes can leave it one out. */
  readonly #holders: Table<number>;

  constructor(store: Store, catalogue: Catalogue, links: Links) {
    super();
    this.agenda = new Agenda(store);
    this.#catalogue = catalogue;
    this.#links = links;
    this.#holdings = store.table({ name: 'titles', format: 1, schema: holdingSchema });
    this.#holders = store.table({ name: 'title-holders', format: 1, schema: z.number() });
  }

  /** A grant that has run out is gone at once, whether or not its expiry has been recorded. */
  async of(account: Account, now = Date.now(), translate?: Translate): Promise<Collection> {
    const accounts = await this.#links.personOf(account);
    const holdings = await Promise.all(accounts.map((each) => this.holdingOf(each)));
    const best = new Map<number | undefined, Held>();
    for (const grant of holdings.flatMap(({ grants }) => grants)) {
      const title = this.#catalogue.numbered(grant.serial);
      const isBetter = (grant.tier ?? 1) > (best.get(grant.serial)?.grant.tier ?? (best.has(grant.serial) ? 1 : 0));
      if (title && isCurrent(grant, now) && isBetter)
        best.set(grant.serial, { title, grant, ...lookOf(title, grant.tier, translate) });
    }
    const wearing = wearingOf(
      holdings.filter((holding) => best.has(holding.wearing?.title) || holding.wearing?.title === undefined),
    );
    return {
      accounts,
      held: [...best.values()],
      worn: best.get(wearing?.title),
      previous: best.get(wearing?.previous),
    };
  }

  async holdingOf(account: Account): Promise<Holding> {
    return (await this.#holdings.get(account)) ?? NOTHING;
  }

  async holdersOf({ serial }: Title): Promise<number> {
    return Math.max(0, (await this.#holders.get(String(serial))) ?? 0);
  }

  /** Gives, replaces or, with no grant, takes an account's title. With `wear` it is put on in the same write. */
  async put(account: Account, serial: number, grant: Grant | undefined, wear = false): Promise<void> {
    if (grant?.until !== undefined) await this.agenda.add({ account, at: grant.until });
    const { accounts, worn } = await this.of(account);
    const { grants, wearing } = await this.holdingOf(account);
    const others = grants.filter((each) => each.serial !== serial);
    const next = wear ? { title: serial, previous: worn?.title.serial, at: Date.now() } : wearing;
    await this.#holdings.update(account, () =>
      grant || others.length > 0 || next ? { grants: grant ? [...others, grant] : others, wearing: next } : undefined,
    );

    const gained = others.length + (grant ? 1 : 0) - grants.length;
    if (gained !== 0) await this.#holders.update(String(serial), (count = 0) => count + gained);
    if (wear) await this.#dress(accounts.slice(1), next);
    else if (!grant) await this.#dropIfLost(accounts, serial);
    this.emit('changed', accounts);
  }

  /** Puts on a title, or none. */
  async wear({ accounts, worn, previous }: Collection, serial: number | undefined): Promise<void> {
    await this.#dress(accounts, { title: serial, previous: (worn ?? previous)?.title.serial, at: Date.now() });
    this.emit('changed', accounts);
  }

  /** Forgets an account, once all that it held is somewhere else. */
  async erase(account: Account): Promise<void> {
    for (const { serial } of (await this.holdingOf(account)).grants) await this.put(account, serial, undefined);
    await this.#holdings.delete(account);
  }

  /** Takes all that these accounts hold, and their names off what they gave to others. */
  async forget(accounts: readonly Account[]): Promise<void> {
    for (const account of accounts) await this.erase(account);
    await this.agenda.forget(accounts);
    await this.#holdings.sweep((holding, owner) => {
      // Taking a title from one of a linked pair writes what is worn to the other, erased or not.
      if (accounts.some((account) => account === owner)) return undefined;
      const grants = holding.grants.map((grant) => unsigned(grant, accounts));
      return same(grants, holding.grants) ? holding : { ...holding, grants };
    });
  }

  async #dropIfLost(accounts: readonly Account[], serial: number): Promise<void> {
    const holdings = await Promise.all(accounts.map((each) => this.holdingOf(each)));
    const wearing = wearingOf(holdings);
    const isKept = holdings.some(({ grants }) => grants.some((grant) => grant.serial === serial));
    if (wearing?.title === serial && !isKept)
      await this.#dress(accounts, { previous: wearing.previous, at: Date.now() });
  }

  async #dress(accounts: readonly Account[], wearing: Wearing | undefined): Promise<void> {
    for (const account of accounts)
      await this.#holdings.update(account, (holding = NOTHING) => ({ ...holding, wearing }));
  }
}
