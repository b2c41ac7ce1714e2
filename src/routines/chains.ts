import type { Account } from '../accounts/account.ts';
import type { Deed } from '../minecraft/watcher.ts';

/** How long after a console command a player's deeds are put down to it. It covers a poll of the scoreboard. */
const ECHO_MS = 5000;
/** The game does not say what caused a deed, so there a rule gets the benefit of the doubt this often. */
export const MOST_ECHOES = 10;
const MOST_KEPT = 5000;
/** The log tells the time in whole seconds. */
const CLOCK_SLACK_MS = 2000;

/** A deed with its text, or a score with its objective. */
export interface Effect {
  readonly type: Deed['type'] | 'score';
  readonly name: string;
  readonly text: string;
  /** When it happened, which in a backlog is long before it is read. */
  readonly at?: number;
}

/** A console command that has just run, and the player whom its list was about. */
interface Echo {
  readonly chain: Chain;
  readonly command: string;
  readonly about?: string;
  readonly at: number;
}

/** What is left of words when a command has quoted and coloured them. */
const bare = (text: string): string => text.replace(/&(?:#\w{6}|\w)|<[^<>]*>|[\\"'\s]/g, '').toLowerCase();
const wordsIn = (command: string): string[] => command.toLowerCase().split(/[\s"=,:\]]+/);

/** The words by which a command can do a thing to somebody else than its list was about. */
const MEANS: Partial<Record<Effect['type'], readonly string[]>> = {
  death: ['kill', 'damage'],
  advancement: ['advancement'],
};

/** No command makes a player join, and one that makes them speak, as `sudo` does, holds their words. */
function canHaveCaused({ command, about, at: ranAt }: Echo, { type, name, text, at = ranAt }: Effect): boolean {
  if (at + CLOCK_SLACK_MS < ranAt) return false;
  if (type === 'join' || (type === 'chat' && !bare(command).includes(bare(text)))) return false;
  if (about?.toLowerCase() === name.toLowerCase()) return true;
  const words = wordsIn(command);
  const reachesThem = words.some((word) => word === name.toLowerCase() || /^(?:@[aenprs]|\*+$)/.test(word));
  return reachesThem && (type === 'chat' || (MEANS[type] ?? [text.toLowerCase()]).some((word) => words.includes(word)));
}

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
  readonly #echoes: Echo[] = [];
  readonly #grants = new Map<string, Chain>();

  ranCommand(command: string, about: string | undefined, chain: Chain, now = Date.now()): void {
    this.#echoes.push({ chain, command, about, at: now });
    this.#forget(now);
  }

  ofEffect(effect: Effect, now = Date.now()): Chain {
    this.#forget(now);
    return this.#echoes.findLast((echo) => canHaveCaused(echo, effect))?.chain ?? new Chain();
  }

  #forget(now: number): void {
    while (this.#echoes.length > MOST_KEPT || (this.#echoes[0]?.at ?? now) + ECHO_MS < now) this.#echoes.shift();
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
