import { writeColumn } from '../layout/column.ts';
import { heightOf, widthOf, wrap } from '../layout/rows.ts';
import { faceOf } from '../skins/parts.ts';
import { centred, firstLines, SCREEN_WIDTH, type Scene } from './scene.ts';
import { drawSignal } from './signal.ts';

const MOST_PLAYERS = 80;
const PLAYERS_A_COLUMN = 20;
const FACE = 9;
const SIGNAL = 13;
const BETWEEN_COLUMNS = 5;

export const tab: Scene = {
  label: 'Player list',
  description: 'The Tab list, with a player on each line',
  outdoors: true,
  async draw(text, sketch) {
    const rows = firstLines(wrap(text), MOST_PLAYERS, 'The player list', sketch);
    const count = Math.ceil(rows.length / PLAYERS_A_COLUMN);
    const each = Math.ceil(rows.length / count);
    const columns = Array.from({ length: count }, (_, index) => rows.slice(index * each, (index + 1) * each));

    const wanted = FACE + widthOf(rows) + SIGNAL;
    const slot = Math.min(wanted, Math.floor((SCREEN_WIDTH - 50) / count));
    if (slot < wanted) sketch.note(`A name overflows its place in the list by ${wanted - slot} pixels.`);
    const width = slot * count + BETWEEN_COLUMNS * (count - 1);
    const height = Math.max(...columns.map(heightOf));
    const left = -Math.floor(width / 2);

    const face = faceOf(await sketch.typesetter.resources.standIn());
    sketch.fill(left - 1, -1, width + 2, height + 1, '#00000080');
    columns.forEach((column, index) => {
      const x = left + index * (slot + BETWEEN_COLUMNS);
      let y = 0;
      for (const row of column) {
        sketch.fill(x, y, slot, row.height - 1, '#ffffff20');
        sketch.stamp(face, x, y);
        writeColumn(sketch, [row], { x: x + FACE, y, width: slot - FACE - SIGNAL });
        drawSignal(sketch, x + slot - 11, y);
        y += row.height;
      }
    });
    return centred(width, 160, -10, height + 44);
  },
};
