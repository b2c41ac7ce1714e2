import { ApplicationCommandOptionType, ApplicationCommandType, PermissionFlagsBits } from 'discord.js';
import type { SlashCommand } from './declaration.ts';

function optionsOf(node: SlashCommand): object[] {
  if ('subcommands' in node) {
    return Object.entries(node.subcommands).map(([name, each]) => ({
      type:
        'subcommands' in each ? ApplicationCommandOptionType.SubcommandGroup : ApplicationCommandOptionType.Subcommand,
      name,
      description: each.description,
      options: optionsOf(each),
    }));
  }
  return Object.entries(node.options ?? {})
    .map(([name, { json }]) => ({ name, ...json }))
    .sort((a, b) => Number(b.required) - Number(a.required));
}

/** The commands as Discord's API takes them. */
export function registrationOf(
  commands: Readonly<Record<string, SlashCommand>>,
  staffRoles: readonly string[],
): object[] {
  // Discord cannot be told about a staff role, so with one the commands stay visible and Herald does the refusing.
  const staffPermissions = staffRoles.length === 0 ? String(PermissionFlagsBits.ManageGuild) : null;

  return Object.entries(commands).map(([name, command]) => ({
    type: ApplicationCommandType.ChatInput,
    name,
    description: command.description,
    default_member_permissions: command.staff ? staffPermissions : null,
    options: optionsOf(command),
  }));
}
