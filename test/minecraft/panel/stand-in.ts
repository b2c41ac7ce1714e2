// A hosting panel and its daemon, Wings, on one loopback port, in front of a stand-in server.

import { randomBytes, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { WebSocketServer } from 'ws';
import { Port } from '../../../src/sandbox/port.ts';

/** Requests a minute: all together, and for the console's token. */
const MAKES = { pelican: { requests: 256, tokens: 5 }, pterodactyl: { requests: 720, tokens: 720 } };
/** For each socket: how many at once, and how long each takes to come back. */
const BUCKETS = { auth: [2, 5000], 'send command': [10, 1000] };
const MINUTE_MS = 60_000;
const TOKEN_MS = 10 * MINUTE_MS;
const REPLAYED_LINES = 150;
const MOST_SOCKETS = 30;
const TERMINAL_COLUMNS = 80;

export class PanelStandIn {
  key = `pacc_${randomBytes(20).toString('hex')}`;
  server = randomUUID();
  /** Each limit that a client has run into. */
  breaches = [];
  tokensGiven = 0;
  connections = 0;
  /** Called just before a replay is read, as when the server goes on printing. */
  beforeReplay = () => {};
  #printed = [];
  #tokens = new Map();
  #counts = { since: 0, requests: 0, tokens: 0 };
  #sockets = new WebSocketServer({ noServer: true, maxPayload: 4096 });
  #status = 'running';
  #minecraft;
  #limits;
  #port;

  static async start(minecraft, { make = 'pelican' } = {}) {
    const panel = new PanelStandIn(minecraft, MAKES[make]);
    await panel.comeBack();
    return panel;
  }

  constructor(minecraft, limits) {
    this.#minecraft = minecraft.on('logged', (line) => this.print(line));
    this.#limits = limits;
    const http = createServer((request, response) => this.#serve(request, response).catch(() => response.destroy()));
    http.on('upgrade', (request, socket, head) => {
      const isFull = this.#sockets.clients.size >= MOST_SOCKETS && this.breaches.push('sockets');
      if (isFull || request.headers.origin !== this.url) socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      else this.#sockets.handleUpgrade(request, socket, head, (client) => this.#attend(client));
    });
    this.#port = new Port(http);
  }

  get url() {
    return `http://127.0.0.1:${this.#port.number}`;
  }

  /** The server's `panel` in herald.yml, with its key in the variable `name`. */
  yaml(name) {
    return `{ url: '${this.url}', server: ${this.server}, key: '\${${name}}' }`;
  }

  print(line) {
    this.#printed = [...this.#printed.slice(1 - REPLAYED_LINES), line];
    for (const client of this.#sockets.clients) client.tell('console output', line);
  }

  /** A start makes a new container, which has printed nothing. */
  setStatus(status) {
    if (status === 'starting') this.#printed = [];
    this.#status = status;
    for (const client of this.#sockets.clients) client.tell('status', status);
  }

  revokeTokens() {
    this.#tokens.clear();
  }

  /** The last minute of the tokens so far: each socket is warned, and they end once it has sent something. */
  async letTokensRunOut() {
    const [old, clients] = [[...this.#tokens.keys()], [...this.#sockets.clients]];
    for (const client of clients) client.tell('token expiring');
    await Promise.all(clients.map((client) => once(client, 'message')));
    for (const token of old) this.#tokens.delete(token);
  }

  dropSockets() {
    for (const client of this.#sockets.clients) client.terminate();
  }

  goDown() {
    return this.#port.shut();
  }

  comeBack() {
    return this.#port.open();
  }

  async #serve(request, response) {
    const answer = (status, body = {}) => response.writeHead(status).end(status === 204 ? '' : JSON.stringify(body));
    const [, server, route] = /^\/api\/client\/servers\/([^/]+)\/(websocket|command)$/.exec(request.url) ?? [];
    if (request.headers.authorization !== `Bearer ${this.key}`) return answer(401);
    if (server !== this.server) return answer(404);
    if (!this.#allows('requests', response) || (route === 'websocket' && !this.#allows('tokens', response)))
      return answer(429);

    if (route === 'websocket') {
      const token = `token${++this.tokensGiven}.${randomBytes(12).toString('hex')}`;
      this.#tokens.set(token, Date.now() + TOKEN_MS);
      return answer(200, { data: { token, socket: `ws://127.0.0.1:${this.#port.number}/api/servers/${server}/ws` } });
    }
    const { command } = await json(request);
    if (this.#status === 'offline') return answer(502);
    this.#type(command);
    return answer(204);
  }

  #allows(what, response) {
    const limit = this.#limits[what];
    if (Date.now() >= this.#counts.since + MINUTE_MS) this.#counts = { since: Date.now(), requests: 0, tokens: 0 };
    const left = limit - ++this.#counts[what];
    response.setHeader('x-ratelimit-limit', limit).setHeader('x-ratelimit-remaining', Math.max(0, left));
    if (left >= 0) return true;
    response.setHeader('retry-after', Math.ceil((this.#counts.since + MINUTE_MS - Date.now()) / 1000));
    this.breaches.push(what);
    return false;
  }

  /** The terminal echoes what is typed, wrapped, and the reply goes to the console. */
  #type(text) {
    for (const command of text.split('\n')) {
      for (const piece of `> ${command}`.match(new RegExp(`.{1,${TERMINAL_COLUMNS}}`, 'g'))) this.print(piece);
      const reply = this.#minecraft.run(command);
      if (reply) this.#minecraft.log(reply);
    }
  }

  #attend(client) {
    this.connections++;
    let token = '';
    const spentUntil = {};
    const left = () => (this.#tokens.get(token) ?? 0) - Date.now();
    const send = (event, ...args) => client.send(JSON.stringify({ event, ...(args.length > 0 && { args }) }));
    client.tell = (...frame) => token && (left() > 0 ? send(...frame) : send('jwt error', 'jwt: exp claim is invalid'));
    // Wings looks twenty times in a token's life, and warns in its last tenth.
    const timer = setInterval(() => left() < TOKEN_MS / 10 && client.tell('token expiring'), TOKEN_MS / 20);
    client.on('close', () => clearInterval(timer)).on('error', () => this.breaches.push('message size'));

    client.on('message', (data) => {
      const { event, args = [] } = JSON.parse(data);
      const [burst, refillMs] = BUCKETS[event] ?? [1, 0];
      const until = Math.max(spentUntil[event] ?? 0, Date.now()) + refillMs;
      if (until > Date.now() + burst * refillMs) return this.breaches.push(event) && send('throttled', event);
      spentUntil[event] = until;

      if (event === 'auth' && this.#tokens.get(args[0]) > Date.now()) {
        const isNew = !token;
        token = args[0];
        send('auth success');
        if (isNew) send('status', this.#status);
      } else if (event === 'auth' || left() <= 0) send('jwt error', 'jwt: no jwt present');
      else if (event === 'send command' && this.#status !== 'offline') this.#type(args.join(''));
      else if (event === 'send logs' && this.#status !== 'offline') {
        this.beforeReplay();
        for (const line of this.#printed) send('console output', line);
      }
    });
  }
}
