import {
  type APIEmbed,
  type GuildMember,
  type Message,
  MessageReferenceType,
  type MessageSnapshot,
  MessageType,
} from 'discord.js';
import { within } from '../system/waiting.ts';
import { writtenEmbeds } from './post.ts';

const PATIENCE_MS = 1000;

/** A member, a role or a channel, as Discord shows it. */
interface Shown {
  readonly name: string;
  /** `#rrggbb` */
  readonly color?: string;
}

/** All that a message can hold. */
export interface Body {
  readonly content: string;
  readonly attachments: readonly { readonly name: string; readonly url: string; readonly voiceSeconds?: number }[];
  readonly stickers: readonly string[];
  readonly embeds: readonly APIEmbed[];
  readonly poll?: { readonly question: string; readonly answers: readonly string[] };
  readonly forwarded?: Body;
}

/** A message as plain values. */
export interface Incoming extends Body {
  readonly author: Shown & {
    readonly id: string;
    readonly username: string;
    readonly role: string;
    readonly roles?: readonly string[];
  };
  readonly repliedTo?: Body & { readonly author: Shown };
  mentioned(kind: 'user' | 'role' | 'channel', id: string): Shown | undefined;
}

const colorOf = (rgb: number | undefined): string | undefined =>
  rgb ? `#${rgb.toString(16).padStart(6, '0')}` : undefined;

/** Whether a person, or one of the allowed bots, said it. Herald's own posts never count. */
export function isSaid(message: Message<true>, allowedBots: readonly string[]): boolean {
  const { author, webhookId, applicationId, client, type } = message;
  if (author.id === client.user.id || applicationId === client.application.id) return false;
  const isWritten = [MessageType.Default, MessageType.Reply, MessageType.ChatInputCommand].includes(type);
  return isWritten && (!(author.bot || webhookId) || allowedBots.includes(author.id));
}

function bodyOf(message: Message | MessageSnapshot): Body {
  const forwarded = message.messageSnapshots?.first();
  return {
    content: message.content,
    attachments: message.attachments.map(({ name, url, duration }) => ({
      name,
      url,
      voiceSeconds: duration ?? undefined,
    })),
    stickers: message.stickers.map(({ name }) => name),
    embeds: writtenEmbeds(
      message.embeds.map(({ data }) => data),
      message.content,
    ),
    poll: message.poll
      ? {
          question: message.poll.question.text ?? '',
          answers: [...message.poll.answers.values()].map(({ text, emoji }) => text ?? emoji?.name ?? ''),
        }
      : undefined,
    forwarded: forwarded && bodyOf(forwarded),
  };
}

/** A message that was fetched, unlike a live one, comes without its member. */
async function memberOf({ member, guild, author, webhookId }: Message<true>): Promise<GuildMember | undefined> {
  if (member || webhookId) return member ?? undefined;
  return within(
    PATIENCE_MS,
    guild.members.fetch(author.id).catch(() => undefined),
  );
}

async function repliedToOf(message: Message<true>): Promise<Incoming['repliedTo']> {
  if (!message.reference || message.reference.type === MessageReferenceType.Forward) return undefined;
  const original = await within(
    PATIENCE_MS,
    message.fetchReference().catch(() => undefined),
  );
  if (!original) return undefined;
  // Replying to a relayed line is replying to its player.
  const player = original.author.id === message.client.user.id ? original.embeds.at(-1) : undefined;
  if (player?.author && original.embeds.length === 1) {
    return { ...bodyOf(original), content: player.description ?? '', embeds: [], author: { name: player.author.name } };
  }
  return { ...bodyOf(original), author: { name: original.member?.displayName ?? original.author.displayName } };
}

export async function incomingOf(message: Message<true>): Promise<Incoming> {
  const { author, guild, mentions } = message;
  const [member, repliedTo] = await Promise.all([memberOf(message), repliedToOf(message)]);
  const role = member?.roles.highest;
  return {
    ...bodyOf(message),
    repliedTo,
    author: {
      id: author.id,
      username: author.username,
      name: member?.displayName ?? author.displayName,
      color: colorOf(member?.displayColor),
      roles: member && [...member.roles.cache.keys()],
      role: role && role.id !== guild.id ? role.name : '',
    },
    mentioned(kind, id) {
      if (kind === 'channel') return guild.channels.cache.get(id);
      const mentionedRole = guild.roles.cache.get(id);
      if (kind === 'role')
        return mentionedRole && { name: mentionedRole.name, color: colorOf(mentionedRole.colors?.primaryColor) };
      const known = guild.members.cache.get(id);
      const name = known?.displayName ?? (mentions.users.get(id) ?? message.client.users.cache.get(id))?.displayName;
      return name === undefined ? undefined : { name, color: colorOf(known?.displayColor) };
    },
  };
}
