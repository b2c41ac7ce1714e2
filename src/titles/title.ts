import { z } from 'zod';
import { format } from '../text/format.ts';
import { parse } from '../text/parse.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';

const MAX_ID = 64;
const MAX_VISIBLE = 48;
const ID = /^[\p{L}\p{N}_.-]+(?::[\p{L}\p{N}_.-]+)?$/u;

export const titleSchema = z.object({
  /** In lower case; `category:name` by convention. */
  id: z.string(),
  /** Formatted text, as it was typed. */
  value: z.string(),
  category: z.string(),
});

export type Title = z.infer<typeof titleSchema>;

export function runsOf(title: Title): Run[] {
  return parse(title.value);
}

export function wordsOf(title: Title): string {
  return format(runsOf(title), 'plain');
}

/** A title from what staff typed, or a refusal that says what is wrong with it. */
export function newTitle(typed: { id: string; value: string; category?: string }): Title {
  const id = typed.id.trim().toLowerCase();
  if (!ID.test(id) || id.length > MAX_ID) {
    throw new Refusal(
      `"${typed.id}" cannot be a title's id. Write it like pvp:champion, in up to ${MAX_ID} letters, digits, dots, dashes and underscores.`,
    );
  }

  const category = typed.category?.trim() || (id.includes(':') ? id.slice(0, id.indexOf(':')) : 'misc');
  const title = { id, value: typed.value, category };
  const words = wordsOf(title);
  const length = [...words].length;
  if (words.trim() === '')
    throw new Refusal('That title shows nothing. Put some words after its formatting, like &6Champion.');
  if (/[\r\n]/.test(words)) throw new Refusal('A title is one line. Take out its line break.');
  if (length > MAX_VISIBLE)
    throw new Refusal(`That title shows ${length} characters, and the limit is ${MAX_VISIBLE}.`);
  return title;
}
