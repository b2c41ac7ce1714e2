import { EventEmitter } from 'node:events';
import { describe, type Log, Trouble } from '../../system/log.ts';
import { sleep } from '../../system/waiting.ts';
import { Denial, type PanelApi, type Pass } from './api.ts';
import { ConsoleSocket } from './socket.ts';

const FIRST_RETRY_MS = 250;
const LAST_RETRY_MS = 15_000;
const DENIED_RETRY_MS = 60_000;
// Pelican gives five a minute, so a pass is used again for as long as it surely lasts.
const PASS_LASTS_MS = 8 * 60_000;

/** Keeps a console's socket open and its token fresh, for as long as it takes. */
export class Attendant extends EventEmitter<{ status: [] }> {
  /** The server's, while the socket is open. */
  status: string | undefined;
  readonly #api: PanelApi;
  readonly #log: Log;
  readonly #trouble: Trouble;
  #kept: { pass: Pass; until: number } | undefined;

  constructor(api: PanelApi, log: Log) {
    super();
    this.#api = api;
    this.#log = log;
    this.#trouble = new Trouble(log);
  }

  /** `listen` is given each new socket, and resolves when it has caught up on it. */
  async attend(listen: (socket: ConsoleSocket) => Promise<void>, signal: AbortSignal): Promise<void> {
    let delay = FIRST_RETRY_MS;
    while (!signal.aborted) {
      try {
        await this.#connect(listen, signal);
        delay = FIRST_RETRY_MS;
      } catch (error) {
        if (!signal.aborted) this.#trouble.report(describe(error));
        delay = error instanceof Denial ? DENIED_RETRY_MS : Math.min(delay * 2, LAST_RETRY_MS);
      }
      await sleep(delay, signal);
    }
  }

  /** Resolves when the connection has ended. */
  async #connect(listen: (socket: ConsoleSocket) => Promise<void>, signal: AbortSignal): Promise<void> {
    const pass = this.#kept && this.#kept.until > Date.now() ? this.#kept.pass : await this.#newPass(signal);
    signal.throwIfAborted();
    const socket = new ConsoleSocket(pass, this.#api.url);
    const close = (): void => socket.close();
    signal.addEventListener('abort', close);
    // Wings warns twice. If both renewals fail, the token runs out and the socket closes.
    socket.on(
      'expiring',
      () =>
        void this.#newPass(signal).then(
          (fresh) => socket.renew(fresh),
          () => {},
        ),
    );
    try {
      await listen(socket);
      if (!socket.isOpen) return;
      this.#trouble.over();
      this.#log.info("Connected to the server's console on the panel.");
      socket.on('status', () => this.#announce(socket.status));
      this.#announce(socket.status);
      await socket.closed;
    } finally {
      signal.removeEventListener('abort', close);
      if (socket.isSpent) this.#kept = undefined;
      this.#announce(undefined);
    }
  }

  async #newPass(signal: AbortSignal): Promise<Pass> {
    await sleep(this.#api.restBefore('websocket'), signal);
    const pass = await this.#api.pass(signal);
    this.#kept = { pass, until: Date.now() + PASS_LASTS_MS };
    return pass;
  }

  #announce(status: string | undefined): void {
    this.status = status;
    this.emit('status');
  }
}
