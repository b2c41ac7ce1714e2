import type { Allowance } from '../../discord/wire.ts';

/**
 * When the next post should go. Half of a rate limit is spent at once, for speed. The rest is spread over the time
 * left, since spending it too would leave a silence as long as the whole window.
 */
export class Spacing {
  #allowance: Allowance | undefined;
  #nextAt = 0;

  learn(allowance: Allowance | undefined, now = Date.now()): void {
    this.#allowance = allowance;
    const isLow = allowance !== undefined && allowance.remaining <= allowance.size / 2;
    this.#nextAt = isLow ? now + (allowance.resetsAt - now) / (allowance.remaining + 1) : now;
  }

  wait(now = Date.now()): number {
    return Math.max(0, this.#nextAt - now);
  }

  /** How many posts could go one after another now. Unlimited until Discord says otherwise. */
  free(now = Date.now()): number {
    const allowance = this.#allowance;
    if (!allowance) return Number.POSITIVE_INFINITY;
    const remaining = now >= allowance.resetsAt ? allowance.size : allowance.remaining;
    return Math.max(1, remaining - Math.floor(allowance.size / 2));
  }
}
