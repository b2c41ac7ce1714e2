import {
  type Client,
  DiscordAPIError,
  type GuildTextBasedChannel,
  type Message,
  type PermissionsString,
  RequestMethod,
  Routes,
} from 'discord.js';
import { z } from 'zod';
import type { Log } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';
import { gistOf, LIMITS, type Post } from './post.ts';
import { acceptableName, Webhook } from './webhook.ts';
import type { Outcome, Wire } from './wire.ts';

const PAGE = 100;
const MOST_PAGES = 10;
/** How far this machine's clock may be from Discord's. */
const CLOCK_SLACK_MS = 5 * 60_000;

const isLater = (id: string, than: string): boolean => BigInt(id) > BigInt(than);

/** The id of the message that a post became. */
export const idOfPosted = (body: unknown): string | undefined => z.object({ id: z.string() }).safeParse(body).data?.id;

/** A channel or thread that is relayed. */
export class Channel {
  readonly #channel: GuildTextBasedChannel;
  readonly #wire: Wire;
  readonly #webhook: Webhook;

  static async find(client: Client<true>, id: string): Promise<GuildTextBasedChannel> {
    const channel = await client.channels.fetch(id).catch((error: unknown) => {
      if (!(error instanceof DiscordAPIError)) throw error;
      if (error.status === 403)
        throw new Refusal(
          `The bot cannot see the channel ${id}. Give it the View Channel permission there, and check that it is in that server.`,
        );
    });
    if (channel?.isTextBased() && !channel.isDMBased()) return channel;
    throw new Refusal(
      `${channel ? `The channel ${id} is not a text channel or a thread` : `There is no channel ${id}`}. ` +
        'Right-click the relay channel, choose Copy Channel ID, and put that in DISCORD_CHANNEL_ID or the route.',
    );
  }

  constructor(channel: GuildTextBasedChannel, wire: Wire, log: Log) {
    this.#channel = channel;
    this.#wire = wire;
    // A thread has no webhooks of its own.
    const id = (channel.isThread() && channel.parentId) || channel.id;
    this.#webhook = new Webhook({ id, name: channel.name }, channel.client.application.id, wire, log);
  }

  get id(): string {
    return this.#channel.id;
  }

  get name(): string {
    return this.#channel.name;
  }

  /** What the owner should be told, if the bot lacks a permission that the relay needs here. */
  complaint(more: readonly PermissionsString[] = []): string | undefined {
    const me = this.#channel.guild.members.me;
    const send = this.#channel.isThread() ? 'SendMessagesInThreads' : 'SendMessages';
    const missing =
      (me &&
        this.#channel
          .permissionsFor(me)
          ?.missing(['ViewChannel', send, 'EmbedLinks', 'AttachFiles', 'ReadMessageHistory', ...more])) ??
      [];
    const names = missing.map((name) => name.replace(/\B[A-Z]/g, ' $&')).join(', ');
    return names
      ? `The bot is missing a permission in #${this.name}: ${names}. Allow it under Edit Channel > Permissions.`
      : undefined;
  }

  /** Whether a post with a `sender` can go out now. */
  async hasWebhook(): Promise<boolean> {
    return (await this.#webhook.route()) !== undefined;
  }

  /** Tries once. For a few minutes, the bot's second post with the same nonce is the first one again. */
  async send({ content, embeds, pictures, pings, sender }: Post, nonce: string): Promise<Outcome> {
    const body = {
      content,
      embeds,
      allowed_mentions: { parse: [], ...(pings.length > 0 && { users: pings }) },
      attachments: pictures?.map(({ name, alt }, index) => ({
        id: String(index),
        filename: name,
        description: shorten(alt, LIMITS.alt),
      })),
    };
    const request = {
      method: RequestMethod.Post,
      files: pictures?.map(({ name, base64 }) => ({ name, data: Buffer.from(base64, 'base64') })),
    };
    if (!sender)
      return this.#wire.request({
        ...request,
        fullRoute: Routes.channelMessages(this.id),
        body: { ...body, nonce, enforce_nonce: true },
      });

    const fullRoute = await this.#webhook.route();
    if (!fullRoute) return { kind: 'limited', ms: 0 };
    const query = new URLSearchParams({ wait: 'true', ...(this.#channel.isThread() && { thread_id: this.id }) });
    const signed = { ...body, username: acceptableName(sender.name), avatar_url: sender.icon };
    return this.#webhook.after(await this.#wire.request({ ...request, fullRoute, query, auth: false, body: signed }));
  }

  /** The id of the message that a post became, if it did. `after` is the post before it. Rejects in an outage. */
  async lookFor(post: Post, sentAt: number, after?: string): Promise<string | undefined> {
    const me = this.#channel.client.user.id;
    const messages = await (after ? this.messagesAfter(after) : this.messagesAfter('0', sentAt - CLOCK_SLACK_MS));
    const namesOf = (files: readonly { name: string }[] = []): string => files.map(({ name }) => name).join();
    return messages.find(({ author, webhookId, interactionMetadata, content, embeds, attachments }) => {
      const isOurs = post.sender
        ? webhookId !== null && author.username === acceptableName(post.sender.name)
        : author.id === me;
      const hasSameWords = gistOf({ content, embeds: embeds.map(({ data }) => data) }) === gistOf(post);
      return (
        isOurs && !interactionMetadata && hasSameWords && namesOf([...attachments.values()]) === namesOf(post.pictures)
      );
    })?.id;
  }

  /** Oldest first, and at most the last thousand. Nothing if the bot may not read them. Rejects in an outage. */
  async messagesAfter(id: string, since = 0, limit = PAGE): Promise<Message<true>[]> {
    const found: Message<true>[] = [];
    for (let pages = 0; pages < MOST_PAGES; pages++) {
      const page = await this.#channel.messages
        .fetch({ limit, before: found.at(-1)?.id, cache: false })
        .catch((error: unknown) => {
          if (!(error instanceof DiscordAPIError)) throw error;
        });
      const newer = [...(page?.values() ?? [])].filter(
        (each) => isLater(each.id, id) && each.createdTimestamp >= since,
      );
      found.push(...newer.sort((a, b) => (isLater(a.id, b.id) ? -1 : 1)));
      if (newer.length < PAGE) break;
    }
    return found.reverse();
  }

  setTopic(topic: string): Promise<Outcome> {
    return this.#wire.request({ method: RequestMethod.Patch, fullRoute: Routes.channel(this.id), body: { topic } });
  }
}
