import type { SlashCommand } from './declaration.ts';
import { help } from './help.ts';
import { link, unlink } from './link.ts';
import { players } from './players.ts';
import { preview } from './preview/index.ts';
import { staff } from './staff/index.ts';
import { title } from './title/index.ts';
import { titleadmin } from './titleadmin/index.ts';

export const commands: Record<string, SlashCommand> = {
  help,
  link,
  unlink,
  players,
  preview,
  title,
  titleadmin,
  staff,
};
