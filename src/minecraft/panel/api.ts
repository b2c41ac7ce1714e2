import { z } from 'zod';
import type { Panel } from '../../config/remote.ts';
import { Refusal } from '../../text/refusal.ts';

const PATIENCE_MS = 10_000;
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
    const answer = passSchema.safeParse(await this.#ask('websocket', { signal }));
    if (answer.success) return answer.data.data;
    throw new Denial(`What answers at ${this.url} is not a Pterodactyl or Pelican panel. Check panel.url.`);
  }

  /** Over HTTP, since the socket drops commands without a word, and can run them out of order. */
  async command(command: string): Promise<void> {
    await this.#ask('command', { body: JSON.stringify({ command }) });
  }

  async #ask(route: Route, { body, signal }: { body?: string; signal?: AbortSignal }): Promise<unknown> {
    const { url, server, apiKey } = this.#panel;
    const response = await fetch(`${url}/api/client/servers/${server}/${route}`, {
      method: body === undefined ? 'GET' : 'POST',
      headers: { authorization: `Bearer ${apiKey}`, accept: 'application/json', 'content-type': 'application/json' },
      body,
      redirect: 'manual',
      signal: AbortSignal.any([AbortSignal.timeout(PATIENCE_MS), ...(signal ? [signal] : [])]),
    }).catch((error: Error) => {
      const code = (error.cause as NodeJS.ErrnoException | undefined)?.code ?? error.name;
      throw new Refusal(`The panel at ${url} does not answer (${code}).`);
    });
    this.#freeAt[route] = Date.now() + restAfter(response);
    const answer: unknown = await response.json().catch(() => undefined);
    if (!response.ok) throw refusalOf(response.status, route, url);
    return answer;
  }
}

// The allowance is the user's, and is shared with their other servers and their browser. Half of it is spent freely.
// After that each request waits as if the rest had to last a whole minute, so it never runs out.
function restAfter({ status, headers }: Response): number {
  if (status === 429) return Math.min(Number(headers.get('retry-after')) * 1000 || WINDOW_MS, WINDOW_MS);
  const [limit, left] = [Number(headers.get('x-ratelimit-limit')), Number(headers.get('x-ratelimit-remaining'))];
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
