import { z } from 'zod';
import type { Panel } from '../../config/remote.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Prepared, prepare, type Reply } from './request.ts';

/** The panel counts requests by the minute. */
const WINDOW_MS = 60_000;

const passSchema = z.object({ data: z.object({ token: z.string(), socket: z.url({ protocol: /^wss?$/ }) }) });

/** What lets Herald into the console's socket, for ten minutes. */
export type Pass = z.infer<typeof passSchema>['data'];

/** The panel is there and has said no, so asking again soon is no use. */
export class Denial extends Refusal {}

export const TOO_MANY = 'The panel has had too many requests. Try again in a minute.';

const DENIALS: Record<number, string> = {
  401: "The panel refused the API key. Make a client API key on the panel's account page, and allow Herald's address.",
  403: "The panel refused the API key for this server. The key's user needs its Console permission.",
  404: "The panel knows no such server for this API key. Copy the UUID from the server's Settings page.",
  409: 'The panel says that the server is suspended, or is being installed or moved.',
};

type Route = 'websocket' | 'command';

/** The client API of Pterodactyl and Pelican, for one server. */
export class PanelApi {
  readonly #panel: Panel;
  readonly #freeAt: Record<Route, number> = { websocket: 0, command: 0 };

  constructor(panel: Panel) {
    this.#panel = panel;
  }

  /** What the console's socket wants as its Origin. */
  get url(): string {
    return this.#panel.url;
  }

  /** How long the next request should wait, to stay within the panel's limits. */
  restBefore(route: Route): number {
    return Math.max(0, this.#freeAt[route] - Date.now());
  }

  async pass(signal?: AbortSignal): Promise<Pass> {
    const request = await this.#prepare('websocket', signal);
    const answer = passSchema.safeParse(await this.#send('websocket', request));
    if (answer.success) return answer.data.data;
    throw new Denial(`What answers at ${this.url} is not a Pterodactyl or Pelican panel. Check panel.url.`);
  }

  /**
   * Over HTTP, since the socket drops commands without a word, and can run them out of order. `decide` is asked once
   * the connection stands, so that a command leaves the moment that its ticket is noted.
   */
  async command(command: string, decide = (send: () => Promise<unknown>): Promise<unknown> => send()): Promise<void> {
    const request = await this.#prepare('command');
    await decide(() => this.#send('command', request, JSON.stringify({ command }))).finally(request.drop);
  }

  #prepare(route: Route, signal?: AbortSignal): Promise<Prepared> {
    const { url, server, apiKey } = this.#panel;
    return prepare(`${url}/api/client/servers/${server}/${route}`, {
      method: route === 'command' ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${apiKey}`, accept: 'application/json', 'content-type': 'application/json' },
      signal,
    });
  }

  async #send(route: Route, request: Prepared, body?: string): Promise<unknown> {
    const response = await request.send(body);
    this.#freeAt[route] = Date.now() + restAfter(response);
    if (response.status >= 300) throw refusalOf(response.status, route, this.url);
    return response.json;
  }
}

// The allowance is the user's, and is shared with their other servers and their browser. Half of it is spent freely.
// After that each request waits as if the rest had to last a whole minute, so it never runs out.
function restAfter({ status, headers }: Reply): number {
  if (status === 429) return Math.min(Number(headers['retry-after']) * 1000 || WINDOW_MS, WINDOW_MS);
  const [limit, left] = [Number(headers['x-ratelimit-limit']), Number(headers['x-ratelimit-remaining'])];
  return left < limit / 2 ? WINDOW_MS / Math.max(1, left) : 0;
}

function refusalOf(status: number, route: Route, url: string): Refusal {
  const denial = DENIALS[status];
  if (denial) return new Denial(denial);
  if (status < 400)
    return new Denial(`${url} redirects elsewhere. Set panel.url to the address that a browser ends up at.`);
  if (status === 429) return new Refusal(TOO_MANY);
  if (status === 502 && route === 'command') return new Refusal('The panel says that the server is offline.');
  return new Refusal(`The panel at ${url} failed, with status ${status}.`);
}
