import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { z } from 'zod';
import type { Agent } from '../../config/remote.ts';
import { describe, type Log, Trouble } from '../../system/log.ts';
import { aborted, sleep, within } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Answer, CALLS, type Call, type Handlers, type Request } from './calls.ts';
import { seal, unseal } from './seal.ts';
import { type StreamEntry, Streams } from './streams.ts';

const RETRY_MS = 500;
const OTHER_RELEASE = 'The bot and the agent do not understand each other. Give both the same release of Herald.';

/** The doctor has a stream of its own, so that it takes no answer from a running bot. */
const sideSchema = z.enum(['bot', 'agent', 'doctor']);
type Side = z.infer<typeof sideSchema>;

const outcomeSchema = z.object({ id: z.string(), answer: z.unknown().optional(), refusal: z.string().optional() });
const callSchema = z.object({ id: z.string(), from: sideSchema, call: z.string(), request: z.unknown() });
type Outcome = Omit<z.infer<typeof outcomeSchema>, 'id'>;

/** Calls and their answers between a bot and one agent, as sealed entries in a stream for each side. */
export class Wire extends EventEmitter<{
  /** Redis has failed. It can come many times for one outage. */
  down: [why: string];
  up: [];
}> {
  readonly #server: string;
  readonly #secret: string;
  readonly #side: Side;
  readonly #streams: Streams;
  readonly #strangers: Trouble;
  readonly #waiting = new Map<string, (outcome: Outcome) => void>();

  constructor(server: string, { redis, secret }: Agent, side: Side, log: Log) {
    super();
    this.#server = server;
    this.#secret = secret;
    this.#side = side;
    this.#streams = new Streams(redis);
    this.#strangers = new Trouble(log);
  }

  /** A call that is not answered in time is withdrawn, and refused. It may still have been carried out. */
  async call<C extends Call>(call: C, request: Request<C>): Promise<Answer<C>> {
    const [id, to] = [randomUUID(), this.#side === 'agent' ? ('bot' as const) : ('agent' as const)];
    const answered = new Promise<Outcome>((resolve) => this.#waiting.set(id, resolve));
    try {
      const entry = await this.#post(to, { id, from: this.#side, call, request });
      const { answer, refusal } = (await within(CALLS[call].patienceMs, answered)) ?? {};
      if (refusal !== undefined) throw new Refusal(refusal);
      if (answer === undefined) {
        this.#streams.remove(this.#streamOf(to), entry).catch(() => {});
        throw new Refusal(
          `The ${to} does not answer. It must run with the same Redis, secret and server name (${this.#server}).`,
        );
      }
      const checked = CALLS[call].answer.safeParse(answer);
      if (!checked.success) throw new Refusal(OTHER_RELEASE);
      return checked.data as Answer<C>;
    } finally {
      this.#waiting.delete(id);
    }
  }

  /** Stops waiting for the answers that are due. */
  giveUp(refusal?: string): void {
    for (const resolve of this.#waiting.values()) resolve({ refusal });
  }

  /** Takes answers, and answers calls, until the signal. */
  async listen(handlers: Partial<Handlers<Call>>, signal: AbortSignal): Promise<void> {
    void aborted(signal).then(() => this.#streams.close());
    while (!signal.aborted) {
      try {
        for await (const entries of this.#streams.read(this.#streamOf(this.#side))) {
          this.emit('up');
          // Side by side, since the answer to one call can hang on another. What Redis loses here, the caller asks again.
          for (const entry of entries) this.#handle(entry, handlers).catch(() => {});
        }
      } catch (error) {
        if (!signal.aborted) this.emit('down', describe(error));
        this.giveUp(signal.aborted ? undefined : describe(error));
      }
      await sleep(RETRY_MS, signal);
    }
    this.giveUp();
  }

  async #handle({ id: entry, text }: StreamEntry, handlers: Partial<Handlers<Call>>): Promise<void> {
    const stream = this.#streamOf(this.#side);
    const opened = unseal(text, this.#secret, stream);
    if (opened === undefined && text !== '')
      this.#strangers.report(`Ignoring entries of ${stream} in Redis that are not signed with the shared secret.`);
    const message: unknown = JSON.parse(opened ?? 'null');
    const [call, outcome] = [callSchema.safeParse(message).data, outcomeSchema.safeParse(message).data];
    if (call) await this.#post(call.from, { id: call.id, ...(await outcomeOf(call, handlers)) });
    else if (outcome) this.#waiting.get(outcome.id)?.(outcome);
    await this.#streams.remove(stream, entry);
  }

  #post(to: Side, message: object): Promise<string> {
    const stream = this.#streamOf(to);
    return this.#streams.add(stream, seal(JSON.stringify(message), this.#secret, stream));
  }

  #streamOf(side: Side): string {
    return `herald-agent:${this.#server.toLowerCase()}:to-${side}`;
  }
}

async function outcomeOf(
  { id, call, request }: z.infer<typeof callSchema>,
  handlers: Partial<Handlers<Call>>,
): Promise<Outcome> {
  const checked = Object.hasOwn(handlers, call) ? CALLS[call as Call].request.safeParse(request).data : undefined;
  if (!checked) return { refusal: OTHER_RELEASE };
  try {
    return { answer: await handlers[call as Call]?.(checked as never, id) };
  } catch (error) {
    return { refusal: describe(error) };
  }
}
