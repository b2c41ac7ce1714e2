import { EventEmitter } from 'node:events';
import { LRUCache } from 'lru-cache';
import type { ServerConfig } from '../config/config.ts';
import type { Store } from '../store/store.ts';
import { describe, type Log } from '../system/log.ts';
import { every, within } from '../system/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { reachFolder } from './folder.ts';
import type { GameEvent } from './log/event.ts';
import { type Entry, withoutCodes } from './log/header.ts';
import { Prefixes } from './log/prefixes.ts';
import { LogReader } from './log/reader.ts';
import type { GameConsole, Keeping, Reach, Written } from './reach.ts';
import { callRoll, type Listed, listedIn, ROLL_CALLS } from './roll-call.ts';
import { isRejection, tellraw, tellrawLines } from './tellraw.ts';

const ROLL_CALL_MS = 30_000;
const DOUBT_PATIENCE_MS = 300;

export interface Happening extends GameEvent {
  readonly at: number;
  readonly uuid?: string;
  /** Where it stands in the log. A crash stands nowhere. */
  readonly place?: string;
}

export interface Listener {
  /** The log is read on only once this has resolved. If it rejects, the same events are offered again. */
  happened(happenings: readonly Happening[]): Promise<void>;
  /** The server has said who is on it. */
  listed(players: readonly Listed[]): Promise<void>;
  /** What Herald has made the game put before a name. */
  prefixOf(name: string): Promise<string | undefined>;
  /** It is running or not, or has other players, than before. */
  changed(): void;
}

// The others' libraries are loaded only by those who have such a server.
async function reachOf(server: ServerConfig, keeping: Keeping, log: Log): Promise<Reach> {
  if (server.kind === 'panel') return (await import('./panel/index.ts')).reachPanel(server, keeping, log);
  if (server.kind === 'agent') return (await import('./agent/index.ts')).reachAgent(server, keeping, log);
  return reachFolder(server, keeping, log);
}

/** A Minecraft server, as far as its log and its console show it. */
export class GameServer extends EventEmitter<{
  /** The console is connected, and who is online has been checked. */
  ready: [];
  /** Any new line of the log, without its header. Players can put anything in one. */
  line: [body: string];
}> {
  readonly config: ServerConfig;
  readonly console: GameConsole;
  readonly #reader: LogReader;
  readonly #reach: Reach;
  readonly #store: Store;
  readonly #listener: Listener;
  readonly #log: Log;
  /** Words that stood where a name might, such as a plugin's, and that the server has said are nobody. */
  readonly #nobodies = new LRUCache<string, true>({ max: 500, ttl: 60_000 });
  /** What the log's last start, stop or crash was. */
  #last: GameEvent['type'] | undefined;
  #stoppedAt = 0;
  #connectedAt = 0;
  #pinged: string | undefined;
  #untaken: Happening[] = [];
  #readUpTo = '';
  #isAsking = false;

  /** Fixes the place in the log from which it will be read. */
  static async open(config: ServerConfig, keeping: Keeping, listener: Listener, log: Log): Promise<GameServer> {
    return new GameServer(config, await reachOf(config, keeping, log), keeping.store, listener, log);
  }

  private constructor(config: ServerConfig, reach: Reach, store: Store, listener: Listener, log: Log) {
    super();
    this.config = config;
    this.#store = store;
    this.#listener = listener;
    this.#log = log;
    this.#reach = reach;
    this.#reader = new LogReader(config.patterns);
    this.console = reach.console;
  }

  get players(): { name: string; uuid?: string }[] {
    return this.#reader.roster.players;
  }

  /** The player of this name, in any letter case, if they are online. */
  playerNamed(name: string): { name: string; uuid?: string } | undefined {
    return this.players.find((player) => player.name.toLowerCase() === name.toLowerCase());
  }

  get isRunning(): boolean {
    return this.console.isConnected || this.#last === 'start' || this.players.length > 0;
  }

  /** `any` while nothing has told it. */
  get version(): string {
    return this.config.version ?? this.#reader.version ?? this.#pinged ?? 'any';
  }

  /** From now on the log may show this before the name. */
  expectPrefix(name: string, prefix: string): void {
    this.#reader.prefixes.expect(name, withoutCodes(prefix));
  }

  /** Whether the world has never saved this player. Nothing if that cannot be told. */
  async isNewToWorld(uuid: string): Promise<boolean | undefined> {
    return this.#reach.isNewToWorld?.(uuid);
  }

  /** What to tell the owner, if the server's settings keep team prefixes out of chat. */
  async prefixAdvice(): Promise<string | undefined> {
    return this.#reach.prefixAdvice?.();
  }

  /** Shows text in chat now, or fails. Says `false` if the server replies that nobody was there to see it. */
  tell(target: string, runs: readonly Run[]): Promise<boolean> {
    return this.show(tellraw(target, runs, this.version));
  }

  /** As `tell`, for lines that the owner wrote. */
  tellLines(target: string, lines: readonly (readonly Run[])[]): Promise<boolean> {
    return this.show(tellrawLines(target, lines, this.version));
  }

  /** As `tell`, for any commands that show text. */
  async show(commands: readonly string[]): Promise<boolean> {
    for (const command of commands) {
      const reply = (await this.console.send(command)) ?? '';
      if (/^No (?:player|entity) was found/.test(reply)) return false;
      if (isRejection(reply)) throw new Refusal(`The server refused that text: ${reply.slice(0, 200)}`);
    }
    return true;
  }

  followLog(signal: AbortSignal): Promise<void> {
    return this.#reach.feed.follow(
      {
        recall: (entry) => this.#note(this.#reader.read(entry), 0),
        take: (lines) => this.#take(lines),
        prefixOf: (name) => this.#listener.prefixOf(name),
      },
      signal,
    );
  }

  /** Keeps the console connected, and checks who is online, until the signal. */
  async keepConnected(signal: AbortSignal): Promise<void> {
    const attend = (doing: string, work: () => Promise<void>): Promise<unknown> =>
      this.#store
        .patiently(work)
        .then(
          this.#listener.changed,
          (error: unknown) => signal.aborted || this.#log.warn(`Could not ${doing}: ${describe(error)}`),
        );
    this.console.on('connected', () => {
      this.#connectedAt = Date.now();
      void attend('check who is online', () => this.#greet());
    });
    let mourning: Promise<unknown> | undefined;
    this.console.on('gone', () => {
      mourning = attend('tell of a crash', () => this.#mourn());
    });
    void every(ROLL_CALL_MS, signal, () => attend('check who is online', () => this.#checkPlayers()));
    await this.#reach.feed.catchUp();
    this.#listener.changed();
    await this.console.keepConnected(signal);
    // After a reload nobody would know that the server had been running.
    await mourning;
  }

  async #greet(): Promise<void> {
    await this.#checkPlayers();
    // Asked only once, since all who watch the console see the answer.
    if (!this.console.hasReplies) await this.console.send(ROLL_CALLS[0]);
    if (this.#reader.version === undefined) this.#pinged = await this.#reach.version?.();
    this.emit('ready');
  }

  /** The server has gone and stays away. Unless the log tells of a stop, that is a crash. */
  async #mourn(): Promise<void> {
    const connectedAt = this.#connectedAt;
    // While the store is down, the log cannot be read to its end.
    await this.#store.check();
    await this.#reach.feed.catchUp();
    // It has come back meanwhile. Word of a crash would now follow that of the start.
    if (this.#connectedAt !== connectedAt) return;
    // If it was never reached, it may be running behind a wrong port; but what its old log says is no longer believed.
    const wasReached = this.#connectedAt > 0;
    this.#reader.roster.empty(wasReached);
    if (!wasReached) this.#last = undefined;
    if (this.#last === 'stop' || this.#stoppedAt >= this.#connectedAt) return;
    this.#last = 'crash';
    await this.#listener.happened([{ type: 'crash', at: Date.now() }]);
  }

  async #checkPlayers(): Promise<void> {
    await this.#reach.feed.catchUp();
    await this.#listener.listed(await this.#callRoll());
  }

  async #take(lines: readonly Written[]): Promise<void> {
    // Those who joined before the place where reading starts have prefixes too.
    for (const { name } of this.#readUpTo === '' ? this.players : []) await this.#learnPrefix(name);
    // Lines come again if saving them failed. Reading them again would upset the roster, so their events wait here.
    for (const { entry, at, place } of lines.filter((line) => line.place > this.#readUpTo)) {
      const arriving = Prefixes.arrivalIn(entry);
      if (arriving) await this.#learnPrefix(arriving);
      await this.#settle(this.#reader.doubtOf(entry));
      if (!this.console.hasReplies) await this.#overhear(entry);
      this.emit('line', entry.body);
      const event = this.#reader.read(entry);
      this.#readUpTo = place;
      this.#note(event, at);
      if (event) this.#untaken.push({ ...event, at, place, uuid: this.#reader.roster.uuidOf(event.player ?? '') });
    }
    if (this.#untaken.length === 0) return;
    await this.#listener.happened(this.#untaken);
    this.#untaken = [];
    this.#listener.changed();
  }

  async #learnPrefix(name: string): Promise<void> {
    const prefix = await this.#listener.prefixOf(name);
    if (prefix) this.expectPrefix(name, prefix);
  }

  #note(event: GameEvent | undefined, at: number): void {
    if (event?.type !== 'start' && event?.type !== 'stop') return;
    this.#last = event.type;
    if (event.type === 'stop') this.#stoppedAt = at;
    if (event.type === 'start') this.console.nudge();
  }

  /** Asks the server about a name that a line's meaning hangs on, but does not keep chat waiting for it. */
  async #settle(name: string | undefined): Promise<void> {
    if (name === undefined || this.#nobodies.has(name) || !this.console.isConnected || this.#isAsking) return;
    this.#isAsking = true;
    await within(
      DOUBT_PATIENCE_MS,
      this.#callRoll().finally(() => {
        this.#isAsking = false;
      }),
    );
    if (!this.#reader.roster.has(name)) this.#nobodies.set(name, true);
  }

  async #callRoll(): Promise<Listed[]> {
    const { roster } = this.#reader;
    const askedAt = roster.moment;
    const players = await callRoll(this.console);
    if (players) roster.check(players, askedAt);
    return players ?? [];
  }

  /** A console that gives no replies writes them into the log, where no player can start a line. */
  async #overhear({ body, fromGame }: Entry): Promise<void> {
    if (/^There are \d+ out of maximum /.test(body)) this.console.send(ROLL_CALLS[1]).catch(() => {});
    const players = fromGame ? listedIn(body) : undefined;
    if (!players) return;
    this.#reader.roster.check(players);
    await this.#listener.listed(players);
    this.#listener.changed();
  }
}
