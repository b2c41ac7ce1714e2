import { writeColumn } from '../layout/column.ts';
import { widthOf, wrap } from '../layout/rows.ts';
import type { Sketch } from '../sketch.ts';
import { centred, firstLines, type Scene } from './scene.ts';

const WIDTH = 182;
const FILLED = 132;
/** The game stops drawing bars a third of the way down the screen. */
const MOST_BARS = 5;

function drawBar(sketch: Sketch, x: number, y: number): void {
  sketch.fill(x + 1, y, WIDTH - 2, 5, '#2b0a30');
  sketch.fill(x, y + 1, WIDTH, 3, '#2b0a30');
  sketch.fill(x + 1, y + 1, WIDTH - 2, 3, '#571a5c');
  for (const [row, color] of ['#ff8ae6', '#e83cc4', '#b5239b'].entries())
    sketch.fill(x + 1, y + 1 + row, FILLED, 1, color);
}

export const bossbar: Scene = {
  label: 'Boss bar',
  description: 'At the top of the screen, with a bar for each line',
  outdoors: true,
  draw(text, sketch) {
    const rows = firstLines(wrap(text), MOST_BARS, 'The space for boss bars', sketch);
    let y = 3;
    for (const row of rows) {
      drawBar(sketch, -WIDTH / 2, y + row.height);
      writeColumn(sketch, [row], { x: -WIDTH / 2, y, width: WIDTH, align: 'center' });
      y += row.height + 10;
    }
    return centred(widthOf(rows), 220, 0, y + 32);
  },
};
