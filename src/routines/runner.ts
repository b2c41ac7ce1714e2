import type { Requirement } from '../config/actions.ts';
import { describe } from '../system/log.ts';
import { format } from '../text/format.ts';
import { Refusal } from '../text/refusal.ts';
import { carryOut, Failure } from './actions.ts';
import { Chains } from './chains.ts';
import type { Errand, Means, Outlets } from './errand.ts';
import { Memory } from './memory.ts';
import { firstUnmet } from './requirements.ts';

/** Lists that are under way at one time, as when they wait out a delay. */
const MOST_RUNNING = 2000;

export type Job = Omit<Errand, 'means'>;

/** Why a list was not begun: a requirement, or the time from which it can run again. */
export type Hindrance = { readonly unmet: Requirement } | { readonly from: number };

/** Runs the lists of commands and rules. */
export class Runner {
  readonly means: Means;
  readonly memory: Memory;
  readonly chains = new Chains();
  readonly #connected: Promise<Errand['means']>;
  #connect: (means: Errand['means']) => void = () => {};
  #running = 0;

  constructor(means: Means) {
    this.means = means;
    this.memory = new Memory(means.store);
    this.#connected = new Promise((resolve) => {
      this.#connect = resolve;
    });
  }

  /** What happened before this has waited for it. The signal ends all delays. */
  connect(outlets: Outlets, signal: AbortSignal): void {
    this.#connect({ ...this.means, ...outlets, chains: this.chains, signal });
  }

  /** A failure is logged and audited, and then refused with. `onStart` is called once nothing hinders it. */
  async run(job: Job, onStart?: () => void): Promise<Hindrance | undefined> {
    const { routine, subject, caller } = job;
    try {
      if (++this.#running > MOST_RUNNING) throw new Refusal(`${MOST_RUNNING} lists are running already.`);
      const errand = { ...job, means: await this.#connected };
      const unmet = await firstUnmet(routine.requirements, errand);
      if (unmet) return { unmet };
      const from = await this.memory.spend(
        routine,
        await this.means.links.personOf(caller?.account ?? subject.account),
      );
      if (from !== undefined) return { from };
      onStart?.();
      const go = (): Promise<void> => carryOut(routine.actions, errand);
      // A run that has been counted cannot simply be asked for again.
      await (routine.once || routine.cooldown ? this.means.store.patiently(go) : go());
      return undefined;
    } catch (error) {
      this.report(job, describe(error), error instanceof Failure ? error.where : undefined);
      throw error;
    } finally {
      this.#running--;
    }
  }

  report({ routine, subject }: Job, why: string, where = routine.where): void {
    const text = `${where}: ${routine.label} stopped for ${subject.name}. ${why}`;
    this.means.log.warn(text);
    this.means.audit.record(format([{ text }], 'markdown'));
  }
}
