import { randomBytes } from 'node:crypto';
import { DiscordAPIError, type Guild } from 'discord.js';
import { Refusal } from '../text/refusal.ts';
import { Channel } from './channel.ts';
import { messageOf, type Reply } from './reply.ts';

const UNKNOWN_MEMBER = 10007;

/** For `.catch`: puts what was being done before Discord's own complaint. */
const refusing =
  (doing: string) =>
  (error: unknown): never => {
    throw error instanceof DiscordAPIError
      ? new Refusal(`${doing} Discord said: ${error.message}.`, { cause: error })
      : error;
  };

/** What Herald does in the guild by itself, apart from the relay. */
export class Office {
  readonly #guild: Guild;

  constructor(guild: Guild) {
    this.#guild = guild;
  }

  async post(channelId: string, reply: Reply): Promise<void> {
    const channel = await Channel.find(this.#guild.client, channelId);
    await channel
      .send({ ...messageOf(reply), enforceNonce: true, nonce: randomBytes(12).toString('hex') })
      .catch(refusing(`The bot cannot post in #${channel.name}.`));
  }

  /** Says whether it arrived: many members take no direct messages. */
  message(memberId: string, reply: Reply): Promise<boolean> {
    return this.#guild.client.users.send(memberId, messageOf(reply)).then(
      () => true,
      () => false,
    );
  }

  async setRole(user: string, role: string, isHeld: boolean): Promise<void> {
    const { members } = this.#guild;
    await (isHeld ? members.addRole({ user, role }) : members.removeRole({ user, role })).catch(
      refusing(
        `The bot cannot change the role ${this.roleName(role) ?? role}. It needs Manage Roles, and a role of its own above that one.`,
      ),
    );
  }

  /** As Discord has them now. Somebody who has left has none. */
  async rolesOf(memberId: string): Promise<string[]> {
    try {
      return [...(await this.#guild.members.fetch({ user: memberId, force: true })).roles.cache.keys()];
    } catch (error) {
      if (error instanceof DiscordAPIError && error.code === UNKNOWN_MEMBER) return [];
      throw error;
    }
  }

  /** Gives the new emoji as it is written in a message. */
  async createEmoji(name: string, { bytes, type }: { bytes: Buffer; type: 'png' | 'gif' }): Promise<string> {
    const emoji = await this.#guild.emojis
      .create({ name, attachment: `data:image/${type};base64,${bytes.toString('base64')}` })
      .catch(refusing(`The bot cannot create the emoji ${name}. It needs Create Expressions, and a free slot.`));
    return emoji.toString();
  }

  get mayCreateEmojis(): boolean {
    return this.#guild.members.me?.permissions.has('CreateGuildExpressions') ?? false;
  }

  /** That takes Manage Roles, and a role of the bot's own above this one. */
  mayGive(roleId: string): boolean {
    return this.#guild.roles.cache.get(roleId)?.editable ?? false;
  }

  roleName(id: string): string | undefined {
    return this.#guild.roles.cache.get(id)?.name;
  }
}
