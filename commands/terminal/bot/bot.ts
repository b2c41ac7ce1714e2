import type { Config } from '../../../src/config/config.ts';
import type { Settings } from '../../../src/config/settings.ts';
import type { Channel } from '../../../src/discord/channel.ts';
import { Discord } from '../../../src/discord/discord.ts';
import { checkFolder } from '../../../src/minecraft/folder.ts';
import { whenConnected } from '../../../src/minecraft/orders.ts';
import { Relay } from '../../../src/relay/relay.ts';
import { Tenancy } from '../../../src/store/tenancy.ts';
import type { Log } from '../../../src/system/log.ts';
import { Turns } from '../../../src/system/turns.ts';
import { within } from '../../../src/system/waiting.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { pageReply } from '../../slash/page-reply.ts';
import { Router } from '../../slash/router.ts';
import type { Services } from '../../slash/services.ts';
import { censored } from './censor.ts';
import { Content, checkCommands } from './content.ts';
import { startDuties } from './duties.ts';
import { HealthPort } from './health.ts';
import { Packs } from './packs.ts';
import { openParts, type Parts } from './parts.ts';
import { vitalsOf } from './vitals.ts';

// Supervisors wait 5 s or more before they kill.
const FLUSH_MS = 2500;
const CLOSE_MS = 3500;
const MOST_WARNINGS = 5;

async function checkFolders({ servers }: Config): Promise<void> {
  for (const server of servers) if (server.kind === 'folder') await checkFolder(server.dir, server.setting);
}

/** What a reload replaces, and what outlives it but is not a service. */
interface State {
  config: Config;
  warnings: { at: number; message: string }[];
  warningCount: number;
}

/** All of Herald's parts, wired together. */
export class Bot {
  readonly tenancy: Tenancy;
  readonly health = new HealthPort(() => vitalsOf(this.tenancy, this.#relay, this.#discord, this.#state.warningCount));
  readonly packs: Packs;
  readonly parts: Parts;
  readonly content: Content;
  readonly #settings: Settings;
  readonly #readConfig: () => Promise<Config>;
  readonly #state: State;
  readonly #answering = new Set<Promise<void>>();
  readonly #reloads = new Turns();
  #relay: Relay;
  #discord: Discord | undefined;
  #readsMessages = false;

  /** Starts all that does not need Discord. */
  static async open(
    settings: Settings,
    readConfig: () => Promise<Config>,
    { info, warn }: Log,
    signal: AbortSignal,
  ): Promise<Bot> {
    const state: State = { config: await readConfig(), warnings: [], warningCount: 0 };
    const remember = (message: string): void => {
      const warning = { at: Date.now(), message: censored(message, [settings, state.config]) };
      state.warnings = [...state.warnings, warning].slice(-MOST_WARNINGS);
      state.warningCount++;
      warn(message);
    };
    const log = { info, warn: remember };
    checkCommands(state.config);
    await checkFolders(state.config);
    const tenancy = await Tenancy.begin(settings, log, signal);
    try {
      const parts = await openParts(settings, tenancy.store, () => state.config, log);
      const packs = new Packs(parts.renderer, settings);
      await packs.use(state.config);
      const content = new Content(parts, () => state.config);
      await content.read({ anew: true });
      return new Bot(
        settings,
        readConfig,
        state,
        { tenancy, parts, packs, content },
        await Relay.open(state.config, parts),
      );
    } catch (error) {
      await tenancy.end();
      throw error;
    }
  }

  private constructor(
    settings: Settings,
    readConfig: () => Promise<Config>,
    state: State,
    { tenancy, parts, packs, content }: Pick<Bot, 'tenancy' | 'parts' | 'packs' | 'content'>,
    relay: Relay,
  ) {
    this.#settings = settings;
    this.#readConfig = readConfig;
    this.#state = state;
    this.tenancy = tenancy;
    this.parts = parts;
    this.packs = packs;
    this.content = content;
    this.#relay = relay;
  }

  get config(): Config {
    return this.#state.config;
  }

  async connect(signal: AbortSignal): Promise<Discord> {
    const { log } = this.parts;
    const channelId = this.config.routes[0]?.channel ?? this.#settings.channelId;
    const discord = await Discord.connect(this.#settings, channelId, log, signal);
    this.#discord = discord;
    this.#readsMessages = channelId !== undefined;

    const services: Services = {
      ...this.parts,
      discord,
      config: () => this.config,
      servers: () => this.#relay.servers,
      online: () => this.#relay.online(),
      isStoreWorking: () => this.tenancy.database.isWorking,
      backlog: () => this.#relay.backlog(),
      warnings: () => this.#state.warnings,
      reload: () => this.parts.store.check().then(() => this.reload(discord, signal)),
      readContent: () => this.content.read(),
      problems: () => this.content.problems,
    };
    this.parts.runner.connect(
      {
        office: discord.office,
        servers: services.servers,
        pageReply: (page, reader) => pageReply(page, reader, services),
      },
      signal,
    );
    const router = new Router({ commands: () => this.content.commands, services, log, apiUrl: this.#settings.apiUrl });
    discord.on('interaction', (interaction) => {
      const answering = router.handle(interaction).finally(() => this.#answering.delete(answering));
      this.#answering.add(answering);
    });
    startDuties(services, discord, log, signal);
    await this.#relay.connect(discord, await this.#channelsOf(this.config, discord));
    await this.content.connect(discord, signal);
    return discord;
  }

  /** Everything that can be refused is checked before anything changes. */
  reload(discord: Discord, signal: AbortSignal): Promise<void> {
    return this.#reloads.take('', async () => {
      const { store } = this.parts;
      const config = await this.#readConfig();
      if (config.routes.length > 0 && !this.#readsMessages)
        throw new Refusal('Restart Herald to relay its first channel.');
      checkCommands(config);
      await checkFolders(config);
      const channels = await this.#channelsOf(config, discord);
      if (!(await this.tenancy.probe())) {
        this.parts.log.info('The reload waits for the database.');
        await store.patiently(() => store.check());
      }
      await this.health.use(config['health-port']);
      await this.packs.use(config);
      await this.content.register(config);

      const reached = this.#relay.servers.flatMap(({ console, config: { key } }) => (console.isConnected ? key : []));
      await this.#relay.close(0);
      this.#state.config = config;
      this.#relay = await store.patiently(() => Relay.open(config, this.parts));
      await Promise.all([this.#relay.connect(discord, channels), this.content.read({ anew: true })]);
      // So that the next command finds the servers as the last one did.
      const again = this.#relay.servers.filter((server) => reached.includes(server.config.key));
      await Promise.all(again.map((server) => whenConnected(() => server, signal)));
    });
  }

  async close(): Promise<void> {
    const closing = this.#reloads.take('', () => this.#relay.close(FLUSH_MS));
    await within(CLOSE_MS, Promise.all([closing, ...this.#answering]));
    await within(500, Promise.resolve(this.#discord?.close()));
    await this.tenancy.end();
  }

  async #channelsOf({ routes }: Config, discord: Discord): Promise<Channel[]> {
    const channels = await Promise.all(
      [...new Set(routes.map(({ channel }) => channel))].map((id) => discord.channel(id)),
    );
    for (const complaint of channels.flatMap((channel) => channel.complaint() ?? [])) this.parts.log.warn(complaint);
    return channels;
  }
}
