// The built bot as a process of its own, between the two stand-ins.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, inject } from 'vitest';
import { DiscordStandIn } from '../../src/sandbox/discord/index.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { eventually } from '../eventually.ts';

export const HERALD = fileURLToPath(new URL('../../dist/commands/terminal/herald.js', import.meta.url));
export const BARE = { PATH: process.env.PATH, OFFLINE: 'true' };
/** Node's flags for a process that would otherwise spend its time on optimising code that it never runs again. */
export const SHORT_LIVED = ['--no-opt', '--single-threaded'];
/** The requests that post chat, for `discord.fail`. */
export const POSTS = { method: 'POST', path: /^\/(?:channels\/\d+\/messages|webhooks\/)/ };
/** How the log says so, whatever the way to the server. */
export const CONNECTED = 'Connected to the server';
/** Herald takes a server for gone once its port has stayed shut for a second and a half. */
export const GONE_MS = 2500;

export class World {
  /** What the bot has written to standard error, over all of its runs, with each JSON line as `time level msg`. */
  log = '';
  /** Every request that reached Discord. */
  requests = [];
  executable = inject('bundle') ?? HERALD;
  home = mkdtempSync(join(tmpdir(), 'herald-home-'));

  /**
   * `config` is herald.yml's text. Rate limits are off unless `discord` sets `rateLimits`. The bot is started unless
   * `start` is false. One that is `hardWorking` gets Node's optimiser. Call `close` at the end.
   */
  static async open({ discord = {}, minecraft = {}, config, env = {}, start = true, hardWorking = false } = {}) {
    const world = new World();
    world.nodeFlags = hardWorking ? [] : SHORT_LIVED;
    world.discord = await DiscordStandIn.start({ rateLimits: false, ...discord });
    world.minecraft = await MinecraftStandIn.start(minecraft);
    world.discord.on('request', (request) => world.requests.push(request));
    const staffRole = world.discord.addRole({ name: 'Admin', permissions: ['ManageGuild'] });
    world.staff = world.discord.addMember({ name: 'sam', roles: [staffRole] });
    world.member = world.discord.addMember({ name: 'mia' });
    world.env = {
      DISCORD_TOKEN: world.discord.token,
      DISCORD_CHANNEL_ID: world.discord.channelId,
      MINECRAFT_DIR: world.minecraft.dir,
      DISCORD_API_URL: world.discord.apiUrl,
      ...env,
    };
    if (config !== undefined) world.configure(config);
    if (start) await world.start();
    return world;
  }

  configure(text) {
    writeFileSync(join(this.home, 'herald.yml'), text);
  }

  /** Changes herald.yml under the running bot, and waits until the bot has taken it up. */
  reconfigure(text) {
    return this.logs('Reloaded', () => this.configure(text));
  }

  /** Makes everybody new to the world. With no such folder, a newcomer is one who is new to Herald. */
  emptyPlayerData() {
    mkdirSync(join(this.minecraft.dir, 'world', 'playerdata'), { recursive: true });
  }

  /** A member who may run console commands. */
  addOwner() {
    const role = this.discord.addRole({ name: 'Owner', permissions: ['Administrator'] });
    return this.discord.addMember({ name: 'owner', roles: [role] });
  }

  /** Starts the bot without waiting for it. */
  launch() {
    this.bot = spawn(process.execPath, [...this.nodeFlags, this.executable, 'start'], {
      cwd: this.home,
      env: { ...BARE, ...this.env },
    });
    createInterface(this.bot.stderr).on('line', (line) => {
      this.log += `${line.startsWith('{') ? Object.values(JSON.parse(line)).join(' ') : line}\n`;
    });
    this.exited = once(this.bot, 'close').then(([status]) => status);
  }

  /** Waits for Discord and for this many connections to servers, which come in any order. */
  async start({ connections = 1 } = {}) {
    let from = this.log.length;
    await this.logs('Ready as', () => this.launch());
    for (let left = connections; left > 0; left--) from = await this.logged(CONNECTED, from);
  }

  /** Gives where the text ends. Not by `eventually`, which would make an error of the whole log at each look. */
  async logged(text, from = 0) {
    const deadline = Date.now() + 25_000;
    while (!this.log.includes(text, from)) {
      if (Date.now() > deadline) throw new Error(`The bot has not logged "${text}":\n${this.log}`);
      await sleep(20);
    }
    return this.log.indexOf(text, from) + text.length;
  }

  /** Waits until the bot logs this anew, after `act`. */
  async logs(text, act) {
    const from = this.log.length;
    await act();
    await this.logged(text, from);
  }

  /** The words with which the bot answers a slash command. */
  async answer(member, path, values) {
    return (await this.discord.command(member, path, values)).content;
  }

  /** Gives the exit status. */
  stop(signal = 'SIGTERM') {
    this.bot?.kill(signal);
    return this.exited;
  }

  /** What the bot and its webhooks have posted by themselves. */
  posts(channelId) {
    return this.discord
      .messages(channelId)
      .filter(({ author, caller, webhookId }) => !caller && (webhookId || author.id === this.discord.botId));
  }

  /** The post that `act` leads to. The relay leaves out a picture that takes over a second, so a busy machine tries again. */
  illustrated(act) {
    return eventually(async () => {
      const from = this.posts().length;
      act(this.minecraft);
      const post = await eventually(() => this.posts()[from] ?? expect.fail('Nothing was posted.'));
      expect(post.files).not.toEqual([]);
      return post;
    });
  }

  embeds(channelId) {
    return this.posts(channelId).flatMap(({ embeds }) => embeds);
  }

  /** All the text of those posts, a line each. */
  lines(channelId) {
    return this.posts(channelId)
      .flatMap(({ content, embeds }) => [content, ...embeds.map(({ description }) => description)])
      .flatMap((text) => (text ? text.split('\n') : []));
  }

  /** The words that the relay has shown to players, a command each. */
  told() {
    return this.minecraft.told.filter(({ target }) => target.startsWith('@')).map(({ text }) => text);
  }

  async close() {
    await this.stop('SIGKILL');
    await Promise.all([this.discord.close(), this.minecraft.close()]);
    rmSync(this.home, { recursive: true, force: true });
  }
}
