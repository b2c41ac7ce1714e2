import { Players } from '../../../src/accounts/players.ts';
import type { Config } from '../../../src/config/config.ts';
import type { Log } from '../../../src/config/log.ts';
import type { Settings } from '../../../src/config/settings.ts';
import { within } from '../../../src/config/waiting.ts';
import type { Channel } from '../../../src/discord/channel.ts';
import { Discord } from '../../../src/discord/discord.ts';
import { checkFolder } from '../../../src/minecraft/folder.ts';
import { Skins } from '../../../src/minecraft/skins/index.ts';
import { Relay, type RelayServices } from '../../../src/relay/relay.ts';
import { Renderer } from '../../../src/render/renderer.ts';
import { Store } from '../../../src/store/store.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { Titles } from '../../../src/titles/titles.ts';
import { commands } from '../../slash/index.ts';
import { registrationOf } from '../../slash/registration.ts';
import { Router } from '../../slash/router.ts';
import { Packs } from './packs.ts';

// Supervisors wait 5 s or more before they kill.
const FLUSH_MS = 2500;
const CLOSE_MS = 3500;

async function checkFolders({ servers }: Config): Promise<void> {
  for (const { dir, setting } of servers) await checkFolder(dir, setting);
}

/** All of Herald's parts, wired together. */
export class Bot {
  readonly packs: Packs;
  readonly #settings: Settings;
  readonly #services: RelayServices;
  readonly #answering = new Set<Promise<void>>();
  #config: Config;
  #relay: Relay;
  #discord: Discord | undefined;
  #readsMessages = false;

  /** Starts all that does not need Discord. */
  static async open(settings: Settings, config: Config, log: Log): Promise<Bot> {
    await checkFolders(config);
    const store = await Store.open(settings.dataDir);
    const players = new Players(store);
    const { offline } = settings;
    const skins = new Skins({
      ...config.skins,
      offline,
      warn: log.warn,
      uuidOf: async (name) => (await players.named(name)).uuid,
    });
    const renderer = await Renderer.open({ warn: log.warn, faces: (head) => skins.face(head) });
    const packs = new Packs(renderer, settings);
    await packs.use(config);
    const services = { store, players, skins, renderer, log, titles: await Titles.open(store) };
    return new Bot(settings, config, services, packs, await Relay.open(config, services));
  }

  private constructor(settings: Settings, config: Config, services: RelayServices, packs: Packs, relay: Relay) {
    this.#settings = settings;
    this.#config = config;
    this.#services = services;
    this.packs = packs;
    this.#relay = relay;
  }

  async connect(signal: AbortSignal): Promise<Discord> {
    const { log } = this.#services;
    const channelId = this.#config.routes[0]?.channel ?? this.#settings.channelId;
    const discord = await Discord.connect(this.#settings, channelId, log, signal);
    this.#discord = discord;
    this.#readsMessages = channelId !== undefined;

    const services = { ...this.#services, online: () => this.#relay.online() };
    const router = new Router({
      commands,
      services,
      log,
      apiUrl: this.#settings.apiUrl,
      staffRoles: () => this.#config['staff-roles'],
    });
    discord.on('interaction', (interaction) => {
      const answering = router.handle(interaction).finally(() => this.#answering.delete(answering));
      this.#answering.add(answering);
    });
    await this.#relay.connect(discord, await this.#channelsOf(this.#config, discord));
    await discord.register(registrationOf(commands, this.#config['staff-roles']));
    return discord;
  }

  /** Everything that can be refused is checked before anything changes. */
  async reload(config: Config, discord: Discord): Promise<void> {
    if (config.routes.length > 0 && !this.#readsMessages)
      throw new Refusal('Restart Herald to relay its first channel.');
    await checkFolders(config);
    const channels = await this.#channelsOf(config, discord);
    await this.packs.use(config);
    const hadStaffRoles = this.#config['staff-roles'].length > 0;
    if (hadStaffRoles !== config['staff-roles'].length > 0)
      await discord.register(registrationOf(commands, config['staff-roles']));

    await this.#relay.close(0);
    this.#config = config;
    this.#relay = await Relay.open(config, this.#services);
    await this.#relay.connect(discord, channels);
  }

  async close(): Promise<void> {
    await within(CLOSE_MS, Promise.all([this.#relay.close(FLUSH_MS), ...this.#answering]));
    await within(500, Promise.resolve(this.#discord?.close()));
    await this.#services.store.close();
  }

  async #channelsOf({ routes }: Config, discord: Discord): Promise<Channel[]> {
    const channels = await Promise.all(
      [...new Set(routes.map(({ channel }) => channel))].map((id) => discord.channel(id)),
    );
    for (const complaint of channels.flatMap((channel) => channel.complaint() ?? []))
      this.#services.log.warn(complaint);
    return channels;
  }
}
