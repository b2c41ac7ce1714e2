import { LRUCache } from 'lru-cache';
import type { Account } from '../accounts/account.ts';
import type { Deed } from '../minecraft/watcher.ts';

/** How long after a console command a player's deeds are put down to it. It covers a poll of the scoreboard. */
const ECHO_MS = 5000;
/** The game does not say what caused a deed, so there a rule gets the benefit of the doubt this often. */
export const MOST_ECHOES = 10;

/** One run and all the runs that it has led to, with how often each has happened. */
export class Chain {
  readonly #runs = new Map<string, number>();

  /** Counts a run, and gives how many of its kind there have now been. */
  add(kind: string): number {
    const count = (this.#runs.get(kind) ?? 0) + 1;
    this.#runs.set(kind, count);
    return count;
  }
}

/** Tells which chain an event belongs to, so that rules cannot set each other off without end. */
export class Chains {
  readonly #echoes = new LRUCache<Account, { chain: Chain; command: string }>({ max: 10_000, ttl: ECHO_MS });
  readonly #grants = new Map<string, Chain>();

  ranCommandFor(account: Account, command: string, chain: Chain): void {
    this.#echoes.set(account, { chain, command });
  }

  /** No command makes a player join, and one that makes them speak, as `sudo` does, holds their words. */
  ofDeed(account: Account, { type, text = '' }: Partial<Pick<Deed, 'type' | 'text'>> = {}): Chain {
    const echo = this.#echoes.get(account);
    const isOwnDoing = type === 'join' || (type === 'chat' && !echo?.command.includes(text));
    return echo && !isOwnDoing ? echo.chain : new Chain();
  }

  /** A grant is announced before `grant` resolves. */
  async granting(account: Account, title: string, chain: Chain, grant: () => Promise<unknown>): Promise<void> {
    const key = `${account} ${title}`;
    this.#grants.set(key, chain);
    await grant().finally(() => this.#grants.get(key) === chain && this.#grants.delete(key));
  }

  ofGrant(accounts: readonly Account[], title: string): Chain {
    return accounts.map((account) => this.#grants.get(`${account} ${title}`)).find(Boolean) ?? new Chain();
  }
}
