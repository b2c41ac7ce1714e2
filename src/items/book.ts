import { withLineBreaks } from '../text/line-breaks.ts';
import { parse } from '../text/parse.ts';
import { withoutFence } from '../text/pasted.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import type { Book } from './item.ts';
import { readItems } from './read.ts';

/** What only an item would have in it. Anything else is text to be broken into pages. */
const BOOK_ITEM =
  /^\s*(?:<(?:book|kits?|\?xml|!--)[\s>]|\/(?:minecraft:)?give )|writ(?:ten|able)_book(?:[[{"]|_content)/i;

/** A book with its own pages, or one long text. */
export type BookReading = { readonly notes: readonly string[] } & (
  | { readonly book: Book }
  | { readonly text: readonly Run[] }
);

export function readBook(input: string): BookReading {
  if (!BOOK_ITEM.test(withoutFence(input)))
    return { text: parse(withLineBreaks(input), 'auto', { itemData: true }), notes: [] };
  const { items, notes, syntax } = readItems(input);
  const book = items.find((item) => item.book)?.book;
  if (!book) throw new Refusal(`Read as ${syntax}, that is not a book with pages. Try /preview item.`);
  return { book, notes };
}
