import { EventEmitter } from 'node:events';
import type { ServerConfig } from '../config/config.ts';
import { codeOf } from '../config/files.ts';
import { type Log, Trouble } from '../config/log.ts';
import { Bell } from '../config/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import { rconOf } from './folder.ts';
import { Rcon } from './rcon.ts';

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 2000;
// Each attempt with a wrong password leaves two lines in the server's log.
const REFUSED_RETRY_MS = 15_000;
// A dropped connection is not a dead server: only a port that stays shut is.
const SHUT_ATTEMPTS = 4;

/** A server's console over RCON, reconnected for as long as it takes. */
export class RemoteConsole extends EventEmitter<{ connected: []; gone: [] }> {
  readonly #server: ServerConfig;
  readonly #log: Log;
  readonly #bell = new Bell();
  #rcon: Rcon | undefined;

  constructor(server: ServerConfig, log: Log) {
    super();
    this.#server = server;
    this.#log = log;
  }

  get isConnected(): boolean {
    return this.#rcon !== undefined;
  }

  async run(command: string): Promise<string> {
    if (!this.#rcon) throw new Refusal(`The server ${this.#server.name} is not connected.`);
    return this.#rcon.run(command);
  }

  /** Tries again now, as when the log says that the server has started. */
  nudge(): void {
    this.#bell.ring();
  }

  async keepConnected(signal: AbortSignal): Promise<void> {
    const trouble = new Trouble(this.#log);
    let delay = FIRST_RETRY_MS;
    let shutSinceConnected = Number.NEGATIVE_INFINITY;
    while (!signal.aborted) {
      try {
        const rcon = await Rcon.open(await rconOf(this.#server), { signal });
        this.#rcon = rcon;
        trouble.over();
        this.#log.info('Connected to the server over RCON.');
        this.emit('connected');
        await rcon.closed;
        this.#rcon = undefined;
        [delay, shutSinceConnected] = [FIRST_RETRY_MS, 0];
      } catch (error) {
        if (signal.aborted) return;
        trouble.report(
          error instanceof Refusal ? error.message : 'Waiting for the server: its RCON port does not answer.',
        );
        delay = error instanceof Refusal ? REFUSED_RETRY_MS : Math.min(delay * 2, LAST_RETRY_MS);
        if (codeOf(error) === 'ECONNREFUSED' && ++shutSinceConnected === SHUT_ATTEMPTS) this.emit('gone');
      }
      await this.#bell.sleep(delay, signal);
    }
  }
}
