import { writeColumn } from '../layout/column.ts';
import { heightOf, widthOf, wrap } from '../layout/rows.ts';
import { rasterOf } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { centred, firstLines, type Scene } from './scene.ts';

const HALF_HOTBAR = 91;

const HEART = rasterOf(
  [' oo   oo ', 'owro orro', 'orrrorrro', 'orrrrrrdo', 'orrrrrrdo', ' orrrrdo ', '  orrdo  ', '   odo   ', '    o    '],
  { o: '#1c0d14', r: '#e8343f', d: '#b01e33', w: '#ffc9c9' },
);
const LOAF = rasterOf(
  ['         ', '  ooooo  ', ' obbbbbo ', 'obwbwbwbo', 'obbbbbbbo', 'obbbbbbdo', 'odddddddo', ' ooooooo ', '         '],
  { o: '#20130c', b: '#d39445', d: '#9a6129', w: '#f6dca4' },
);

/** The bottom of the screen is y = 0. */
function drawHotbar(sketch: Sketch): void {
  for (let point = 0; point < 10; point++) {
    sketch.stamp(HEART, point * 8 - HALF_HOTBAR, -39);
    sketch.stamp(LOAF, HALF_HOTBAR - 9 - point * 8, -39);
  }
  sketch.fill(-HALF_HOTBAR, -29, HALF_HOTBAR * 2, 5, '#101a14');
  sketch.fill(1 - HALF_HOTBAR, -28, HALF_HOTBAR * 2 - 2, 3, '#2b3d33');
  sketch.fill(1 - HALF_HOTBAR, -28, 112, 3, '#5fae3a');
  sketch.fill(1 - HALF_HOTBAR, -28, 112, 1, '#a5e86a');

  sketch.fill(-HALF_HOTBAR, -22, HALF_HOTBAR * 2, 22, '#0c0e16b0');
  for (let slot = 0; slot < 9; slot++) {
    sketch.outline(1 + slot * 20 - HALF_HOTBAR, -21, 20, 20, '#8b8f99');
    sketch.outline(2 + slot * 20 - HALF_HOTBAR, -20, 18, 18, '#4e525e');
  }
  sketch.outline(-HALF_HOTBAR, -22, 22, 22, '#f2f4f7');
  sketch.outline(1 - HALF_HOTBAR, -21, 20, 20, '#c3c8d2');
}

export const actionbar: Scene = {
  label: 'Action bar',
  description: 'One line above the hotbar',
  outdoors: true,
  draw(text, sketch) {
    const rows = firstLines(wrap(text), 1, 'The action bar', sketch);
    drawHotbar(sketch);
    const y = -63 - heightOf(rows);
    writeColumn(sketch, rows, { x: -HALF_HOTBAR, y, width: HALF_HOTBAR * 2, align: 'center' });
    return centred(widthOf(rows), 220, y - 14, 14 - y);
  },
};
