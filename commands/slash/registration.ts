import { ApplicationCommandOptionType, ApplicationCommandType, PermissionFlagsBits } from 'discord.js';
import type { SlashCommand, Subcommand } from './declaration.ts';

function optionsOf({ options = {} }: Subcommand): object[] {
  return Object.entries(options)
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
    options:
      'subcommands' in command
        ? Object.entries(command.subcommands).map(([subname, each]) => ({
            type: ApplicationCommandOptionType.Subcommand,
            name: subname,
            description: each.description,
            options: optionsOf(each),
          }))
        : optionsOf(command),
  }));
}
