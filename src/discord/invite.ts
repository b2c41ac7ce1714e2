import { PermissionsBitField, type PermissionsString } from 'discord.js';
import type { Route } from '../config/config.ts';

const ALWAYS: readonly PermissionsString[] = [
  'ViewChannel',
  'SendMessages',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
  // For the Make emoji button, which no setting switches off.
  'CreateGuildExpressions',
];

/** What a route needs in its channel, besides posting and reading. */
export function needsOf({ style, topic }: Pick<Route, 'style' | 'topic'>): PermissionsString[] {
  return [
    ...(style === 'webhook' ? (['ManageWebhooks'] as const) : []),
    ...(topic ? (['ManageChannels'] as const) : []),
  ];
}

/** The link that adds the bot to a Discord server. `more` is what the config needs on top of the usual. */
export function inviteLink(applicationId: string, more: readonly PermissionsString[] = []): string {
  const permissions = PermissionsBitField.resolve([...ALWAYS, ...more]);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}
