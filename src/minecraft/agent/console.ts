import { describe, type Log, Trouble } from '../../system/log.ts';
import { Bell } from '../../system/waiting.ts';
import { GameConsole } from '../reach.ts';
import type { Answer, BotHandlers } from './calls.ts';
import type { Wire } from './wire.ts';

const ASK_EVERY_MS = 1000;
/** A command that has not reached RCON this long after it was given is dropped. */
const FRESH_MS = 5000;

type Status = Answer<'status'> & { readonly heardAt: number };

const connectionOf = (status: Status | undefined): string | false =>
  status?.console === 'connected' && `${status.session} ${status.connections}`;

/** A server's console through its agent. */
export class AgentConsole extends GameConsole {
  readonly way = 'agent';
  readonly #wire: Wire;
  readonly #handlers: BotHandlers;
  readonly #log: Log;
  readonly #trouble: Trouble;
  readonly #twins: Trouble;
  readonly #bell = new Bell();
  #status: Status | undefined;
  #sessions: [last?: string, former?: string] = [];
  #hasConnected = false;

  constructor(server: string, wire: Wire, handlers: BotHandlers, log: Log) {
    super(server);
    this.#wire = wire;
    this.#handlers = handlers;
    this.#log = log;
    this.#trouble = new Trouble(log);
    this.#twins = new Trouble(log);
  }

  /** Whether the agent answers, whatever its server does. */
  get hasAgent(): boolean {
    return this.#status !== undefined;
  }

  get isConnected(): boolean {
    return this.#status?.console === 'connected';
  }

  async send(command: string, ticket?: string): Promise<string | undefined> {
    if (!this.#status || !this.isConnected) throw this.notConnected();
    // By the agent's clock, so that the two machines need not agree on the time.
    const { session, now, heardAt } = this.#status;
    const until = now + (performance.now() - heardAt) + FRESH_MS;
    return (await this.#wire.call('command', { session, until, command, ticket })).reply;
  }

  nudge(): void {
    this.#bell.ring();
  }

  async keepConnected(signal: AbortSignal): Promise<void> {
    this.#wire.on('down', (why) => {
      this.#status = undefined;
      this.#trouble.report(why);
    });
    const listening = this.#wire.listen(this.#handlers, signal);
    while (!signal.aborted) {
      try {
        this.#note({ ...(await this.#wire.call('status', {})), heardAt: performance.now() });
      } catch (error) {
        this.#status = undefined;
        this.#wire.giveUp();
        if (!signal.aborted) this.#trouble.report(describe(error));
      }
      await this.#bell.sleep(ASK_EVERY_MS, signal);
    }
    this.#status = undefined;
    await listening;
  }

  #note(status: Status): void {
    const before = this.#status;
    this.#status = status;
    this.#watchForTwins(status.session);
    if (status.console === 'connected' && connectionOf(before) !== connectionOf(status)) {
      this.#hasConnected = true;
      this.#trouble.over();
      this.#log.info('Connected to the server through its agent.');
      this.emit('connected');
    }
    if (status.trouble) this.#trouble.report(`The agent says: ${status.trouble}`);
    if (status.console === 'gone' && this.#hasConnected) {
      this.#hasConnected = false;
      this.emit('gone');
    }
  }

  // An agent that restarts has a new session, so an old one comes back only if two take turns at the stream.
  #watchForTwins(session: string): void {
    const [last, former] = this.#sessions;
    if (session === former) this.#twins.report('Two agents run under this name, so chat is being lost. Stop one.');
    if (session !== last) this.#sessions = [session, last];
  }
}
