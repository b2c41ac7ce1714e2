import { createHash, randomBytes } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Port } from '../port.ts';
import { Belongings } from './belongings.ts';
import { type Game, type Heard, MAX_PLAYERS, type Player, runCommand, type Told } from './commands.ts';
import { componentSchema } from './component.ts';
import { type Flavour, Log } from './log.ts';
import { pingServer, protocolOf } from './ping.ts';
import { rconServer } from './rcon.ts';
import { Scoreboard } from './scoreboard.ts';

interface Options {
  readonly version?: string;
  /** Whose log headers to write. */
  readonly flavour?: Flavour;
  readonly rcon?: boolean;
  /** With `false` there is no log and nothing listens until `boot`. */
  readonly booted?: boolean;
}

const MOTD = 'A Minecraft Server';

/** Shaped like an online account's UUID, and the same for a name in every run. */
function uuidFor(name: string): string {
  const hex = createHash('sha256').update(name).digest('hex');
  return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-8$4-$5');
}

/** A Minecraft server as seen from beside it: a folder with a log, RCON and the server list ping. */
export class MinecraftStandIn extends EventEmitter<{
  command: [command: string, reply: string];
  told: [Told];
  logged: [line: string];
}> {
  /** A temporary folder, which `close` removes. */
  readonly dir = mkdtempSync(join(tmpdir(), 'herald-server-'));
  readonly version: string;
  readonly password = randomBytes(12).toString('hex');
  /** Every command that was given, accepted or not. */
  readonly commands: string[] = [];
  readonly told: Told[] = [];
  readonly heard: Heard[] = [];
  readonly scoreboard = new Scoreboard();
  /** Runs a command as the console, and gives its reply. */
  readonly run: (command: string) => string;
  readonly #online: Player[] = [];
  readonly #options: Options;
  readonly #log: Log;
  readonly #rcon: Port;
  readonly #ping: Port;
  #running = false;

  static async start(options: Options = {}): Promise<MinecraftStandIn> {
    const server = new MinecraftStandIn(options);
    // The ports are opened once to learn their numbers, which server.properties must hold before the boot.
    await Promise.all([server.#rcon.open(), server.#ping.open()]);
    server.#writeProperties();
    if (options.booted === false) await server.crash();
    else await server.boot();
    return server;
  }

  private constructor(options: Options) {
    super();
    this.#options = options;
    this.version = options.version ?? '1.21.4';
    this.#log = new Log(this.dir, options.flavour ?? 'vanilla');

    const game: Game = {
      version: this.version,
      online: this.#online,
      scoreboard: this.scoreboard,
      components: componentSchema(this.version),
      tell: (told) => {
        this.told.push(told);
        this.emit('told', told);
      },
      play: (heard) => this.heard.push(heard),
    };
    this.run = (command: string): string => {
      this.commands.push(command);
      const reply = runCommand(game, command);
      this.emit('command', command, reply);
      return reply;
    };
    const log = (body: string, thread: string): void => {
      if (this.#running) this.log(body, thread);
    };
    this.#rcon = new Port(rconServer({ password: this.password, run: this.run, log }));
    this.#ping = new Port(pingServer(() => this.#status()));
  }

  get rconPort(): number {
    return this.#rcon.number;
  }

  get serverPort(): number {
    return this.#ping.number;
  }

  get online(): readonly Player[] {
    return this.#online;
  }

  join(
    name: string,
    { uuid = uuidFor(name), formerly, tags }: { uuid?: string; formerly?: string; tags?: string[] } = {},
  ): Player {
    const player = { name, uuid, tags: new Set(tags), belongings: new Belongings() };
    this.#disconnect(name);
    const entity = this.#online.push(player);
    this.log(`UUID of player ${name} is ${uuid}`, 'User Authenticator #1');
    this.log(`${name}[/127.0.0.1:50000] logged in with entity id ${entity} at (0.5, 64.0, 0.5)`);
    this.log(`${this.scoreboard.shown(name)}${formerly ? ` (formerly known as ${formerly})` : ''} joined the game`);
    return player;
  }

  leave(name: string, reason = 'Disconnected'): void {
    this.#disconnect(name);
    this.log(`${name} lost connection: ${reason}`);
    this.log(`${this.scoreboard.shown(name)} left the game`);
  }

  chat(name: string, text: string): void {
    this.log(`<${this.scoreboard.shown(name)}> ${text}`);
  }

  /** A player's `/trigger`. Says whether it was enabled. With the gamerule off, it is not `logged`. */
  trigger(
    name: string,
    objective: string,
    { value, logged = true }: { value?: number; logged?: boolean } = {},
  ): boolean {
    const line = this.scoreboard.trigger(name, objective, value);
    if (line && logged) this.log(line);
    return line !== undefined;
  }

  /** Writes one line under this flavour's header. */
  log(body: string, thread?: string): void {
    this.emit('logged', this.#log.line(body, thread));
  }

  /** Appends to the log exactly this, with no header or line ending. */
  write(raw: string | Uint8Array): void {
    this.#log.write(raw);
  }

  rotate(): void {
    this.#log.rotate();
  }

  /** As in the game, RCON opens only after the Done line. */
  async boot(): Promise<void> {
    this.rotate();
    this.log(`Starting minecraft server version ${this.version}`);
    this.log(`Starting Minecraft server on 127.0.0.1:${this.serverPort}`);
    await this.#ping.open();
    this.log('Done (3.141s)! For help, type "help"');
    this.#running = true;
    if (this.#options.rcon === false) return this.#rcon.shut();
    await this.#rcon.open();
    this.log(`RCON running on 127.0.0.1:${this.rconPort}`);
  }

  async stop(): Promise<void> {
    this.log('Stopping server');
    for (const { name } of [...this.#online]) this.leave(name, 'Server closed');
    await this.crash();
  }

  /** Goes away without a word in the log. */
  async crash(): Promise<void> {
    this.#running = false;
    this.#online.length = 0;
    await Promise.all([this.#rcon.shut(), this.#ping.shut()]);
  }

  /** Cuts the RCON connections, and goes on accepting new ones. */
  dropRcon(): void {
    this.#rcon.cutConnections();
  }

  async close(): Promise<void> {
    await this.crash();
    rmSync(this.dir, { recursive: true, force: true });
  }

  #disconnect(name: string): void {
    const index = this.#online.findIndex((player) => player.name === name);
    if (index >= 0) this.#online.splice(index, 1);
  }

  #status(): object {
    const sample = this.#online.slice(0, 12).map(({ name, uuid }) => ({ name, id: uuid }));
    return {
      version: { name: this.version, protocol: protocolOf(this.version) },
      players: { max: MAX_PLAYERS, online: this.#online.length, sample },
      description: { text: MOTD },
    };
  }

  #writeProperties(): void {
    const properties = {
      'broadcast-rcon-to-ops': true,
      'enable-rcon': this.#options.rcon ?? true,
      'max-players': MAX_PLAYERS,
      motd: MOTD,
      'online-mode': true,
      'rcon.password': this.password,
      'rcon.port': this.rconPort,
      'server-ip': '',
      'server-port': this.serverPort,
    };
    const lines = Object.entries(properties).map(([key, value]) => `${key}=${value}\n`);
    writeFileSync(join(this.dir, 'server.properties'), `#Minecraft server properties\n${lines.join('')}`);
  }
}
