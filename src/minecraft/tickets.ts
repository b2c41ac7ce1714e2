import { createHash } from 'node:crypto';
import { closeSync, constants, mkdirSync, openSync, readFileSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { Turns } from '../system/turns.ts';

/** More than the commands of the longest message, and few enough for one page of a file, which is written whole. */
const REMEMBERED = 150;
const PAGE_BYTES = 4096;

/**
 * Sends a server's commands one at a time, and remembers through a crash which tickets have been used. No server can
 * say afterwards whether a command ran, so the note and the command must leave in the same instant. That is why this is
 * a file and not the store, where a write can wait for the disk or the network after it has taken effect.
 */
export class Tickets {
  readonly #path: string;
  readonly #turns = new Turns();
  #used: readonly string[] = [];

  constructor(dataDir: string, server: string) {
    this.#path = join(dataDir, 'cache', 'tickets', createHash('sha256').update(server).digest('hex').slice(0, 16));
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      this.#used = readFileSync(this.#path, 'utf8').trim().split(' ');
    } catch {
      // With no file, none has been used.
    }
  }

  /** Gives nothing if the ticket is a used one. If `send` fails, the ticket is good again. */
  use<T>(ticket: string | undefined, send: () => Promise<T>): Promise<T | undefined> {
    return this.#turns.take('', async () => {
      if (ticket === undefined) return send();
      const before = this.#used;
      if (before.includes(ticket)) return undefined;
      // On a tick of its own, so that no other work comes between the note and the command.
      await setImmediate();
      this.#note([...before, ticket].slice(-REMEMBERED));
      return send().catch((error: unknown) => {
        this.#note(before);
        throw error;
      });
    });
  }

  #note(used: readonly string[]): void {
    this.#used = used;
    try {
      const file = openSync(this.#path, constants.O_WRONLY | constants.O_CREAT);
      try {
        writeSync(file, used.join(' ').padEnd(PAGE_BYTES));
      } finally {
        closeSync(file);
      }
    } catch {
      // Chat must not wait for a full disk. At worst a crash then repeats a line.
    }
  }
}
