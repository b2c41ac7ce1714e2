import { LRUCache } from 'lru-cache';
import { Refusal } from '../../src/text/refusal.ts';

const BURST = 30;
const REFILL_MS = 1000;

/** Lets each member ask 30 times in a row and then once a second, which nobody meets by hand. */
export class Cooldown {
  /** When each member's allowance will be whole again. */
  readonly #restedAt = new LRUCache<string, number>({ max: 10_000 });

  spend(memberId: string, now = Date.now()): void {
    const restedAt = Math.max(now, this.#restedAt.get(memberId) ?? 0) + REFILL_MS;
    if (restedAt - now > BURST * REFILL_MS) {
      throw new Refusal(
        `Too many commands at once: the limit is ${BURST} in a row, then one a second. Try again in a moment.`,
      );
    }
    this.#restedAt.set(memberId, restedAt);
  }
}
