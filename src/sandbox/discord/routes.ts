import { randomUUID } from 'node:crypto';
import type { PermissionsString } from 'discord.js';
import { z } from 'zod';
import { declarations } from './declarations.ts';
import { checked, refuse } from './errors.ts';
import { type Gateway, type Portal, PRIVILEGED } from './gateway.ts';
import type { Emoji, Guild } from './guild.ts';
import type { Draft, History, Message, Upload } from './history.ts';
import type { Interactions } from './interactions.ts';
import { post, text, webhookName, webhookPost } from './limits.ts';
import type { LimitName } from './rate-limits.ts';
import * as wire from './wire.ts';

interface Webhook {
  readonly id: string;
  readonly token: string;
  readonly name: string;
  readonly channel_id: string;
}

/** All that the routes can read and change. */
export interface State {
  readonly portal: Portal;
  readonly guild: Guild;
  readonly history: History;
  readonly gateway: Gateway;
  readonly interactions: Interactions;
  readonly webhooks: Map<string, Webhook>;
}

interface Call extends State {
  readonly query: Readonly<Record<string, string>>;
  readonly body: unknown;
  readonly uploads: readonly Upload[];
  readonly spend: (limit: LimitName, id: string) => void;
}

/** Gets the path's `*` parts in order, and gives the answer's JSON, or nothing for a 204. */
type Route = (call: Call, ...parts: string[]) => unknown;

const id = z.string().regex(/^\d+$/).transform(BigInt);
const page = z.object({
  after: id.optional(),
  before: id.optional(),
  limit: z.coerce.number().int().min(1).max(100).default(50),
});
const search = z.object({ query: text(1, 100), limit: z.coerce.number().int().min(1).max(1000).default(1) });

const newEmoji = z.object({
  name: z.string().regex(/^\w{2,32}$/),
  image: z
    .string()
    .regex(/^data:image\/(png|jpeg|gif|webp);base64,/)
    .refine(
      (image) => Buffer.byteLength(image.split(',')[1] ?? '', 'base64') <= 256 * 1024,
      'File cannot be larger than 256.0 kb.',
    ),
});

const draftOf = ({ body, uploads }: Call): Draft => ({ ...checked(post, body), uploads });

const shown = ({ guild, portal }: Call, message: Message): object =>
  wire.message(guild, message, portal.intents.includes('MessageContent'));

function ownGuild({ guild }: Call, guildId: string): Guild {
  return guildId === guild.id ? guild : refuse('missingAccess');
}

function messageIn({ guild, history }: Call, channelId: string, messageId: string): Message {
  guild.channelFor(channelId);
  const message = history.get(messageId);
  return message.channelId === channelId && !message.private ? message : refuse('unknownMessage');
}

function application({ guild: { bot }, portal }: Call): object {
  const flags = portal.intents.reduce((all, intent) => all | PRIVILEGED[intent], 0);
  return { id: bot.id, name: bot.name, description: '', icon: null, bot: wire.user(bot), flags };
}

function commands(guild: Guild): object[] {
  return guild.commands.map((it) => ({ ...it, application_id: guild.bot.id, guild_id: guild.id, version: it.id }));
}

function webhook(guild: Guild, it: Webhook): object {
  return { ...it, type: 1, avatar: null, guild_id: guild.id, application_id: guild.bot.id, user: wire.user(guild.bot) };
}

function createMessage(call: Call, channelId: string): object {
  const { guild, history } = call;
  const draft = draftOf(call);
  const needs: PermissionsString[] = [guild.channel(channelId).parentId ? 'SendMessagesInThreads' : 'SendMessages'];
  if (draft.embeds?.length) needs.push('EmbedLinks');
  if (draft.uploads?.length) needs.push('AttachFiles');
  guild.channelFor(channelId, ...needs);
  call.spend('messages', channelId);
  const replyTo = draft.message_reference ? messageIn(call, channelId, draft.message_reference.message_id) : undefined;
  const message = history.create({ channelId, author: guild.bot, replyTo }, draft);
  return { ...shown(call, message), nonce: draft.nonce ?? undefined };
}

/** Newest first, whichever end the page is taken from. */
function listMessages(call: Call, channelId: string): object[] {
  const { after, before, limit } = checked(page, call.query);
  if (!call.guild.botMay(call.guild.channelFor(channelId), 'ReadMessageHistory')) return [];
  const all = call.history.in(channelId).filter((it) => !it.private);
  const found =
    after === undefined
      ? all.filter((it) => before === undefined || BigInt(it.id) < before).slice(-limit)
      : all.filter((it) => BigInt(it.id) > after).slice(0, limit);
  return found.reverse().map((it) => shown(call, it));
}

function webhooksOf({ guild, webhooks }: Call, channelId: string): Webhook[] {
  if (guild.channelFor(channelId, 'ManageWebhooks').parentId) refuse('wrongChannelType');
  return [...webhooks.values()].filter((it) => it.channel_id === channelId);
}

function executeWebhook(call: Call, webhookId: string, token: string): object | undefined {
  const { guild, history, query, uploads } = call;
  const hook = call.webhooks.get(webhookId) ?? refuse('unknownWebhook');
  if (token !== hook.token) refuse('wrongWebhookToken');
  const channel = guild.channel(query.thread_id ?? hook.channel_id);
  if (query.thread_id && channel.parentId !== hook.channel_id) refuse('unknownChannel');
  call.spend('webhook', webhookId);
  call.spend('channelWebhooks', hook.channel_id);
  const { username, avatar_url: avatarUrl, ...draft } = checked(webhookPost, call.body);
  const author = { id: webhookId, name: username ?? hook.name, roles: [], bot: true };
  const message = history.create({ channelId: channel.id, author, webhookId, avatarUrl }, { ...draft, uploads });
  return query.wait === 'true' ? wire.message(guild, message) : undefined;
}

export function setRole(
  { guild, gateway }: Pick<State, 'guild' | 'gateway'>,
  userId: string,
  roleId: string,
  isHeld: boolean,
): void {
  const member = guild.member(userId) ?? refuse('unknownMember');
  const role = guild.roles.find(({ id }) => id === roleId) ?? refuse('missingPermissions');
  member.roles = [...member.roles.filter((each) => each !== role), ...(isHeld ? [role] : [])];
  gateway.dispatch('GUILD_MEMBER_UPDATE', () => ({ guild_id: guild.id, ...wire.member(member) }), 'GuildMembers');
}

export function addEmoji({ guild, gateway }: Pick<State, 'guild' | 'gateway'>, name: string, animated: boolean): Emoji {
  const emoji = { id: guild.nextId(), name, animated };
  guild.emojis.push(emoji);
  const update = { guild_id: guild.id, emojis: guild.emojis.map(wire.emoji) };
  gateway.dispatch('GUILD_EMOJIS_UPDATE', () => update, 'GuildExpressions');
  return emoji;
}

/** Routes that need the bot's token, and count towards its global limit. */
export const botRoutes: Record<string, Route> = {
  'GET /gateway/bot': ({ gateway }) => ({
    url: gateway.url,
    shards: 1,
    session_start_limit: { total: 1000, remaining: 1000, reset_after: 86_400_000, max_concurrency: 1 },
  }),
  'GET /users/@me': ({ guild }) => wire.user(guild.bot),
  'GET /applications/@me': application,
  'GET /oauth2/applications/@me': application,

  'GET /applications/*/guilds/*/commands': (call, _, guildId) => commands(ownGuild(call, guildId)),
  'PUT /applications/*/guilds/*/commands': (call, applicationId, guildId) => {
    const guild = ownGuild(call, guildId);
    if (applicationId !== guild.bot.id) refuse('missingAccess');
    guild.commands = checked(declarations, call.body).map((it) => ({ ...it, id: guild.nextId() }));
    return commands(guild);
  },

  'GET /guilds/*/members/search': (call, guildId) => {
    const { query, limit } = checked(search, call.query);
    return ownGuild(call, guildId).search(query).slice(0, limit).map(wire.member);
  },
  'GET /guilds/*/members/*': (call, guildId, userId) =>
    wire.member(ownGuild(call, guildId).member(userId) ?? refuse('unknownMember')),
  'PUT /guilds/*/members/*/roles/*': (call, _, userId, roleId) => setRole(call, userId, roleId, true),
  'DELETE /guilds/*/members/*/roles/*': (call, _, userId, roleId) => setRole(call, userId, roleId, false),

  'POST /guilds/*/emojis': (call, guildId) => {
    const guild = ownGuild(call, guildId);
    const { name, image } = checked(newEmoji, call.body);
    if (guild.emojis.length >= 50) refuse('tooManyEmojis');
    return wire.emoji(addEmoji(call, name, image.startsWith('data:image/gif')));
  },

  'GET /channels/*': ({ guild }, channelId) => wire.channel(guild, guild.channelFor(channelId)),
  'PATCH /channels/*': ({ guild, gateway, body, spend }, channelId) => {
    const channel = guild.channelFor(channelId, 'ManageChannels');
    const { topic = channel.topic } = checked(z.object({ topic: text(0, 1024).nullish() }), body);
    spend('topic', channelId);
    channel.topic = topic;
    gateway.dispatch('CHANNEL_UPDATE', () => wire.channel(guild, channel), 'Guilds');
    return wire.channel(guild, channel);
  },

  'POST /channels/*/messages': createMessage,
  'GET /channels/*/messages': listMessages,
  'GET /channels/*/messages/*': (call, channelId, messageId) => shown(call, messageIn(call, channelId, messageId)),
  'PATCH /channels/*/messages/*': (call, channelId, messageId) => {
    if (messageIn(call, channelId, messageId).author !== call.guild.bot) refuse('notTheAuthor');
    return shown(call, call.history.edit(messageId, draftOf(call)));
  },

  'GET /channels/*/webhooks': (call, channelId) => webhooksOf(call, channelId).map((it) => webhook(call.guild, it)),
  'POST /channels/*/webhooks': (call, channelId) => {
    if (webhooksOf(call, channelId).length >= 15) refuse('tooManyWebhooks');
    const { name } = checked(z.object({ name: webhookName }), call.body);
    const created = { id: call.guild.nextId(), token: randomUUID(), name, channel_id: channelId };
    call.webhooks.set(created.id, created);
    return webhook(call.guild, created);
  },
};

/** Routes with a token of their own in the path. An interaction's is used as a webhook's, under the bot's id. */
export const tokenRoutes: Record<string, Route> = {
  'POST /interactions/*/*/callback': ({ interactions, body, uploads, query }, _, token) => {
    const described = interactions.acknowledge(token, body, uploads);
    return query.with_response === 'true' ? described : undefined;
  },
  'POST /webhooks/*/*': (call, webhookId, token) =>
    webhookId === call.guild.bot.id
      ? shown(call, call.interactions.followUp(token, draftOf(call)))
      : executeWebhook(call, webhookId, token),
  'GET /webhooks/*/*/messages/*': (call, _, token, named) =>
    shown(call, call.history.get(call.interactions.messageId(token, named))),
  'PATCH /webhooks/*/*/messages/*': (call, _, token, named) =>
    shown(call, call.interactions.edit(token, named, draftOf(call))),
  'DELETE /webhooks/*/*/messages/*': ({ history, interactions }, _, token, named) =>
    history.delete(interactions.messageId(token, named)),
};
