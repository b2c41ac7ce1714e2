import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { causeOf, codeOf } from '../../../src/system/files.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { metricsOf } from './metrics.ts';
import type { Vitals } from './vitals.ts';

type Answer = [status: number, type: string, body: string];

/** A game server that is down is not Herald's illness: restarting Herald would not cure it. */
function healthOf({ isStoreWorking: store, isDiscordConnected: discord, servers }: Vitals): Answer {
  const ok = store && discord;
  const consoles = Object.fromEntries(servers.map(({ name, isConnected }) => [name, isConnected]));
  return [ok ? 200 : 503, 'application/json', `${JSON.stringify({ ok, store, discord, servers: consoles })}\n`];
}

const PAGES = new Map<string, (vitals: Vitals) => Answer>([
  ['/health', healthOf],
  ['/metrics', (vitals) => [200, 'text/plain; version=0.0.4', metricsOf(vitals)]],
]);
const NOT_FOUND: Answer = [404, 'text/plain', 'Herald serves /health and /metrics here.\n'];

/** Serves health and metrics on loopback. */
export class HealthPort {
  readonly #vitals: () => Promise<Vitals>;
  #open: { port: number; server: Server } | undefined;

  /** `vitals` must not reject. */
  constructor(vitals: () => Promise<Vitals>) {
    this.#vitals = vitals;
  }

  /** Moves to this port, or to none. If it is refused, the one from before stays. */
  async use(port: number | undefined): Promise<void> {
    if (port === this.#open?.port) return;
    const next = port === undefined ? undefined : { port, server: await this.#listen(port) };
    this.#open?.server.close().closeAllConnections();
    this.#open = next;
  }

  async #listen(port: number): Promise<Server> {
    const server = createServer(async ({ url = '' }, response) => {
      const page = PAGES.get(url.replace(/\?.*/, ''));
      const [status, type, body] = page ? page(await this.#vitals()) : NOT_FOUND;
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
    });
    await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'another program has it' : causeOf(error);
      throw new Refusal(`Cannot listen on port ${port}: ${cause}. Choose another health-port.`);
    });
    return server.unref();
  }
}
