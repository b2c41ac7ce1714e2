import type { SlashCommand } from '../declaration.ts';

export const preview: SlashCommand = {
  description: 'See how something will look in the game',
  costly: true,
  subcommands: {},
};
