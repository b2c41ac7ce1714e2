import { setMaxListeners } from 'node:events';
import type { Message } from 'discord.js';
import { accountOfPlayer, idIn } from '../accounts/account.ts';
import type { Config, ServerConfig } from '../config/config.ts';
import type { Channel } from '../discord/channel.ts';
import type { Discord } from '../discord/discord.ts';
import { GameServer, type Listener } from '../minecraft/server.ts';
import type { Skins } from '../minecraft/skins/index.ts';
import type { Watch, Watcher } from '../minecraft/watcher.ts';
import type { Renderer } from '../render/renderer.ts';
import type { Store } from '../store/store.ts';
import type { Log } from '../system/log.ts';
import { aborted, sleep, within } from '../system/waiting.ts';
import { TRANSLATE, type Values } from '../template/values.ts';
import { format } from '../text/format.ts';
import { shorten } from '../text/shorten.ts';
import { type Bridge, routesOf, type Shore } from './bridge.ts';
import { Ear } from './from-discord.ts';
import { meet, takeFromGame } from './from-game.ts';
import { type Online, onlineOn } from './online.ts';
import { Outbox } from './outbox.ts';
import { asTopicOf, PRESENCE_EVERY_MS, Sign, statusValues } from './status.ts';
import { DiscordCourier } from './to-discord/courier.ts';
import { NEWS, type News } from './to-discord/news.ts';
import { GameCourier } from './to-game/courier.ts';
import { CHAT_LINES } from './to-game/line.ts';

export interface RelayServices extends Omit<Bridge, 'config' | 'shores' | 'outboxes'> {
  readonly watches: readonly Watch[];
  readonly store: Store;
  readonly dataDir: string;
  readonly renderer: Renderer;
  readonly skins: Skins;
}

const LISTEN_PATIENCE_MS = 2000;

function controller(): AbortController {
  const made = new AbortController();
  setMaxListeners(0, made.signal);
  return made;
}

/** The relay under one config. All that it must remember is in the store, so a reload closes it and opens another. */
export class Relay {
  readonly #services: RelayServices;
  readonly #bridge: Bridge;
  /** Intake stops first, so that what it has taken in can still go out. */
  readonly #intake = controller();
  readonly #delivery = controller();
  readonly #taking: Promise<unknown>[] = [];
  readonly #delivering: Promise<unknown>[] = [];
  readonly #signs: Sign[] = [];
  #isConnected = false;

  /** Starts on the game's side. Until `connect`, what happens there is kept. */
  static async open(config: Config, services: RelayServices): Promise<Relay> {
    const [shores, outboxes] = [new Map<string, Shore>(), new Map<string, Outbox<News>>()];
    const relay = new Relay({ ...services, config, shores, outboxes }, services);
    try {
      for (const channel of new Set(routesOf(config, 'to-discord').map((route) => route.channel))) {
        outboxes.set(channel, await Outbox.open(services.store, NEWS, channel));
      }
      for (const server of config.servers) shores.set(server.name, await relay.#openShore(server));
    } catch (error) {
      // The watchers of the servers so far have started.
      relay.#delivery.abort();
      throw error;
    }

    for (const { server, outbox } of shores.values()) {
      const courier = new GameCourier(outbox, server, config.relay['max-age'].game, services.log);
      relay.#taking.push(server.followLog(relay.#intake.signal));
      relay.#delivering.push(server.keepConnected(relay.#delivery.signal), courier.run(relay.#delivery.signal));
    }
    return relay;
  }

  private constructor(bridge: Bridge, services: RelayServices) {
    this.#bridge = bridge;
    this.#services = services;
  }

  get servers(): GameServer[] {
    return [...this.#bridge.shores.values()].map(({ server }) => server);
  }

  online(): Online[] {
    return this.servers.map((server) => onlineOn(server, this.#bridge.config));
  }

  /** How many messages wait, or have ever been taken in, by channel id and by server name. */
  backlog(count: 'size' | 'total' = 'size'): Record<'channels' | 'servers', Map<string, number>> {
    const { outboxes, shores } = this.#bridge;
    return {
      channels: new Map([...outboxes].map(([id, outbox]) => [id, outbox[count]])),
      servers: new Map([...shores].map(([name, { outbox }]) => [name, outbox[count]])),
    };
  }

  /** `channels` holds every channel of the config's routes. */
  async connect(discord: Discord, channels: readonly Channel[]): Promise<void> {
    this.#isConnected = true;
    for (const channel of channels) this.#post(channel, discord);
    this.#showStatus(discord, channels);
    await Promise.all(channels.map((channel) => this.#listen(channel, discord)));
  }

  /** Takes in no more, gives what waits up to `graceMs` to go out, and stops. Whatever is left stays stored. */
  async close(graceMs: number): Promise<void> {
    const deadline = Date.now() + graceMs;
    this.#intake.abort();
    await Promise.all(this.#taking);
    const { shores, outboxes } = this.#bridge;
    const isBusy = (): boolean =>
      (this.#isConnected && [...outboxes.values()].some((outbox) => !outbox.isEmpty)) ||
      [...shores.values()].some(({ server, outbox }) => server.console.isConnected && !outbox.isEmpty);
    while (isBusy() && Date.now() < deadline) await sleep(20, this.#delivery.signal);
    this.#delivery.abort();
    await Promise.all(this.#delivering);
  }

  async #openShore(config: ServerConfig): Promise<Shore> {
    const bridge = this.#bridge;
    const { store, log } = this.#services;
    const listener: Listener = {
      happened: (happenings) => takeFromGame(bridge, server, happenings),
      listed: async (players) => {
        for (const player of players) await meet(bridge, player);
      },
      prefixOf: async (name) => (await Promise.all(watchers.map((watcher) => watcher.prefixOf?.(name)))).find(Boolean),
      changed: () => {
        for (const sign of this.#signs) sign.touch();
      },
    };
    const prefix = bridge.config.servers.length > 1 ? `${config.name}: ` : '';
    const named: Log = { info: (message) => log.info(prefix + message), warn: (message) => log.warn(prefix + message) };
    const server = await GameServer.open(config, this.#services, listener, named);
    const watchers: Watcher[] = this.#services.watches.map((watch) => watch(server, this.#delivery.signal));
    return { server, watchers, outbox: await Outbox.open(store, CHAT_LINES, config.key) };
  }

  #post(channel: Channel, { directory }: Discord): void {
    const { config, outboxes, log, links, players } = this.#bridge;
    const outbox = outboxes.get(channel.id);
    if (!outbox) return;
    const servers = new Set(
      routesOf(config, 'to-discord').flatMap((route) => (route.channel === channel.id ? route.server : [])),
    );
    // A linked player answers to their name in the game.
    const member = async (name: string): Promise<string | undefined> =>
      idIn(await links.personOf(accountOfPlayer(await players.named(name))), 'discord') ?? directory.member(name);
    const surroundings = {
      ...this.#services,
      config,
      directory: { member, emoji: (name: string) => directory.emoji(name) },
      channel: channel.name,
      routes: routesOf(config, 'to-discord').filter((route) => route.channel === channel.id),
      isShared: servers.size > 1,
    };
    this.#delivering.push(new DiscordCourier(outbox, channel, surroundings, log).run(this.#delivery.signal));
  }

  async #listen(channel: Channel, discord: Discord): Promise<void> {
    const routes = routesOf(this.#bridge.config, 'to-game').filter((route) => route.channel === channel.id);
    if (routes.length === 0) return;
    const ear = new Ear(this.#bridge, channel, routes, this.#intake.signal);
    const hear = (message: Message<true>, isEdit: boolean): void => {
      if (message.channelId === channel.id) ear.hear(message, isEdit);
    };
    const catchUp = (): void => ear.catchUp();
    catchUp();
    discord.on('message', hear).on('gap', catchUp);
    this.#untilClosed(() => {
      discord.off('message', hear).off('gap', catchUp);
      return ear.finished;
    });
    await within(LISTEN_PATIENCE_MS, ear.finished);
  }

  #showStatus(discord: Discord, channels: readonly Channel[]): void {
    const { config, translations, log } = this.#bridge;
    const presenceText = (): string =>
      format(config.formats.presence({ ...statusValues(this.online()), [TRANSLATE]: translations.for({}) }), 'plain');
    const presence = new Sign(
      () => (config.relay.presence && config.servers.length > 0 ? shorten(presenceText(), 128) : ''),
      async (text) => {
        discord.showStatus(text);
        return { isShown: true, restMs: PRESENCE_EVERY_MS };
      },
    );
    const showAgain = (): void => presence.touch({ lost: true });
    discord.on('gap', showAgain);
    this.#untilClosed(() => discord.off('gap', showAgain));
    this.#signs.push(presence);

    for (const channel of channels) {
      const servers = config.routes.flatMap((route) =>
        route.topic && route.channel === channel.id ? route.server : [],
      );
      const values = (): Values => ({
        ...statusValues(this.online().filter(({ server }) => servers.includes(server))),
        [TRANSLATE]: translations.for(config.routes.find((route) => route.channel === channel.id) ?? {}),
      });
      const topic = (): string => shorten(format(config.formats.topic(values()), 'markdown'), 1024);
      if (servers.length > 0) this.#signs.push(new Sign(topic, asTopicOf(channel)));
    }
    this.#delivering.push(...this.#signs.map((sign) => sign.run(log, this.#delivery.signal)));
  }

  #untilClosed(finish: () => unknown): void {
    this.#taking.push(aborted(this.#intake.signal).then(finish));
  }
}
