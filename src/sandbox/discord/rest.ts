import { EventEmitter } from 'node:events';
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { ApiError, refuse } from './errors.ts';
import type { Upload } from './history.ts';
import { REQUEST_BYTES } from './limits.ts';
import { type LimitName, type RateLimits, tooManyRequests } from './rate-limits.ts';
import { botRoutes, type State, tokenRoutes } from './routes.ts';

export interface RestRequest {
  readonly method: string;
  /** Decoded, and without `/api/v10`. */
  readonly path: string;
  readonly query: Readonly<Record<string, string>>;
  /** The JSON, also when it came as part of a multipart form. */
  readonly body: unknown;
  readonly uploads: readonly Upload[];
  readonly status: number;
  /** Discord's complaint, when the status is an error. */
  readonly error?: object;
}

/** Spoils the next `times` (default 1) requests that have this method and whose path contains or matches `path`. */
export type Fault = { readonly method?: string; readonly path?: string | RegExp; readonly times?: number } & (
  | { readonly status: number; readonly code?: number; readonly retryAfterMs?: number }
  /** The request takes effect, but its connection is cut, or its answer never comes. */
  | { readonly accept: 'cut' | 'hang' }
);

type Received = Omit<RestRequest, 'status'>;

async function readBody(request: IncomingMessage): Promise<Pick<Received, 'body' | 'uploads'>> {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  if (bytes.length > REQUEST_BYTES) refuse('tooLarge');
  try {
    if (!type.startsWith('multipart/'))
      return { body: bytes.length ? JSON.parse(String(bytes)) : undefined, uploads: [] };
    const form = await new Response(bytes, { headers: { 'content-type': type } }).formData();
    const files = [...form.values()].filter((part) => typeof part !== 'string');
    const uploads = files.map(async (file) => ({ name: file.name, bytes: Buffer.from(await file.arrayBuffer()) }));
    return { body: JSON.parse(String(form.get('payload_json') ?? '{}')), uploads: await Promise.all(uploads) };
  } catch {
    return refuse('invalidJson');
  }
}

const routes = Object.entries({ ...botRoutes, ...tokenRoutes }).map(([name, run]) => ({
  pattern: new RegExp(`^${name.replaceAll('*', '([^/]+)')}$`),
  needsToken: name in botRoutes,
  run,
}));

/** Answers HTTP: the API under `/api/v10`, and attachments beside it. */
export class Rest extends EventEmitter<{ request: [RestRequest] }> {
  readonly #faults = new Map<Fault, number>();
  readonly #state: State;
  readonly #limits: RateLimits;

  constructor(state: State, limits: RateLimits) {
    super();
    this.#state = state;
    this.#limits = limits;
  }

  fail(fault: Fault): () => void {
    const own = { ...fault };
    this.#faults.set(own, fault.times ?? 1);
    return () => this.#faults.delete(own);
  }

  async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const url = new URL(request.url ?? '/', this.#state.history.origin);
    const file = this.#state.history.files.get(url.pathname.match(/^\/attachments\/(\d+)\//)?.[1] ?? '');
    if (file) return void response.writeHead(200, { 'Content-Type': file.contentType }).end(file.bytes);

    const path = decodeURIComponent(url.pathname).replace(/^\/api\/v10/, '');
    const query = Object.fromEntries(url.searchParams);
    const received: Received = { method: request.method ?? 'GET', path, query, body: undefined, uploads: [] };
    const fault = this.#takeFault(received);
    const headers: Record<string, string> = {};
    let answer: { status: number; body: unknown };
    try {
      Object.assign(received, await readBody(request));
      if (fault && 'status' in fault) throw failure(fault);
      const body = this.#route(received, request.headers.authorization, headers);
      answer = { status: body === undefined ? 204 : 200, body };
      this.emit('request', { ...received, status: answer.status });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      answer = error;
      Object.assign(headers, error.headers);
      this.emit('request', { ...received, status: error.status, error: error.body });
    }

    if (fault && 'accept' in fault) {
      if (fault.accept === 'cut') request.socket.resetAndDestroy();
    } else if (answer.body === undefined) response.writeHead(answer.status, headers).end();
    else
      response
        .writeHead(answer.status, { ...headers, 'Content-Type': 'application/json' })
        .end(JSON.stringify(answer.body));
  }

  #route(received: Received, authorization: string | undefined, headers: Record<string, string>): unknown {
    const line = `${received.method} ${received.path}`;
    const { pattern, needsToken, run } = routes.find((route) => route.pattern.test(line)) ?? refuse('notFound');
    const spend = (limit: LimitName, id: string): void => void Object.assign(headers, this.#limits.spend(limit, id));
    if (needsToken && authorization !== `Bot ${this.#state.portal.token}`) refuse('unauthorized');
    if (needsToken) spend('global', 'bot');
    return run({ ...this.#state, ...received, spend }, ...(pattern.exec(line)?.slice(1) ?? []));
  }

  #takeFault({ method, path }: Received): Fault | undefined {
    for (const [fault, left] of this.#faults) {
      const onPath = fault.path instanceof RegExp ? fault.path.test(path) : path.includes(fault.path ?? '');
      if (left <= 0 || !onPath || method !== (fault.method ?? method)) continue;
      this.#faults.set(fault, left - 1);
      return fault;
    }
    return undefined;
  }
}

function failure({ status, code = 0, retryAfterMs = 1000 }: Extract<Fault, { status: number }>): ApiError {
  if (status === 429) return tooManyRequests(retryAfterMs, 'shared');
  return new ApiError(status, { message: `${status}: ${STATUS_CODES[status]}`, code });
}
