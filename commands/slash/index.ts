import type { SlashCommand } from './declaration.ts';
import { players } from './players.ts';
import { preview } from './preview/index.ts';
import { title } from './title/index.ts';
import { titleadmin } from './titleadmin/index.ts';

export const commands: Record<string, SlashCommand> = { players, preview, title, titleadmin };
