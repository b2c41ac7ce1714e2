import { EventEmitter } from 'node:events';
import type { Account } from '../accounts/account.ts';
import type { Links } from '../accounts/links.ts';
import type { Store } from '../store/store.ts';
import { Turns } from '../system/turns.ts';
import type { Translate } from '../template/values.ts';
import { Refusal } from '../text/refusal.ts';
import { Catalogue } from './catalogue.ts';
import { starterTitles } from './files/starters.ts';
import { type Change, History } from './history.ts';
import { type Grant, isCurrent, type Why } from './holding.ts';
import { type Collection, type Held, Ledger } from './ledger.ts';
import type { Draft, Title } from './title.ts';

export type Terms = Pick<Grant, 'tier' | 'until'>;

/** The rules of titles. Changes happen one at a time, and each is recorded. */
export class Titles extends EventEmitter<{
  /** How titles look has changed, for whoever wears them. */
  revised: [];
  /** Nothing else is left by which to find this player. */
  forgotten: [name: string];
  granted: [accounts: readonly Account[], held: Held];
}> {
  readonly catalogue: Catalogue;
  readonly ledger: Ledger;
  readonly history: History;
  /** For `[lang]` in a title, where no reader's language is known. */
  readonly translate: Translate | undefined;
  readonly #store: Store;
  readonly #turns = new Turns();

  static async open(store: Store, links: Links, translate?: Translate): Promise<Titles> {
    return new Titles(store, await Catalogue.open(store, await starterTitles()), links, translate);
  }

  private constructor(store: Store, catalogue: Catalogue, links: Links, translate?: Translate) {
    super();
    this.#store = store;
    this.translate = translate;
    this.catalogue = catalogue;
    this.ledger = new Ledger(store, catalogue, links).setMaxListeners(0);
    this.history = new History(store);
    this.setMaxListeners(0);
  }

  of(account: Account, translate = this.translate): Promise<Collection> {
    return this.ledger.of(account, Date.now(), translate);
  }

  /** Runs a change that must see no other happen meanwhile. It must not call the methods below, which take turns too. */
  inTurn<T>(change: () => Promise<T>): Promise<T> {
    return this.#store.wholly(() => this.#turns.take('', change));
  }

  create(draft: Draft, why: Why): Promise<Title> {
    return this.inTurn(() => {
      if (this.catalogue.get(draft.id))
        throw new Refusal(
          `There is already a title ${draft.id}. Change it with /titleadmin edit, or choose another id.`,
        );
      return this.#revise('create', draft, why);
    });
  }

  edit(id: string, change: (title: Title) => Draft, why: Why): Promise<Title> {
    return this.inTurn(() => this.#revise('edit', change(this.catalogue.find(id)), why));
  }

  /** Its grants stay where they are and count for nothing, so an undo gives it back to everyone. */
  delete(serial: number, why: Why): Promise<Title> {
    return this.inTurn(async () => {
      const before = this.catalogue.numbered(serial);
      if (!before) throw new Refusal('That title has been deleted already.');
      await this.catalogue.apply([{ before }]);
      this.emit('revised');
      await this.history.record({ ...why, action: 'delete', title: before.id, titles: [{ before }] });
      return before;
    });
  }

  /** Granting what the account holds changes nothing, unless it names another tier. A first title is worn at once. */
  grant(
    account: Account,
    title: Title,
    why: Why,
    terms: Terms = {},
  ): Promise<{ outcome: 'worn' | 'granted' | 'already held'; grant: Grant }> {
    return this.inTurn(async () => {
      const { serial } = title;
      const now = Date.now();
      const before = (await this.ledger.holdingOf(account)).grants.find(
        (grant) => grant.serial === serial && isCurrent(grant, now),
      );
      // An advancement is made once, so what it earns must outlast a grant that was only lent.
      const outlasts = why.cause === 'earned' && (before?.until !== undefined || before?.cause === 'role');
      if (before && !outlasts && (terms.tier ?? before.tier ?? 1) === (before.tier ?? 1))
        return { outcome: 'already held', grant: before };

      const isFirst = (await this.of(account)).held.length === 0;
      const after = {
        ...why,
        serial,
        at: now,
        tier: terms.tier ?? before?.tier,
        until: outlasts ? undefined : (terms.until ?? before?.until),
      };
      await this.ledger.put(account, serial, after, isFirst);
      await this.history.record({
        ...why,
        action: 'grant',
        title: title.id,
        account,
        grants: [{ account, before, after }],
      });
      const { accounts, held } = await this.of(account);
      for (const each of held) if (each.title.serial === serial) this.emit('granted', accounts, each);
      return { outcome: isFirst ? 'worn' : 'granted', grant: after };
    });
  }

  /** Takes a title from all of a person's accounts, or only the grants that `which` picks. Says whether there were any. */
  remove(
    account: Account,
    title: Title,
    why: Why,
    which = (grant: Grant): boolean => isCurrent(grant, Date.now()),
  ): Promise<boolean> {
    return this.inTurn(async () => {
      const { accounts, held, worn } = await this.of(account);
      if (why.cause === 'staff' && held.some(({ grant }) => grant.serial === title.serial && grant.cause === 'role')) {
        throw new Refusal(
          `They hold ${title.id} by its role, and would get it back at once. Take the role away instead.`,
        );
      }
      const grants: Change['grants'] = [];
      for (const each of accounts) {
        const before = (await this.ledger.holdingOf(each)).grants.find(
          (grant) => grant.serial === title.serial && which(grant),
        );
        if (!before) continue;
        await this.ledger.put(each, title.serial, undefined);
        grants.push({ account: each, before, wasWorn: worn?.title.serial === title.serial });
      }
      if (grants.length > 0) await this.history.record({ ...why, action: 'remove', title: title.id, account, grants });
      return grants.length > 0;
    });
  }

  /** Puts on the title that `choose` picks from the person's own, or none. Gives what they wore and now wear. */
  wear(
    account: Account,
    choose: (collection: Collection) => Title | undefined,
  ): Promise<{ before?: Held; after?: Held }> {
    return this.inTurn(async () => {
      const collection = await this.of(account);
      const title = choose(collection);
      const [before, after] = [collection.worn, collection.held.find((held) => held.title.serial === title?.serial)];
      if (title && !after) throw new Refusal(`You have not unlocked ${title.id}.`);
      if (after === before) return { before, after };
      await this.ledger.wear(collection, title?.serial);
      await this.history.record({
        cause: 'self',
        by: account,
        action: title ? 'wear' : 'clear',
        title: (after ?? before)?.title.id,
        account,
      });
      return { before, after };
    });
  }

  /** Records the expiry of whatever this account holds that has run out. */
  async expire(account: Account): Promise<void> {
    const hasRunOut = (grant: Grant): boolean => !isCurrent(grant, Date.now());
    for (const { serial } of (await this.ledger.holdingOf(account)).grants.filter(hasRunOut)) {
      const title = this.catalogue.numbered(serial);
      if (title) await this.remove(account, title, { cause: 'expiry' }, hasRunOut);
    }
  }

  /** Hands what waited under a name to the account that turned out to own it. Safe to repeat after a crash. */
  async handOver(waiting: Account, owner: Account): Promise<void> {
    if (waiting === owner || (await this.ledger.holdingOf(waiting)).grants.length === 0) return;
    await this.inTurn(async () => {
      const [{ grants, wearing }, own] = [await this.ledger.holdingOf(waiting), await this.ledger.holdingOf(owner)];
      const isFirst = (await this.of(owner)).held.length === 0;
      for (const grant of grants.filter(({ serial }) => !own.grants.some((each) => each.serial === serial))) {
        await this.ledger.put(owner, grant.serial, grant, isFirst && wearing?.title === grant.serial);
      }
      await this.history.reassign(waiting, owner);
      await this.ledger.erase(waiting);
    });
  }

  /** It is not recorded, and cannot be undone. */
  forget(accounts: readonly Account[]): Promise<void> {
    return this.inTurn(async () => {
      await this.ledger.forget(accounts);
      await this.history.forget(accounts);
    });
  }

  async #revise(action: 'create' | 'edit', draft: Draft, why: Why): Promise<Title> {
    const titles = this.catalogue.revisionsFor([draft]);
    if (titles.length === 0) throw new Refusal(`That changes nothing about ${draft.id}.`);
    await this.catalogue.apply(titles);
    if (action === 'edit') this.emit('revised');
    await this.history.record({ ...why, action, title: draft.id, titles });
    return this.catalogue.find(draft.id);
  }
}
