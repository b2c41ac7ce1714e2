import { randomUUID } from 'node:crypto';
import type { Server } from 'node:net';
import { z } from 'zod';
import { readJson } from '../system/json.ts';
import type { Log } from '../system/log.ts';
import { sleep } from '../system/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import type { Lock } from './backend.ts';
import { isLit, lightBeacon, thisMachine } from './beacon.ts';

const BEAT_MS = 2000;
/** A holder writes for this long after a beat, and another machine waits twice as long, so the two never overlap. */
const SURE_MS = 7500;
const SILENCE_MS = 2 * SURE_MS;
const LOOK_MS = 100;
/** Long enough for a process that has just been killed to be gone. */
const DYING_MS = 500;

/** One value on a database server, which is '' until it is first written. */
export interface Slot {
  read(): Promise<string>;
  /** Writes only if the value is still `from`. */
  swap(from: string, to: string): Promise<boolean>;
}

const claimSchema = z.object({
  id: z.uuid(),
  /** One more than the last holder's. */
  term: z.number(),
  machine: z.string(),
  beat: z.number(),
  isReleased: z.boolean().optional(),
});
type Claim = z.infer<typeof claimSchema>;

/** Whether the holder has gone. On another machine only its silence can tell, and no two clocks are compared. */
async function hasGone(holder: Claim, slot: Slot, machine: string, log: Log, signal: AbortSignal): Promise<boolean> {
  const isHere = holder.machine === machine;
  if (!isHere) log.info(`Another machine had this store. Waiting up to ${SILENCE_MS / 1000} s for a sign of life.`);
  const end = performance.now() + (isHere ? DYING_MS : SILENCE_MS);
  while (performance.now() < end && !signal.aborted) {
    if (isHere && !(await isLit(holder.id))) return true;
    const now = readJson(claimSchema, await slot.read());
    if (now?.isReleased) return true;
    if (now?.id !== holder.id || now.beat !== holder.beat) return false;
    await sleep(LOOK_MS, signal);
  }
  return !isHere && !signal.aborted;
}

/** The lock on a database server: a claim that its holder keeps renewing. It outlasts a restart of the server. */
export class Lease implements Lock {
  readonly #slot: Slot;
  readonly #claim: Claim;
  readonly #beacon: Server;
  readonly #log: Log;
  readonly #lost = new AbortController();
  readonly #timer = setInterval(() => this.#renew().catch(() => {}), BEAT_MS).unref();
  #sureUntil = performance.now() + SURE_MS;
  #renewing: Promise<void> | undefined;

  static async take(
    slot: Slot,
    log: Log,
    signal: AbortSignal = new AbortController().signal,
  ): Promise<Lease | undefined> {
    const machine = await thisMachine();
    let stored = await slot.read();
    const holder = readJson(claimSchema, stored);
    if (holder && !holder.isReleased) {
      if (!(await hasGone(holder, slot, machine, log, signal))) return undefined;
      stored = await slot.read();
      if (readJson(claimSchema, stored)?.id !== holder.id) return undefined;
    }

    const claim = { id: randomUUID(), term: (holder?.term ?? 0) + 1, machine, beat: 0 };
    const beacon = await lightBeacon(claim.id);
    if (await slot.swap(stored, JSON.stringify(claim))) return new Lease(slot, claim, beacon, log);
    beacon.close();
    return undefined;
  }

  private constructor(slot: Slot, claim: Claim, beacon: Server, log: Log) {
    this.#slot = slot;
    this.#claim = claim;
    this.#beacon = beacon;
    this.#log = log;
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  async confirm(): Promise<void> {
    while (performance.now() > this.#sureUntil && !this.lost.aborted) await this.#renew();
    this.lost.throwIfAborted();
  }

  async release(): Promise<void> {
    clearInterval(this.#timer);
    this.#claim.isReleased = true;
    // A beat that is on its way has been sent without the news. If none gets through, the silence will tell.
    await Promise.resolve(this.#renewing)
      .then(() => this.#renew())
      .catch(() => {});
    this.#beacon.close();
  }

  #renew(): Promise<void> {
    this.#renewing ??= this.#beat().finally(() => {
      this.#renewing = undefined;
    });
    return this.#renewing;
  }

  async #beat(): Promise<void> {
    const [began, claim] = [performance.now(), this.#claim];
    const stored = await this.#slot.read();
    const holder = readJson(claimSchema, stored);
    if (holder && holder.id !== claim.id && holder.term >= claim.term) {
      this.#lost.abort(new Refusal('Another Herald took over the store while this one was out of touch with it.'));
    }
    if (this.lost.aborted) return;

    claim.beat++;
    if (!(await this.#slot.swap(stored, JSON.stringify(claim)))) return;
    this.#sureUntil = began + SURE_MS;
    if (holder?.id !== claim.id)
      this.#log.warn('The store has lost data. Have it save to disk, and see "herald restore" for what is missing.');
  }
}
