// The stand-in's records, in the shapes that Discord sends.
import {
  ChannelType,
  MessageFlags,
  MessageReferenceType,
  MessageType,
  OverwriteType,
  PermissionsBitField,
  type PermissionsString,
} from 'discord.js';
import type { Channel, Emoji, Guild, Member, Role } from './guild.ts';
import type { Attachment, Message } from './history.ts';
import { timeOf } from './snowflake.ts';

const bits = (names: readonly PermissionsString[]): string => String(PermissionsBitField.resolve(names));

export function user({ id, name, bot }: Member): object {
  return { id, username: name, global_name: null, discriminator: '0', avatar: null, bot };
}

export function member(it: Member): object {
  const roles = it.roles.map(({ id }) => id);
  return { user: user(it), nick: it.nick ?? null, roles, joined_at: timeOf(it.id), deaf: false, mute: false, flags: 0 };
}

export function role(guild: Guild, it: Role): object {
  const colors = { primary_color: it.color, secondary_color: null, tertiary_color: null };
  const position = guild.roles.indexOf(it);
  return { ...it, colors, position, permissions: bits(it.permissions), hoist: false, mentionable: true, flags: 0 };
}

export function emoji(it: Emoji): object {
  return { ...it, roles: [], available: true, managed: false, require_colons: true };
}

export function channel(guild: Guild, { id, name, parentId, topic = null, denied }: Channel): object {
  const common = { id, name, guild_id: guild.id, parent_id: parentId ?? null, flags: 0 };
  if (parentId) {
    const thread_metadata = {
      archived: false,
      locked: false,
      auto_archive_duration: 1440,
      archive_timestamp: timeOf(id),
    };
    return { ...common, type: ChannelType.PublicThread, owner_id: guild.ownerId, thread_metadata };
  }
  const overwrite = { id: guild.bot.id, type: OverwriteType.Member, allow: '0', deny: bits(denied) };
  return { ...common, type: ChannelType.GuildText, position: 0, topic, permission_overwrites: [overwrite] };
}

/** Without the presences intent a guild arrives with no member but the bot. */
export function guild(it: Guild): object {
  return {
    id: it.id,
    name: 'Sandbox',
    icon: null,
    owner_id: it.ownerId,
    unavailable: false,
    joined_at: timeOf(it.bot.id),
    preferred_locale: 'en-US',
    premium_tier: 0,
    features: [],
    stickers: [],
    member_count: it.members.length,
    members: [member(it.bot)],
    roles: it.roles.map((one) => role(it, one)),
    emojis: it.emojis.map(emoji),
    channels: it.channels.filter(({ parentId }) => !parentId).map((one) => channel(it, one)),
    threads: it.channels.filter(({ parentId }) => parentId).map((one) => channel(it, one)),
  };
}

export function attachment({ id, name, url, bytes, contentType, description }: Attachment): object {
  return { id, filename: name, url, proxy_url: url, size: bytes.length, content_type: contentType, description };
}

/** The part of a message that a forward carries along. */
function body(guild: Guild, it: Message): object {
  const mentioned = guild.members.filter(({ id }) => it.pinged.includes(id));
  return {
    type: it.replyTo ? MessageType.Reply : MessageType.Default,
    content: it.content,
    embeds: it.embeds.map((embed) => ({ type: 'rich', ...embed })),
    components: it.components,
    attachments: it.files.map(attachment),
    sticker_items: it.stickers?.map((name, index) => ({
      id: String(BigInt(it.id) + BigInt(index)),
      name,
      format_type: 1,
    })),
    mentions: mentioned.map((one) => ({ ...user(one), member: member(one) })),
    mention_roles: guild.roles.map(({ id }) => id).filter((id) => it.pinged.includes(id)),
    timestamp: timeOf(it.id),
    edited_timestamp: it.editedAt ?? null,
    flags: (it.private ? MessageFlags.Ephemeral : 0) | (it.loading ? MessageFlags.Loading : 0),
  };
}

function poll({ question, answers }: NonNullable<Message['poll']>): object {
  return {
    question: { text: question },
    answers: answers.map((text, index) => ({ answer_id: index + 1, poll_media: { text } })),
    expiry: null,
    allow_multiselect: false,
    layout_type: 1,
  };
}

const WITHHELD = { content: '', embeds: [], attachments: [], components: [], poll: undefined };

/** Without the Message Content intent, a bot reads only its own messages and those that mention it. */
export function message(guild: Guild, it: Message, contentIntent = true): object {
  const source = it.forward ?? it.replyTo;
  const withheld = contentIntent || it.author === guild.bot || it.pinged.includes(guild.bot.id) ? {} : WITHHELD;
  return {
    ...body(guild, it),
    id: it.id,
    channel_id: it.channelId,
    author: user(it.author),
    webhook_id: it.webhookId,
    application_id: it.webhookId && guild.bot.id,
    interaction_metadata: it.caller && {
      id: it.id,
      type: 2,
      user: user(it.caller),
      authorizing_integration_owners: {},
    },
    mention_everyone: it.pinged.includes('everyone') || it.pinged.includes('here'),
    pinned: false,
    tts: false,
    poll: it.poll && poll(it.poll),
    message_reference: source && {
      type: it.forward ? MessageReferenceType.Forward : MessageReferenceType.Default,
      message_id: source.id,
      channel_id: source.channelId,
      guild_id: guild.id,
    },
    referenced_message: it.replyTo && message(guild, { ...it.replyTo, replyTo: undefined }, contentIntent),
    message_snapshots: it.forward && [{ message: { ...body(guild, it.forward), ...withheld } }],
    ...withheld,
  };
}

/** Only the gateway says which member wrote a message, and echoes its nonce; fetched history does neither. */
export function liveMessage(guild: Guild, it: Message, contentIntent: boolean): object {
  const author = it.webhookId ? undefined : member(it.author);
  return { ...message(guild, it, contentIntent), guild_id: guild.id, member: author, nonce: it.nonce ?? undefined };
}
