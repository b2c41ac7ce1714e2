import type { Reading } from '../../items/book.ts';
import type { Row } from '../layout/rows.ts';
import type { Picture, PictureOptions, Renderer } from '../renderer.ts';
import { drawOpenBook, LINES_A_PAGE, pageRows } from '../scenes/book.ts';
import { drawHovers, findHovers } from '../scenes/hovers.ts';
import type { Sketch } from '../sketch.ts';

const MOST_PAGES = 100;

/** The rows of one page, and how many pages there are. A page that is asked for past the end is the last. */
async function turnTo(
  wanted: number,
  reading: Reading,
  sketch: Sketch,
): Promise<{ rows: Row[]; page: number; pages: number }> {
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

/** One page of a book, counted from 1. A long text is broken into pages wherever one is full. */
export async function drawPage(
  renderer: Renderer,
  reading: Reading,
  wanted: number,
  options?: PictureOptions,
): Promise<Picture & { page: number; pages: number }> {
  let place = { page: 1, pages: 1 };
  const picture = await renderer.picture(async (sketch) => {
    const { rows, ...found } = await turnTo(Math.max(1, wanted), reading, sketch);
    place = found;
    const box = await drawOpenBook(sketch, rows, found);
    await drawHovers(sketch, findHovers(sketch), box);
    return box;
  }, options);
  return { ...picture, ...place };
}
