import { createClient, type RedisClientType } from '@keyv/redis';
import { within } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';

const GROUP = 'herald';
const FIELD = 'sealed';
const BLOCK_MS = 5000;
const PATIENCE_MS = 5000;
/** Entries are deleted once handled or given up on. This bounds what crashes and strangers leave behind. */
const MOST_ENTRIES = 1000;

export interface StreamEntry {
  readonly id: string;
  readonly text: string;
}

/** One connection to Redis, made when it is needed. A command that cannot go out now fails, and is never sent late. */
class Connection {
  readonly #url: string;
  #open: { client: RedisClientType; ready: Promise<unknown> } | undefined;

  constructor(url: string) {
    this.#url = url;
  }

  async send(command: string[], patienceMs = PATIENCE_MS): Promise<unknown> {
    if (!this.#open?.client.isOpen) {
      const client: RedisClientType = createClient({ url: this.#url, socket: { reconnectStrategy: false } });
      client.on('error', () => {});
      this.#open = { client, ready: client.connect() };
    }
    const { client, ready } = this.#open;
    const asking = ready.then(async () => ({ reply: await client.sendCommand(command) }));
    const answer = await within(patienceMs, asking).catch((error: Error) => error);
    if (answer && 'reply' in answer) return answer.reply;

    const { host } = new URL(this.#url);
    // Redis starts each of its own complaints with a code in capitals. The rest of one can quote the command.
    const code = /^(?!LOADING)[A-Z]{3,}(?= )/.exec(answer?.message ?? '')?.[0];
    if (code) throw new Complaint(host, code);
    if (client.isOpen) client.destroy();
    throw new Refusal(`Redis at ${host} does not answer.`);
  }

  close(): void {
    if (this.#open?.client.isOpen) this.#open.client.destroy();
  }
}

class Complaint extends Refusal {
  readonly code: string;

  constructor(host: string, code: string) {
    const isLogin = code === 'WRONGPASS' || code === 'NOAUTH';
    super(`Redis at ${host} refused ${isLogin ? 'the user or the password in its address' : 'a command'} (${code}).`);
    this.code = code;
  }
}

/** As much of Redis Streams as a bot and an agent use. Each stream has one reader, in a consumer group. */
export class Streams {
  readonly #writing: Connection;
  /** Apart, since a read holds its connection while it waits. */
  readonly #reading: Connection;
  #isClosed = false;

  constructor(url: string) {
    this.#writing = new Connection(url);
    this.#reading = new Connection(url);
  }

  /** Gives the entry's id. */
  async add(stream: string, text: string): Promise<string> {
    return String(await this.#write(['XADD', stream, 'MAXLEN', String(MOST_ENTRIES), '*', FIELD, text]));
  }

  async remove(stream: string, id: string): Promise<void> {
    await Promise.all([this.#write(['XACK', stream, GROUP, id]), this.#write(['XDEL', stream, id])]);
  }

  /** First the entries that were read and never removed, and then new ones. Ends only by failing. */
  async *read(stream: string): AsyncGenerator<StreamEntry[]> {
    await this.#write(['XGROUP', 'CREATE', stream, GROUP, '0', 'MKSTREAM']).catch((error: unknown) => {
      if (!(error instanceof Complaint && error.code === 'BUSYGROUP')) throw error;
    });
    for (let from = '0'; !this.#isClosed; from = '>') {
      const command = ['XREADGROUP', 'GROUP', GROUP, GROUP, 'BLOCK', String(BLOCK_MS), 'STREAMS', stream, from];
      const reply = await this.#reading.send(command, BLOCK_MS + PATIENCE_MS);
      const [[, entries = []] = []] = (reply ?? []) as [string, [id: string, fields: string[] | null][]][];
      yield entries.map(([id, fields]) => ({ id, text: fields?.[1] ?? '' }));
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#reading.close();
    this.#writing.close();
  }

  async #write(command: string[]): Promise<unknown> {
    if (this.#isClosed) throw new Refusal('Herald is stopping.');
    return this.#writing.send(command);
  }
}
