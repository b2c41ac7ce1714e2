import { PermissionsBitField, type PermissionsString } from 'discord.js';
import type { Declaration } from './declarations.ts';
import { refuse } from './errors.ts';
import { snowflakes } from './snowflake.ts';

export interface Role {
  readonly id: string;
  readonly name: string;
  /** `0xrrggbb`; 0 is no colour. Of a member's coloured roles, the one added last shows. */
  readonly color: number;
  readonly permissions: readonly PermissionsString[];
}

export interface Member {
  readonly id: string;
  readonly name: string;
  readonly nick?: string;
  roles: readonly Role[];
  readonly bot: boolean;
  /** The language of their Discord. */
  locale?: string;
}

export interface Channel {
  readonly id: string;
  readonly name: string;
  /** Set on a thread, which has its parent's permissions. */
  readonly parentId?: string;
  topic?: string | null;
  /** What the bot may not do here. */
  denied: readonly PermissionsString[];
}

export interface Emoji {
  readonly id: string;
  readonly name: string;
  readonly animated: boolean;
}

const EVERYONE_MAY: PermissionsString[] = [
  'ViewChannel',
  'SendMessages',
  'SendMessagesInThreads',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
  'AddReactions',
  'UseApplicationCommands',
];

// It may ping everyone, so that a post which forgets `allowed_mentions` does its worst.
const BOT_MAY: PermissionsString[] = [
  'ManageWebhooks',
  'ManageChannels',
  'ManageRoles',
  'CreateGuildExpressions',
  'MentionEveryone',
];

/** Who and what is in the one guild. */
export class Guild {
  readonly nextId = snowflakes();
  readonly id = this.nextId();
  readonly ownerId = this.nextId();
  readonly everyone: Role = { id: this.id, name: '@everyone', color: 0, permissions: EVERYONE_MAY };
  readonly bot: Member = {
    id: this.nextId(),
    name: 'Herald',
    roles: [{ id: this.nextId(), name: 'Herald', color: 0, permissions: BOT_MAY }],
    bot: true,
  };
  readonly roles: Role[] = [this.everyone, ...this.bot.roles];
  readonly members: Member[] = [this.bot];
  readonly channels: Channel[] = [];
  readonly emojis: Emoji[] = [];
  commands: (Declaration & { id: string })[] = [];

  member(id: string): Member | undefined {
    return this.members.find((member) => member.id === id);
  }

  search(prefix: string): Member[] {
    const matches = (name?: string): boolean => name?.toLowerCase().startsWith(prefix.toLowerCase()) ?? false;
    return this.members.filter(({ name, nick }) => matches(name) || matches(nick));
  }

  channel(id: string): Channel {
    return this.channels.find((channel) => channel.id === id) ?? refuse('unknownChannel');
  }

  permissions(member: Member, channel: Channel): PermissionsBitField {
    const held = new PermissionsBitField([this.everyone, ...member.roles].flatMap((role) => role.permissions));
    if (held.has('Administrator')) return new PermissionsBitField(PermissionsBitField.All);
    return member === this.bot ? held.remove(this.channel(channel.parentId ?? channel.id).denied) : held;
  }

  botMay(channel: Channel, ...needs: PermissionsString[]): boolean {
    return this.permissions(this.bot, channel).has(needs);
  }

  /** The channel, if the bot can see it and may do these things there. */
  channelFor(id: string, ...needs: PermissionsString[]): Channel {
    const channel = this.channel(id);
    if (!this.botMay(channel, 'ViewChannel')) refuse('missingAccess');
    return this.botMay(channel, ...needs) ? channel : refuse('missingPermissions');
  }
}
