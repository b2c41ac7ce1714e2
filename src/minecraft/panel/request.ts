import { once } from 'node:events';
import http, { type IncomingHttpHeaders, type IncomingMessage, type RequestOptions } from 'node:http';
import https from 'node:https';
import { json } from 'node:stream/consumers';
import { codeOf } from '../../system/files.ts';
import { Refusal } from '../../text/refusal.ts';

const PATIENCE_MS = 15_000;

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  /** Nothing if the body is not JSON. */
  readonly json: unknown;
}

export interface Prepared {
  send(body?: string): Promise<Reply>;
  /** Gives up the connection, unless the request has been sent. */
  drop(): void;
}

/** A request that is connected and not yet sent, which `fetch` cannot give. It follows no redirect. */
export async function prepare(url: string, options: RequestOptions): Promise<Prepared> {
  const { protocol, origin } = new URL(url);
  const isSecure = protocol === 'https:';
  const request = (isSecure ? https : http).request(url, options).on('error', () => {});
  const timer = setTimeout(() => request.destroy(), PATIENCE_MS);
  request.once('close', () => clearTimeout(timer));
  const unanswered = (error: unknown): never => {
    throw new Refusal(`The panel at ${origin} does not answer (${codeOf(error)}).`);
  };

  const answered = once(request, 'response').catch(unanswered);
  const connected = once(request, 'socket').then(
    async ([socket]) => request.reusedSocket || once(socket, isSecure ? 'secureConnect' : 'connect'),
  );
  await Promise.race([connected.catch(unanswered), answered]);
  return {
    async send(body) {
      request.end(body);
      const [response] = (await answered) as [IncomingMessage];
      const { statusCode: status = 0, headers } = response;
      return { status, headers, json: await json(response).catch(() => undefined) };
    },
    drop: () => void (request.writableEnded || request.destroy()),
  };
}
