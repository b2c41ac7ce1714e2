import type { BookReading } from '../../items/book.ts';
import type { Row } from '../layout/rows.ts';
import type { Picture, PictureOptions, Renderer } from '../renderer.ts';
import { drawOpenBook, LINES_A_PAGE, pageRows } from '../scenes/book.ts';
import { drawHovers, findHovers } from '../scenes/hovers.ts';
import type { Sketch } from '../sketch.ts';

const MOST_PAGES = 100;

/** Counted from 1. */
interface Place {
  readonly page: number;
  readonly pages: number;
}

/** A page that is asked for past the end is the last. */
async function turnTo(wanted: number, reading: BookReading, sketch: Sketch): Promise<Place & { rows: Row[] }> {
  const { typesetter } = sketch;
  if ('book' in reading) {
    const pages = Math.max(1, reading.book.pages.length);
    const page = Math.min(wanted, pages);
    return { rows: pageRows(await typesetter.typeset([{ runs: reading.book.pages[page - 1] ?? [] }])), page, pages };
  }
  const rows = pageRows(await typesetter.typeset([{ runs: reading.text }]));
  const pages = Math.ceil(rows.length / LINES_A_PAGE);
  const page = Math.min(wanted, pages);
  if (pages > MOST_PAGES)
    sketch.note(`That takes ${pages} pages, and a player can write only ${MOST_PAGES} in a book.`);
  return { rows: rows.slice((page - 1) * LINES_A_PAGE, page * LINES_A_PAGE), page, pages };
}

/** One page of a book, with its `words` line by line. A long text is broken into pages wherever one is full. */
export async function drawPage(
  renderer: Renderer,
  reading: BookReading,
  wanted: number,
  options?: PictureOptions,
): Promise<Picture & Place & { words: string }> {
  let found = { page: 1, pages: 1, words: '' };
  const picture = await renderer.picture(async (sketch) => {
    const { rows, ...place } = await turnTo(Math.max(1, wanted), reading, sketch);
    const lines = rows.slice(0, LINES_A_PAGE).map(({ letters }) => letters.map(({ character }) => character).join(''));
    found = { ...place, words: lines.join('\n') };
    const box = await drawOpenBook(sketch, rows, place);
    await drawHovers(sketch, findHovers(sketch), box);
    return box;
  }, options);
  return { ...picture, ...found };
}
