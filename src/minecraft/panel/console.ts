import { Turns } from '../../system/turns.ts';
import { aborted, sleep, within } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Feed, GameConsole } from '../reach.ts';
import type { Tickets } from '../tickets.ts';
import { type PanelApi, TOO_MANY } from './api.ts';
import type { Attendant } from './attendant.ts';
import { typed } from './terminal.ts';

const LONGEST_REST_MS = 10_000;
const STORING_PATIENCE_MS = 5000;

/** A server's console through its panel, which takes commands and gives no replies. */
export class PanelConsole extends GameConsole {
  readonly way = 'panel';
  override readonly hasReplies = false;
  readonly #api: PanelApi;
  readonly #attendant: Attendant;
  readonly #feed: Feed;
  readonly #tickets: Tickets;
  readonly #turns = new Turns();
  /** There while it is kept connected. */
  #signal: AbortSignal | undefined;

  constructor(server: string, api: PanelApi, attendant: Attendant, feed: Feed, tickets: Tickets) {
    super(server);
    this.#api = api;
    this.#attendant = attendant;
    this.#feed = feed;
    this.#tickets = tickets;
  }

  get isConnected(): boolean {
    return this.#attendant.status === 'running';
  }

  async send(command: string, ticket?: string): Promise<undefined> {
    // Echoes push lines out of the replay, where a crash would look for them. So chat, which has tickets and can come
    // as a backlog, waits until what has been heard is stored. Other commands can be part of that storing.
    if (ticket !== undefined) await within(STORING_PATIENCE_MS, this.#feed.catchUp());
    return this.#turns.take('', async () => {
      const line = typed(command);
      const rest = this.#api.restBefore('command');
      if (rest > LONGEST_REST_MS) throw new Refusal(TOO_MANY);
      if (rest > 0 && this.#signal) await sleep(rest, this.#signal);
      if (!this.isConnected) throw this.notConnected();
      await this.#api.command(line, (send) => this.#tickets.use(ticket, send));
      return undefined;
    });
  }

  async keepConnected(signal: AbortSignal): Promise<void> {
    this.#signal = signal;
    let hasRun = false;
    const look = (): void => {
      const isGone = hasRun && this.#attendant.status === 'offline';
      hasRun = this.isConnected || (hasRun && !isGone);
      if (this.isConnected) this.emit('connected');
      if (isGone) this.emit('gone');
    };
    look();
    this.#attendant.on('status', look);
    await aborted(signal);
  }

  // The panel says by itself when the server has started.
  nudge(): void {}
}
