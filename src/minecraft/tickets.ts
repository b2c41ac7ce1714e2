import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { Turns } from '../store/turns.ts';

/** More than the commands of the longest message. */
const REMEMBERED = 200;

/** Sends a server's commands one at a time, and remembers through a crash which tickets have been used. */
export class Tickets {
  readonly #used: Table<string[]>;
  readonly #server: string;
  readonly #turns = new Turns();

  constructor(store: Store, server: string) {
    this.#used = store.table({ name: 'tickets', format: 1, schema: z.array(z.string()) });
    this.#server = server;
  }

  /** Gives nothing if the ticket is a used one. If `send` fails, the ticket is good again. */
  use<T>(ticket: string | undefined, send: () => Promise<T>): Promise<T | undefined> {
    return this.#turns.take('', async () => {
      if (ticket === undefined) return send();
      const used = (await this.#used.get(this.#server)) ?? [];
      if (used.includes(ticket)) return undefined;
      // On a tick of its own, so that other servers' writes do not come between the note and the command.
      await setImmediate();
      // Noted first. The command leaves microseconds later and runs even if Herald dies; its reply takes a whole tick.
      await this.#used.set(this.#server, [...used.slice(-REMEMBERED), ticket]);
      return send().catch(async (error: unknown) => {
        await this.#used.set(this.#server, used);
        throw error;
      });
    });
  }
}
