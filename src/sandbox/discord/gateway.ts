import { randomUUID } from 'node:crypto';
import type { Server } from 'node:http';
import {
  GatewayCloseCodes as Close,
  type GatewayIdentifyData,
  type GatewayIntentsString,
  type GatewayPresenceUpdateData,
  type GatewayResumeData,
  type GatewaySendPayload,
  IntentsBitField,
  GatewayOpcodes as Op,
} from 'discord.js';
import { type WebSocket, WebSocketServer } from 'ws';
import type { Guild } from './guild.ts';
import * as wire from './wire.ts';

/** The intents that need a switch in the developer portal, and the application flag that shows each is on. */
export const PRIVILEGED = { GuildPresences: 1 << 13, GuildMembers: 1 << 15, MessageContent: 1 << 19 };

/** What the developer portal says about the bot. */
export interface Portal {
  readonly token: string;
  readonly intents: readonly (keyof typeof PRIVILEGED)[];
}

interface Session {
  readonly intents: IntentsBitField;
  /** The latest events, kept for a resume. */
  readonly backlog: { s: number }[];
  sequence: number;
  socket: WebSocket;
}

const BACKLOG = 1000;

function send(socket: WebSocket, payload: object): void {
  if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(payload));
}

export class Gateway {
  url = '';
  presence: GatewayPresenceUpdateData | undefined;
  readonly #sessions = new Map<string, Session>();
  readonly #guild: Guild;
  readonly #portal: Portal;

  constructor(server: Server, guild: Guild, portal: Portal) {
    this.#guild = guild;
    this.#portal = portal;
    const sockets = new WebSocketServer({ noServer: true, maxPayload: 4096 });
    server.on('upgrade', (request, stream, head) =>
      sockets.handleUpgrade(request, stream, head, (it) => this.#greet(it)),
    );
  }

  /** Sends an event to each session that asked for it. One that is disconnected gets it when it resumes. */
  dispatch(event: string, data: (intents: IntentsBitField) => object, needs?: GatewayIntentsString): void {
    for (const session of this.#sessions.values()) {
      if (!needs || session.intents.has(needs)) this.#dispatchTo(session, event, data(session.intents));
    }
  }

  drop(resumable: boolean): void {
    for (const { socket } of this.#sessions.values()) socket.close(Close.UnknownError);
    if (!resumable) this.#sessions.clear();
  }

  #dispatchTo(session: Session, t: string, d: object): void {
    const payload = { op: Op.Dispatch, t, s: ++session.sequence, d };
    if (session.backlog.push(payload) > BACKLOG) session.backlog.shift();
    send(session.socket, payload);
  }

  #greet(socket: WebSocket): void {
    socket.on('error', () => socket.terminate());
    socket.on('message', (data) => {
      try {
        this.#receive(socket, JSON.parse(String(data)));
      } catch {
        socket.close(Close.DecodeError);
      }
    });
    send(socket, { op: Op.Hello, d: { heartbeat_interval: 41_250 } });
  }

  #receive(socket: WebSocket, { op, d }: GatewaySendPayload): void {
    const session = [...this.#sessions.values()].find((it) => it.socket === socket);
    if (op === Op.Heartbeat) send(socket, { op: Op.HeartbeatAck });
    else if (op === Op.Identify) this.#identify(socket, d);
    else if (op === Op.Resume) this.#resume(socket, d);
    else if (!session) socket.close(Close.NotAuthenticated);
    else if (op === Op.PresenceUpdate) this.presence = d;
    else if (op !== Op.RequestGuildMembers) socket.close(Close.UnknownOpcode);
    else if ('user_ids' in d && d.user_ids) this.#sendMembers(session, [d.user_ids].flat(), d.nonce);
    else if ('query' in d && (d.query || session.intents.has('GuildMembers'))) {
      const found = this.#guild.search(d.query).slice(0, d.limit || undefined);
      this.#sendMembers(
        session,
        found.map(({ id }) => id),
        d.nonce,
      );
    }
  }

  #identify(socket: WebSocket, { token, intents: bits, presence }: GatewayIdentifyData): void {
    const intents = new IntentsBitField(bits);
    const switchedOff = (name: string): boolean =>
      name in PRIVILEGED && !this.#portal.intents.some((on) => on === name);
    if (token !== this.#portal.token) socket.close(Close.AuthenticationFailed, 'Authentication failed.');
    else if (intents.toArray().some(switchedOff)) socket.close(Close.DisallowedIntents, 'Disallowed intent(s).');
    else {
      this.presence = presence;
      this.#begin({ intents, socket, sequence: 0, backlog: [] });
    }
  }

  #begin(session: Session): void {
    const { bot, id } = this.#guild;
    const sessionId = randomUUID();
    this.#sessions.set(sessionId, session);
    this.#dispatchTo(session, 'READY', {
      v: 10,
      user: wire.user(bot),
      application: { id: bot.id, flags: 0 },
      guilds: [{ id, unavailable: true }],
      session_id: sessionId,
      resume_gateway_url: this.url,
      shard: [0, 1],
    });
    if (session.intents.has('Guilds')) this.#dispatchTo(session, 'GUILD_CREATE', wire.guild(this.#guild));
  }

  #resume(socket: WebSocket, { token, session_id, seq }: GatewayResumeData): void {
    const session = this.#sessions.get(session_id);
    if (!session || token !== this.#portal.token || session.sequence - seq > BACKLOG) {
      send(socket, { op: Op.InvalidSession, d: false });
      return;
    }
    session.socket = socket;
    for (const missed of session.backlog.filter(({ s }) => s > seq)) send(socket, missed);
    this.#dispatchTo(session, 'RESUMED', {});
  }

  #sendMembers(session: Session, ids: readonly string[], nonce?: string): void {
    const members = this.#guild.members.filter(({ id }) => ids.includes(id)).map(wire.member);
    const chunk = { guild_id: this.#guild.id, members, chunk_index: 0, chunk_count: 1, nonce };
    this.#dispatchTo(session, 'GUILD_MEMBERS_CHUNK', chunk);
  }
}
