import { writeColumn } from '../layout/column.ts';
import { type Row, wrap } from '../layout/rows.ts';
import type { Paragraph } from '../layout/typesetter.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { firstLines, type Scene } from './scene.ts';

const SIDE = 192;
const TEXT = { x: 36, y: 30, width: 114, height: 128 };
const INK = { color: '#000000', shadow: false };
export const LINES_A_PAGE = 14;

function drawBinding(sketch: Sketch): void {
  sketch.fill(21, 1, 144, 180, '#3d1c14');
  sketch.fill(20, 2, 146, 178, '#3d1c14');
  sketch.fill(21, 2, 144, 178, '#7d3b26');
  sketch.outline(21, 2, 144, 178, '#985033');
  sketch.fill(21, 2, 5, 178, '#622c1d');
  for (const y of [2, 172]) {
    sketch.fill(157, y === 2 ? 2 : 177, 8, 3, '#dcae4e');
    sketch.fill(162, y, 3, 8, '#dcae4e');
  }
  sketch.fill(140, 176, 7, 11, '#a82c3a');
  sketch.fill(140, 187, 2, 2, '#a82c3a');
  sketch.fill(145, 187, 2, 2, '#a82c3a');

  // The edges of the pages beneath, then the open one, darker towards the spine.
  for (const [depth, color] of ['#bfab84', '#ecdfc0', '#cdbb96', '#fbf4e1'].entries()) {
    sketch.fill(26, 6, 135 - depth, 171 - depth, color);
  }
  for (const [fold, color] of ['#d6c5a0', '#e8dbba', '#f4ebd3'].entries()) sketch.fill(26 + fold * 2, 6, 2, 168, color);
  for (let y = 18; y < 168; y += 26) sketch.fill(26, y, 1, 8, '#8a7550');
}

export const pageRows = (text: readonly Paragraph[]): Row[] => wrap(text, TEXT);

/** What does not fit on the page is cut off, as in the game. */
export async function drawOpenBook(
  sketch: Sketch,
  rows: readonly Row[],
  { page, pages } = { page: 1, pages: 1 },
): Promise<Box> {
  let bottom = 0;
  const fitting = rows.filter(({ height }) => {
    bottom += height;
    return bottom <= TEXT.height;
  });
  drawBinding(sketch);
  const heading = wrap(await sketch.caption(`Page ${page} of ${pages}`));
  writeColumn(sketch, heading, { x: TEXT.x, y: 16, width: TEXT.width - 2, align: 'right', pen: INK });
  writeColumn(sketch, firstLines(rows, Math.max(1, fitting.length), 'The page', sketch), { ...TEXT, pen: INK });
  return { x: 0, y: 0, width: SIDE, height: SIDE };
}

export const book: Scene = {
  label: 'Book',
  description: 'One page of a written book',
  hovers: true,
  draw: (text, sketch) => drawOpenBook(sketch, pageRows(text)),
};
