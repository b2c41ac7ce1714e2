import { writeColumn } from '../layout/column.ts';
import { heightOf, type Row, widthOf, wrap } from '../layout/rows.ts';
import { centred, firstLines, type Scene } from './scene.ts';

/** The game centres the text and then enlarges it, so it starts on a whole enlarged pixel. */
function columnFor(rows: readonly Row[], size: number, y: number): { x: number; y: number; width: number } {
  const width = widthOf(rows);
  return { x: -Math.floor(Math.ceil(width / size) / 2) * size, y, width };
}

export const title: Scene = {
  label: 'Title',
  description: 'Large in the middle of the screen; a second line is the subtitle',
  outdoors: true,
  draw(text, sketch) {
    const lines = firstLines(text, 2, 'A title with its subtitle', sketch);
    const large = wrap(lines.slice(0, 1), { size: 4 });
    const small = wrap(lines.slice(1), { size: 2 });
    // The middle of the screen is y = 0.
    const top = -4 - heightOf(large);
    writeColumn(sketch, large, columnFor(large, 4, top));
    writeColumn(sketch, small, columnFor(small, 2, 10));
    return centred(widthOf([...large, ...small]) + 24, 280, top - 26, heightOf(small) + 76 - top);
  },
};
