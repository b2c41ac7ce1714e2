import { randomInt } from 'node:crypto';
import { LRUCache } from 'lru-cache';

const TICKETS_LAST_MS = 15 * 60_000;
/** Numbers below it are no tickets. */
export const FIRST_TICKET = 1000;
const MOST_EACH = 1000;
const MOST_HOLDERS = 5000;

interface Ticket<T> {
  readonly worth: T;
  readonly isRepeatable: boolean;
  readonly until: number;
}

/** Numbers for `/trigger` that mean something only to the player who was given them. A restart ends them all. */
export class Tickets<T> {
  readonly #held = new LRUCache<string, Map<number, Ticket<T>>>({ max: MOST_HOLDERS });

  issue(holder: string, worth: T, isRepeatable: boolean, now = Date.now()): number {
    const own = this.#held.get(holder) ?? new Map<number, Ticket<T>>();
    this.#held.set(holder, own);
    // The oldest come first.
    for (const [number, { until }] of own) {
      if (until > now && own.size < MOST_EACH) break;
      own.delete(number);
    }
    let number: number;
    do number = randomInt(FIRST_TICKET, 2 ** 31);
    while (own.has(number));
    own.set(number, { worth, isRepeatable, until: now + TICKETS_LAST_MS });
    return number;
  }

  /** Nothing if it is not theirs, has been used up or has expired. */
  redeem(holder: string, number: number, now = Date.now()): T | undefined {
    const own = this.#held.get(holder);
    const ticket = own?.get(number);
    if (!ticket?.isRepeatable) own?.delete(number);
    return ticket && ticket.until > now ? ticket.worth : undefined;
  }
}
