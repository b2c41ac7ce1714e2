import { randomUUID } from 'node:crypto';
import { Turns } from '../../system/turns.ts';
import { Refusal } from '../../text/refusal.ts';
import type { GameConsole } from '../reach.ts';
import type { Request } from './calls.ts';

/**
 * Lets each of the bot's commands through once, and only while it is fresh. A signature shows who wrote an entry, but
 * anybody with access to Redis could put a copy of one back.
 */
export class Doorman {
  /** Commands for an earlier one are refused, so nothing need be remembered through a restart. */
  readonly session = randomUUID();
  readonly #console: Pick<GameConsole, 'send'>;
  readonly #turns = new Turns();
  /** The calls that have been let through, and when each goes stale. */
  readonly #admitted = new Map<string, number>();

  constructor(console: Pick<GameConsole, 'send'>) {
    this.#console = console;
  }

  // In turn, since a command can go stale behind a slow one.
  admit({ session, until, command, ticket }: Request<'command'>, id: string): Promise<string | undefined> {
    return this.#turns.take('', async () => {
      const now = Date.now();
      for (const [old, time] of this.#admitted) if (time < now) this.#admitted.delete(old);
      if (session !== this.session || until < now || this.#admitted.has(id))
        throw new Refusal('The command came to the agent late, or a second time, and was dropped.');
      this.#admitted.set(id, until);
      return this.#console.send(command, ticket);
    });
  }
}
