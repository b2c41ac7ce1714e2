import { EventEmitter, once } from 'node:events';
import { WebSocket } from 'ws';
import { z } from 'zod';
import { readJson } from '../../system/json.ts';
import { within } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import { Denial, type Pass } from './api.ts';

const PATIENCE_MS = 10_000;
const PING_EVERY_MS = 20_000;
const MAX_FRAME_BYTES = 1024 * 1024;

const frameSchema = z.object({ event: z.string(), args: z.array(z.string()).nullish() });

/** One connection to a server's console on Wings, the panels' daemon. Any failure closes it for good. */
export class ConsoleSocket extends EventEmitter<{ line: [line: string]; status: []; expiring: [] }> {
  readonly closed: Promise<void>;
  /** `offline`, `starting`, `running` or `stopping`. */
  status: string | undefined;
  /** Wings has turned the token down. */
  isSpent = false;
  readonly #socket: WebSocket;
  readonly #pass: Pass;
  readonly #origin: string;

  constructor(pass: Pass, origin: string) {
    super();
    this.#pass = pass;
    this.#origin = origin;
    this.#socket = new WebSocket(pass.socket, { origin, maxPayload: MAX_FRAME_BYTES });
    this.#socket.on('message', (data) => this.#hear(data)).on('error', () => {});
    this.#socket.once('open', () => this.renew(pass));
    const pinging = setInterval(() => void this.flush(), PING_EVERY_MS);
    this.closed = new Promise<void>((resolve) => this.#socket.once('close', () => resolve())).then(() =>
      clearInterval(pinging),
    );
  }

  get isOpen(): boolean {
    return this.#socket.readyState === WebSocket.OPEN;
  }

  /** Resolves once Wings has taken the token and told the server's status. */
  async opened(): Promise<void> {
    const failed = once(this.#socket, 'close').then(
      () => undefined,
      (error: Error) => error,
    );
    const outcome = await within(PATIENCE_MS, Promise.race([once(this, 'status'), failed]));
    if (Array.isArray(outcome)) return;
    this.close();
    const { host } = new URL(this.#pass.socket);
    if (this.isSpent) throw new Refusal(`The console at ${host} refused the panel's token.`);
    if (!outcome?.message.endsWith(': 403')) throw new Refusal(`The console at ${host} does not answer.`);
    throw new Denial(
      `The console at ${host} does not know the panel as ${this.#origin}. Set panel.url to the panel's own address, exactly.`,
    );
  }

  renew({ token }: Pass): void {
    this.#send('auth', token);
  }

  /** The last lines then come like any others, with nothing to mark their start or end. */
  askForReplay(): void {
    this.#send('send logs');
  }

  /** Resolves when all that Wings has sent by now has been heard. A connection that cannot show that is closed. */
  async flush(): Promise<void> {
    if (!this.isOpen) return;
    this.#socket.ping();
    const waiting = new AbortController();
    const answer = Promise.any(['pong', 'close'].map((event) => once(this.#socket, event, { signal: waiting.signal })));
    if (!(await within(PATIENCE_MS, answer).catch(() => undefined))) this.close();
    waiting.abort();
  }

  close(): void {
    this.#socket.terminate();
  }

  #send(event: string, ...args: string[]): void {
    if (this.isOpen) this.#socket.send(JSON.stringify({ event, args }));
  }

  #hear(data: unknown): void {
    const { event, args } = readJson(frameSchema, String(data)) ?? {};
    const text = args?.join('') ?? '';
    if (event === 'console output') for (const line of text.split('\n')) this.emit('line', line);
    else if (event === 'token expiring') this.emit('expiring');
    else if (event === 'status') {
      this.status = text;
      this.emit('status');
    } else if (event === 'token expired' || event === 'jwt error') {
      // Lines are being withheld. A new connection gets them back in its replay.
      this.isSpent = true;
      this.close();
    }
  }
}
