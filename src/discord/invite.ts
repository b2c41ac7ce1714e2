import { PermissionsBitField, type PermissionsString } from 'discord.js';

const ALWAYS: readonly PermissionsString[] = [
  'ViewChannel',
  'SendMessages',
  'EmbedLinks',
  'AttachFiles',
  'ReadMessageHistory',
  'ManageWebhooks',
];

/** The link that adds the bot to a Discord server. `more` is what the config needs on top of the usual. */
export function inviteLink(applicationId: string, more: readonly PermissionsString[] = []): string {
  const permissions = PermissionsBitField.resolve([...ALWAYS, ...more]);
  return `https://discord.com/oauth2/authorize?client_id=${applicationId}&scope=bot+applications.commands&permissions=${permissions}`;
}
