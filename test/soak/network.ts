// Twenty servers in four channels, reached in every way that Herald has, with one player on each.

import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { World } from '../e2e/world.ts';
import { PanelStandIn } from '../minecraft/panel/stand-in.ts';
import { agentOf, startRedis } from '../stores/processes.ts';

const WAYS = { folder: 12, agent: 4, 'panel with RCON': 2, panel: 2 };
const STYLES = ['embed', 'webhook', 'ansi', 'embed'];
const SECRET = 'the secret of the soak run';

export class Network {
  servers = [];
  /** The agents' first, and then the store's if it has one. */
  redises = [];

  async open({ storesInRedis }) {
    this.redises.push(await startRedis());
    if (storesInRedis) this.redises.push(await startRedis({ keepsData: true }));
    this.world = await World.open({
      start: false,
      hardWorking: true,
      discord: { rateLimits: {} },
      env: { MINECRAFT_DIR: '', DATABASE_URL: this.redises[1]?.url ?? '', REDIS: this.redises[0].url, SECRET },
    });
    this.channels = STYLES.map((style, index) => ({
      id: this.world.discord.addChannel({ name: `channel-${index}` }).id,
      style,
      said: 0,
    }));
    for (const [way, count] of Object.entries(WAYS)) for (let made = 0; made < count; made++) await this.#add(way);

    const servers = this.servers.map(({ name, yaml }) => `  ${name}: { ${yaml} }`);
    const routes = this.servers.map(
      ({ name, channel: { id, style } }) => `  - { server: ${name}, channel: ${id}, style: ${style} }`,
    );
    this.world.configure(['servers:', ...servers, 'routes:', ...routes].join('\n'));
    await this.world.start();
  }

  async #add(way) {
    const index = this.servers.length;
    const game = await MinecraftStandIn.start();
    const channel = this.channels[index % this.channels.length];
    const server = { way, game, channel, name: `s${index}`, player: `Player${index}`, said: 0, earned: 0 };
    this.servers.push(server);
    server.yaml = `dir: '${game.dir}'`;
    if (way === 'agent') {
      server.agent = agentOf(server.name, game, this.redises[0].url, SECRET);
      server.yaml = `agent: { redis: '\${REDIS}', secret: '\${SECRET}' }`;
      await server.agent.start();
    } else if (way !== 'folder') {
      // Pelican gives five tokens a minute, and so cannot serve a bot that is killed more often than that.
      server.panel = await PanelStandIn.start(game, { make: 'pterodactyl' });
      this.world.env[`KEY${index}`] = server.panel.key;
      const rcon = `, rcon: { host: 127.0.0.1, port: ${game.rconPort}, password: '${game.password}' }`;
      server.yaml = `panel: ${server.panel.yaml(`KEY${index}`)}${way === 'panel' ? '' : rcon}`;
    }
    server.uuid = game.join(server.player).uuid;
  }

  async close() {
    const own = this.servers.flatMap(({ game, agent, panel }) => [game.close(), agent?.close(), panel?.goDown()]);
    await Promise.all([this.world?.close(), ...own, ...this.redises.map((redis) => redis.close())]);
  }
}
