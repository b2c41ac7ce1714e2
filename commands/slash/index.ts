import type { SlashCommand } from './declaration.ts';
import { help } from './help.ts';
import { link, unlink } from './link.ts';
import { page } from './page.ts';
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
  page,
  preview,
  title,
  titleadmin,
  staff,
};
