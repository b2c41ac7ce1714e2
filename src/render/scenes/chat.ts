import { writeColumn } from '../layout/column.ts';
import { heightOf, wrap } from '../layout/rows.ts';
import type { Scene } from './scene.ts';

const SPACE = 4;
const LINES_WHILE_CLOSED = 10;
const LINES_WHILE_OPEN = 20;
const LINES_KEPT = 100;

export const chat: Scene = {
  label: 'Chat',
  description: 'A message in the chat window',
  hovers: true,
  draw(text, sketch, { width = 320, system }) {
    const rows = wrap(text, { width, hang: SPACE });
    const height = heightOf(rows);
    sketch.fill(0, 0, width + 12, height, '#0000007f');
    if (system) sketch.fill(0, 0, 2, height, '#d0d0d0');
    writeColumn(sketch, rows, { x: 4, y: 1, width });

    if (rows.length > LINES_WHILE_CLOSED) {
      const kept = rows.length > LINES_KEPT ? ` All but the last ${LINES_KEPT} are cut off.` : '';
      sketch.note(
        `This overflows chat: it takes ${rows.length} lines, and players see the last ${LINES_WHILE_CLOSED}, ` +
          `or ${LINES_WHILE_OPEN} with chat open.${kept}`,
      );
    }
    // As in the game, the last line's underline and shadows hang below the background.
    return { x: 0, y: 0, width: width + 12, height: height + 2 };
  },
};
