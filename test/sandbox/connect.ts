import { once } from 'node:events';
import { Client } from 'discord.js';
import { onTestFinished } from 'vitest';
import { DiscordStandIn } from '../../src/sandbox/discord/index.ts';

export async function startDiscord(options = {}) {
  const discord = await DiscordStandIn.start({ rateLimits: false, ...options });
  onTestFinished(() => discord.close());
  return discord;
}

export function clientOf(discord, { rest = {}, ...options } = {}) {
  const client = new Client({
    intents: ['Guilds', 'GuildMessages', 'MessageContent', 'GuildExpressions'],
    rest: { api: discord.apiUrl, ...rest },
    ...options,
  });
  onTestFinished(() => client.destroy());
  return client;
}

/** A stand-in with one member, and an unmodified discord.js logged in to it. */
export async function connect(options = {}, clientOptions = {}) {
  const discord = await startDiscord(options);
  const client = clientOf(discord, clientOptions);
  await Promise.all([once(client, 'clientReady'), client.login(discord.token)]);
  const channel = client.channels.cache.get(discord.channelId);
  return { discord, client, channel, guild: channel.guild, al: discord.addMember({ name: 'al' }) };
}

/** A test has each answer before the client has heard that it arrived, so the stand-in must stay open a little longer. */
export function answerWith(client, answer) {
  const answering = [];
  client.on('interactionCreate', (interaction) => answering.push(answer(interaction)));
  onTestFinished(() => Promise.all(answering));
}

/** A request with no client in between to wait, retry or check it. */
export function request(discord, method, path, body) {
  return fetch(`${discord.apiUrl}/v10${path}`, {
    method,
    headers: { authorization: `Bot ${discord.token}`, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  });
}
