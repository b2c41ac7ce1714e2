import type { SlashCommand } from '../declaration.ts';
import { banner } from './banner.ts';
import { book } from './book.ts';
import { convert } from './convert.ts';
import { gradient } from './gradient.ts';
import { head } from './head.ts';
import { item } from './item.ts';
import { menu } from './menu.ts';
import { pixelart } from './pixelart.ts';
import { script } from './script.ts';
import { text } from './text.ts';
import { translation } from './translation.ts';

export const preview: SlashCommand = {
  description: 'See how something will look in the game',
  costly: true,
  subcommands: { text, item, book, menu, head, gradient, convert, banner, pixelart, script, translation },
};
