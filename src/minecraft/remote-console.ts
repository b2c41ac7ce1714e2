import { type Log, Trouble } from '../system/log.ts';
import { Bell } from '../system/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import { type Login, Rcon } from './rcon.ts';
import { GameConsole } from './reach.ts';
import type { Tickets } from './tickets.ts';

const FIRST_RETRY_MS = 100;
const LAST_RETRY_MS = 2000;
// Each attempt with a wrong password leaves two lines in the server's log.
const REFUSED_RETRY_MS = 15_000;
// A dropped connection is not a dead server: only a port that stays shut is. Before a container it shuts by hanging up.
const SHUT_ATTEMPTS = 4;
// One drop is made good in silence. This many in a row, each at the same command, are that command's doing.
const TELLING_DROPS = 3;

/** A server's console over RCON, reconnected for as long as it takes. */
export class RemoteConsole extends GameConsole {
  readonly way = 'RCON';
  /** Why it is not connected. */
  complaint: string | undefined;
  readonly #login: () => Promise<Login>;
  readonly #tickets: Tickets;
  readonly #log: Log;
  readonly #bell = new Bell();
  #rcon: Rcon | undefined;
  #closing: AbortSignal | undefined;
  #drops: { at?: string; count: number } = { count: 0 };

  constructor(server: string, login: () => Promise<Login>, tickets: Tickets, log: Log) {
    super(server);
    this.#login = login;
    this.#tickets = tickets;
    this.#log = log;
  }

  get isConnected(): boolean {
    return this.#rcon?.isOpen ?? false;
  }

  send(command: string, ticket?: string): Promise<string | undefined> {
    return this.#tickets.use(ticket, async () => {
      if (!this.#rcon?.isOpen) throw this.notConnected();
      const reply = await this.#rcon.run(command).catch((error: unknown) => {
        // Herald hung up without waiting for the reply. The server has the command, so its ticket stays used.
        if (ticket !== undefined && this.#closing?.aborted) return undefined;
        throw error;
      });
      if (command === this.#drops.at) this.#drops = { count: 0 };
      return reply;
    });
  }

  nudge(): void {
    this.#bell.ring();
  }

  async keepConnected(signal: AbortSignal): Promise<void> {
    this.#closing = signal;
    const trouble = new Trouble(this.#log);
    let delay = FIRST_RETRY_MS;
    let failures = 0;
    while (!signal.aborted) {
      try {
        const rcon = await Rcon.open(await this.#login(), { signal });
        this.#rcon = rcon;
        this.complaint = undefined;
        trouble.over();
        this.#log.info('Connected to the server over RCON.');
        this.emit('connected');
        await rcon.closed;
        [delay, failures] = [signal.aborted ? 0 : this.#restAfter(rcon), 0];
      } catch (error) {
        if (signal.aborted) return;
        this.complaint =
          error instanceof Refusal ? error.message : 'Waiting for the server: its RCON port does not answer.';
        trouble.report(this.complaint);
        delay = error instanceof Refusal ? REFUSED_RETRY_MS : Math.min(delay * 2, LAST_RETRY_MS);
        if (!(error instanceof Refusal) && ++failures === SHUT_ATTEMPTS) this.emit('gone');
      }
      await this.#bell.sleep(delay, signal);
    }
  }

  /** Tells of a drop that was no accident. Only a command's first word is logged, since the rest can be private. */
  #restAfter({ unanswered, hasTimedOut }: Rcon): number {
    const count = unanswered !== undefined && unanswered === this.#drops.at ? this.#drops.count + 1 : 1;
    this.#drops = { at: unanswered, count };
    const command = `the command "${unanswered?.split(' ')[0]}"`;
    if (hasTimedOut) this.#log.warn(`The server did not answer ${command} over RCON, so Herald connects again.`);
    else if (count === TELLING_DROPS) this.#log.warn(`The server closes RCON at ${command}. Its own log may say why.`);
    return count < TELLING_DROPS ? FIRST_RETRY_MS : Math.min(FIRST_RETRY_MS * 2 ** count, REFUSED_RETRY_MS);
  }
}
