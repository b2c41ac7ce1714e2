import { EventEmitter } from 'node:events';
import {
  ActivityType,
  type Client,
  DiscordAPIError,
  Events,
  GatewayCloseCodes,
  GatewayDispatchEvents,
  type Guild,
  type Interaction,
  type Message,
  Routes,
  Status,
} from 'discord.js';
import type { Settings } from '../config/settings.ts';
import { describe, type Log } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';
import { NO_INTENT, WRONG_TOKEN } from './application.ts';
import { Channel } from './channel.ts';
import { Directory } from './directory.ts';
import { inviteLink } from './invite.ts';
import { logIn } from './login.ts';
import { Office } from './office.ts';
import { Wire } from './wire.ts';

const EDIT_IS_NEWS_MS = 60_000;

function inviteOf(client: Client<true>): string {
  return inviteLink(client.application.id);
}

async function guildOf(
  client: Client<true>,
  guildId: string | undefined,
  channelId: string | undefined,
): Promise<Guild> {
  const guilds = client.guilds.cache;
  if (guilds.size === 0) throw new Refusal(`The bot is not in any Discord server. Invite it with ${inviteOf(client)}`);
  if (guildId !== undefined) {
    const guild = guilds.get(guildId);
    if (!guild)
      throw new Refusal(
        `The bot is not in the server ${guildId}. Check DISCORD_GUILD_ID, or invite it with ${inviteOf(client)}`,
      );
    return guild;
  }
  const guild =
    channelId === undefined ? guilds.size === 1 && guilds.first() : (await Channel.find(client, channelId)).guild;
  if (!guild)
    throw new Refusal(
      `The bot is in ${guilds.size} Discord servers. Set DISCORD_GUILD_ID or DISCORD_CHANNEL_ID to say which is Herald's.`,
    );
  return guild;
}

/** The bot's connection to its one guild. */
export class Discord extends EventEmitter<{
  message: [message: Message<true>, isEdit: boolean];
  /** A new gateway session: what was said since the last one has not been seen. */
  gap: [];
  interaction: [Interaction];
  /** A member's roles have changed. This is heard only with the Server Members intent. */
  roles: [memberId: string, roles: readonly string[]];
  /** Discord has ended the session for good. */
  refused: [Refusal];
}> {
  readonly directory: Directory;
  readonly office: Office;
  readonly #client: Client<true>;
  readonly #guild: Guild;
  readonly #wire: Wire;
  readonly #log: Log;

  /** `channelId` is any channel that is relayed, if there is one. */
  static async connect(
    settings: Settings,
    channelId: string | undefined,
    log: Log,
    signal: AbortSignal,
  ): Promise<Discord> {
    const client = await logIn(settings, channelId !== undefined, log, signal);
    try {
      return new Discord(client, await guildOf(client, settings.guildId, channelId), new Wire(settings), log);
    } catch (error) {
      await client.destroy();
      throw error;
    }
  }

  private constructor(client: Client<true>, guild: Guild, wire: Wire, log: Log) {
    super();
    this.#client = client;
    this.#guild = guild;
    this.#wire = wire;
    this.#log = log;
    this.directory = new Directory(guild);
    this.office = new Office(guild);

    client.on(Events.Error, (error) => log.warn(`Discord: ${describe(error)}`));
    client.on(
      Events.InteractionCreate,
      (interaction) => interaction.guildId === guild.id && this.emit('interaction', interaction),
    );
    client.on(Events.MessageCreate, (message) => message.inGuild() && this.emit('message', message, false));
    client.on(Events.MessageUpdate, (before, message) => {
      // A pin or a link's preview is an update too, of a message that may have been edited long ago.
      const editedAt = message.editedTimestamp ?? 0;
      const isNews = before.partial
        ? Date.now() - editedAt < EDIT_IS_NEWS_MS
        : editedAt > (before.editedTimestamp ?? 0);
      if (isNews && message.inGuild()) this.emit('message', message, true);
    });
    client.on(
      Events.GuildMemberUpdate,
      (_, { id, guild: where, roles }) => where.id === guild.id && this.emit('roles', id, [...roles.cache.keys()]),
    );
    client.on(Events.GuildMemberRemove, ({ id, guild: where }) => where.id === guild.id && this.emit('roles', id, []));
    client.ws.on(GatewayDispatchEvents.Ready, () => this.emit('gap'));
    client.on(Events.ShardDisconnect, ({ code }) => {
      const known =
        code === GatewayCloseCodes.AuthenticationFailed
          ? WRONG_TOKEN
          : code === GatewayCloseCodes.DisallowedIntents && NO_INTENT;
      this.emit('refused', new Refusal(known || `Discord closed the connection for good, with the code ${code}.`));
    });
  }

  get description(): string {
    return `${this.#client.user.username} in ${this.#guild.name}`;
  }

  get isConnected(): boolean {
    return this.#client.ws.shards.every(({ status }) => status === Status.Ready);
  }

  /** The gateway's round trip, once it has been measured. */
  get pingMs(): number | undefined {
    return this.#client.ws.ping >= 0 ? this.#client.ws.ping : undefined;
  }

  async channel(id: string): Promise<Channel> {
    const found = await Channel.find(this.#client, id);
    if (found.guildId !== this.#guild.id)
      throw new Refusal(`The channel ${id} is not in ${this.#guild.name}. One Herald serves one Discord server.`);
    return new Channel(found, this.#wire, this.#log);
  }

  async register(commands: readonly object[]): Promise<void> {
    try {
      await this.#client.rest.put(Routes.applicationGuildCommands(this.#client.application.id, this.#guild.id), {
        body: commands,
      });
    } catch (error) {
      if (!(error instanceof DiscordAPIError && error.status === 403)) throw error;
      throw new Refusal(
        `The bot may not add slash commands to ${this.#guild.name}. Invite it again with ${inviteOf(this.#client)}`,
      );
    }
  }

  /** An empty text clears it. */
  showStatus(text: string): void {
    this.#client.user.setPresence({
      activities: text === '' ? [] : [{ type: ActivityType.Custom, name: text, state: text }],
    });
  }

  close(): Promise<void> {
    this.removeAllListeners();
    return this.#client.destroy();
  }
}
