import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { Refusal } from '../text/refusal.ts';

/** The server hangs up on anything longer. */
export const MAX_COMMAND_BYTES = 1446;

const LOGIN = 3;
const COMMAND = 2;
const UNKNOWN = 100;
const FULL_CHUNK = 4096;
const MAX_PACKET_BYTES = 1024 * 1024;

export interface Address {
  readonly host: string;
  readonly port: number;
}

export type Login = Address & { readonly password: string };

interface Packet {
  readonly id: number;
  readonly body: string;
}

/** One RCON connection. Any failure closes it for good. */
export class Rcon {
  /** Resolves when the connection is gone, for whatever reason. */
  readonly closed: Promise<void>;
  /** The command that has been sent and has had no reply. */
  unanswered: string | undefined;
  /** Whether it was closed because the server said nothing. */
  hasTimedOut = false;
  readonly #socket: Socket;
  readonly #packets: AsyncGenerator<Packet, never>;
  readonly #timeoutMs: number;
  #previous: Promise<unknown> = Promise.resolve();
  #lastId = 0;

  static async open(
    { host, port, password }: Login,
    { signal, timeoutMs = 30_000 }: { signal?: AbortSignal; timeoutMs?: number } = {},
  ): Promise<Rcon> {
    const rcon = new Rcon(connect({ host, port, noDelay: true, keepAlive: true }), timeoutMs);
    const close = (): void => rcon.close();
    signal?.addEventListener('abort', close);
    void rcon.closed.then(() => signal?.removeEventListener('abort', close));

    await rcon.#inTurn(async () => {
      await once(rcon.#socket, 'connect', { signal });
      rcon.#write(LOGIN, password);
      if ((await rcon.#packets.next()).value.id !== -1) return;
      throw new Refusal(
        'The server refused the RCON password, so nothing can be sent to the game. ' +
          'Restart the server if rcon.password in server.properties was changed while it ran; otherwise correct the password.',
      );
    });
    return rcon;
  }

  private constructor(socket: Socket, timeoutMs: number) {
    this.#socket = socket;
    this.#timeoutMs = timeoutMs;
    this.#packets = packetsOf(socket);
    // Errors reach whoever is waiting for a packet, and `close` follows each.
    socket.on('error', () => {});
    this.closed = new Promise((resolve) => socket.once('close', () => resolve()));
  }

  /** False before the failure reaches whoever waits for a reply, and so a moment before `closed`. */
  get isOpen(): boolean {
    return !this.#socket.destroyed;
  }

  /** Runs a command, and gives its whole output. */
  async run(command: string): Promise<string> {
    const bytes = Buffer.byteLength(command);
    if (bytes > MAX_COMMAND_BYTES)
      throw new Refusal(`That command is ${bytes} bytes long, and RCON takes ${MAX_COMMAND_BYTES}.`);
    return this.#inTurn(async () => {
      const id = this.#write(COMMAND, command);
      this.unanswered = command;
      let output = (await this.#packets.next()).value.body;
      this.unanswered = undefined;
      if (output.length < FULL_CHUNK) return output;

      // Output has no end marker. The answer to a request of an unknown type comes after the last of it.
      this.#write(UNKNOWN, '');
      for (;;) {
        const { value } = await this.#packets.next();
        if (value.id !== id) return output;
        output += value.body;
      }
    });
  }

  close(): void {
    this.#socket.destroy();
  }

  // The server reads one packet at a time and hangs up if two arrive together.
  #inTurn<T>(exchange: () => Promise<T>): Promise<T> {
    const result = this.#previous.then(async () => {
      const timer = setTimeout(() => {
        this.hasTimedOut = true;
        this.#socket.destroy(failure('ETIMEDOUT', 'RCON did not answer'));
      }, this.#timeoutMs);
      try {
        if (!this.isOpen) throw failure('ECONNRESET', 'RCON is closed');
        return await exchange();
      } catch (error) {
        this.close();
        throw error;
      } finally {
        clearTimeout(timer);
      }
    });
    this.#previous = result.catch(() => {});
    return result;
  }

  #write(type: number, body: string): number {
    this.#lastId = (this.#lastId % 0x7fffffff) + 1;
    const packet = Buffer.alloc(Buffer.byteLength(body) + 14);
    packet.writeInt32LE(packet.length - 4, 0);
    packet.writeInt32LE(this.#lastId, 4);
    packet.writeInt32LE(type, 8);
    packet.write(body, 12);
    this.#socket.write(packet);
    return this.#lastId;
  }
}

function failure(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

async function* packetsOf(socket: Socket): AsyncGenerator<Packet, never> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of socket) {
    bytes = Buffer.concat([bytes, chunk]);
    while (bytes.length >= 4) {
      const end = 4 + bytes.readInt32LE(0);
      if (end < 14 || end > MAX_PACKET_BYTES)
        throw new Refusal('What answers on the RCON port is not RCON. Check rcon.port in server.properties.');
      if (bytes.length < end) break;
      yield { id: bytes.readInt32LE(4), body: bytes.toString('utf8', 12, end - 2) };
      bytes = bytes.subarray(end);
    }
  }
  throw failure('ECONNRESET', 'The server closed RCON');
}
