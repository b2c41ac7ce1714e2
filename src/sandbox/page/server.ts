import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { codeOf } from '../../system/files.ts';
import { describe, type Log } from '../../system/log.ts';
import { Refusal } from '../../text/refusal.ts';
import { Port } from '../port.ts';
import type { Board, Change } from './board.ts';
import { Form } from './form.ts';
import type { Html } from './html.ts';

export interface Served {
  readonly contentType: string;
  readonly bytes: Buffer | string;
}

/** What it gives is shown to the visitor who asked. */
export type Action = (form: Form) => Promise<Html | undefined>;

interface Site {
  readonly board: Board;
  readonly actions: ReadonlyMap<string, Action>;
  readonly fileAt: (path: string) => Served | undefined;
  readonly log: Log;
}

const HEADERS = new Map([
  // Nothing comes from another site, and no script runs but the page's own. Colours are in style attributes.
  [
    'Content-Security-Policy',
    "default-src 'self'; img-src 'self' data:; style-src-attr 'unsafe-inline'; base-uri 'none'; frame-ancestors 'none'",
  ],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-store'],
]);

/**
 * Loopback is within reach of every site that the owner has open. Such a site gives itself away by its Origin, or,
 * if it has pointed a name of its own at 127.0.0.1, by the Host. Any port passes, since a tunnel may change it.
 */
function isFromThePage({ headers: { host = '', origin } }: IncomingMessage): boolean {
  return /^(?:127\.0\.0\.1|localhost)(?::\d+)?$/.test(host) && (origin === undefined || origin === `http://${host}`);
}

function send(response: ServerResponse, status: number, { contentType, bytes }: Served): void {
  response.writeHead(status, { 'Content-Type': contentType }).end(bytes);
}

const asText = (bytes: string): Served => ({ contentType: 'text/plain; charset=utf-8', bytes });
export const asHtml = ({ source }: Html): Served => ({ contentType: 'text/html; charset=utf-8', bytes: source });

function stream(board: Board, response: ServerResponse): void {
  const tell = (change: Change): void => void response.write(`data: ${JSON.stringify(change)}\n\n`);
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders();
  board.shown.forEach(tell);
  board.on('change', tell);
  response.on('close', () => board.off('change', tell));
}

async function answer(site: Site, request: IncomingMessage, response: ServerResponse): Promise<void> {
  response.setHeaders(HEADERS);
  if (!isFromThePage(request)) return send(response, 403, asText('The sandbox answers only its own page.'));
  const [path = ''] = (request.url ?? '').split('?');
  if (request.method === 'GET' && path === '/changes') return stream(site.board, response);

  const action = request.method === 'POST' && site.actions.get(path);
  if (action) {
    const shown = await action(await Form.read(request));
    return shown ? send(response, 200, asHtml(shown)) : void response.writeHead(204).end();
  }
  const file = request.method === 'GET' && site.fileAt(path);
  return file ? send(response, 200, file) : send(response, 404, asText('There is nothing here.'));
}

/** Serves the site on loopback. Port 0 is any that is free. */
export async function serve(site: Site, portNumber: number): Promise<Port> {
  const server = createServer((request, response) => {
    answer(site, request, response).catch((error: unknown) => {
      if (error instanceof Refusal) return send(response, 400, asText(error.message));
      site.log.warn(describe(error));
      return send(response, 500, asText('That failed. The terminal says why.'));
    });
  });
  const port = new Port(server, portNumber);
  await port.open().catch((error: unknown) => {
    const cause = codeOf(error) === 'EADDRINUSE' ? 'another program is using it' : describe(error);
    throw new Refusal(`Cannot listen on port ${portNumber}: ${cause}. Choose another with --port, or leave that out.`);
  });
  return port;
}
