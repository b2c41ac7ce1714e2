import type { Entry } from '../log/header.ts';
import type { Written } from '../reach.ts';
import type { Sieve } from './sieve.ts';
import type { Wire } from './wire.ts';

const LINES_AN_ENTRY = 200;

/**
 * Hands a log's public lines to the bot. The log's position moves on only when the bot has stored them, so the log is
 * the one buffer, and Redis can lose all that it holds.
 */
export class Forwarder {
  readonly #sieve: Sieve;
  readonly #wire: Pick<Wire, 'call'>;
  readonly #epoch: string;
  /** Lines come again if sending them failed. Sifting them again would upset the roster, so they wait here. */
  readonly #unsent: Written[] = [];
  #siftedUpTo = '';

  /** `epoch` leads each place, so that places still grow when an agent starts afresh or on another folder. */
  constructor(sieve: Sieve, wire: Pick<Wire, 'call'>, epoch: number) {
    this.#sieve = sieve;
    this.#wire = wire;
    this.#epoch = String(epoch).padStart(14, '0');
  }

  recall(entry: Entry): void {
    this.#sieve.reader.read(entry);
  }

  async take(lines: readonly Written[]): Promise<void> {
    await this.#send();
    const fresh = lines.filter(({ place }) => place > this.#siftedUpTo);
    if (fresh.length === 0) return;

    const brief = await this.#wire.call('brief', { names: this.#sieve.namesIn(fresh.map(({ entry }) => entry)) });
    const skew = brief.now - Date.now();
    this.#sieve.heed(brief);
    for (const { entry: whole, at, place } of fresh) {
      const entry = this.#sieve.sift(whole);
      if (entry) this.#unsent.push({ entry, at: at + skew, place: `${this.#epoch}:${place}` });
      this.#siftedUpTo = place;
    }
    await this.#send();
  }

  async #send(): Promise<void> {
    while (this.#unsent.length > 0) {
      await this.#wire.call('take', { lines: this.#unsent.slice(0, LINES_AN_ENTRY) });
      this.#unsent.splice(0, LINES_AN_ENTRY);
    }
  }
}
