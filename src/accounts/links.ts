import { EventEmitter } from 'node:events';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Turns } from '../system/turns.ts';
import { Refusal } from '../text/refusal.ts';
import { type Account, accountSchema } from './account.ts';

/** Which Discord account and which Minecraft account are one person. */
export class Links extends EventEmitter<Record<'linked' | 'unlinked', [accounts: readonly Account[]]>> {
  // Each side names the other. A link counts only while both do, so a crash between the two writes leaves none.
  readonly #partners: Table<Account>;
  readonly #store: Store;
  readonly #turns = new Turns();

  constructor(store: Store) {
    super();
    this.#store = store;
    this.#partners = store.table({ name: 'link', format: 1, schema: accountSchema });
  }

  /** All of a person's accounts, this one first. */
  async personOf(account: Account): Promise<Account[]> {
    const partner = await this.#partners.get(account);
    return partner !== undefined && (await this.#partners.get(partner)) === account ? [account, partner] : [account];
  }

  /** Refuses if either is linked already. */
  async checkFree(member: Account, player: Account): Promise<void> {
    const [[, ofMember], [, ofPlayer]] = [await this.personOf(member), await this.personOf(player)];
    if (ofMember === player) throw new Refusal('Those two accounts are linked already.');
    if (ofMember) throw new Refusal('That Discord account is linked to another player. Unlink it first.');
    if (ofPlayer)
      throw new Refusal('That player is linked to another Discord account. Its owner or staff can unlink it.');
  }

  link(member: Account, player: Account): Promise<void> {
    return this.#inTurn(async () => {
      await this.checkFree(member, player);
      await this.#partners.set(player, member);
      await this.#partners.set(member, player);
      this.emit('linked', [member, player]);
    });
  }

  /** Gives the two accounts that were linked, or nothing if this one was not. */
  unlink(account: Account): Promise<Account[] | undefined> {
    return this.#inTurn(async () => {
      const person = await this.personOf(account);
      if (person.length === 1) return undefined;
      for (const each of person) await this.#partners.delete(each);
      this.emit('unlinked', person);
      return person;
    });
  }

  /** Unlinks these accounts, and clears the half of a link that a crash may have left. */
  async forget(accounts: readonly Account[]): Promise<void> {
    for (const account of accounts) await this.unlink(account);
    await this.#partners.sweep((partner, own) =>
      accounts.some((each) => each === own || each === partner) ? undefined : partner,
    );
  }

  #inTurn<T>(change: () => Promise<T>): Promise<T> {
    return this.#store.wholly(() => this.#turns.take('', change));
  }
}
