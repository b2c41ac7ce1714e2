import { hexByte } from '../../text/colors.ts';
import { writeColumn } from '../layout/column.ts';
import { heightOf, type Row, widthOf, wrap } from '../layout/rows.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { SCREEN_WIDTH, type Scene } from './scene.ts';

const FILL = '#100010f0';
const PADDING = 4;
export const TOOLTIP_PITCH = 10;

/** From 5000ff at the top to 28007f at the bottom. */
function borderColor(share: number): string {
  const between = (top: number, bottom: number): string => hexByte(Math.round(top + (bottom - top) * share));
  return `#${between(0x50, 0x28)}00${between(0xff, 0x7f)}50`;
}

export function tooltipSize(rows: readonly Row[]): { width: number; height: number } {
  return { width: widthOf(rows) + PADDING * 2, height: heightOf(rows) - (rows.length === 1 ? 2 : 0) + PADDING * 2 };
}

/** Draws a tooltip with its outer corner at (x, y). */
export function drawTooltip(sketch: Sketch, rows: readonly Row[], x: number, y: number): Box {
  const { width, height } = tooltipSize(rows);
  sketch.fill(x + 1, y, width - 2, height, FILL);
  sketch.fill(x, y + 1, 1, height - 2, FILL);
  sketch.fill(x + width - 1, y + 1, 1, height - 2, FILL);

  sketch.fill(x + 1, y + 1, width - 2, 1, borderColor(0));
  sketch.fill(x + 1, y + height - 2, width - 2, 1, borderColor(1));
  for (let down = 0; down < height - 4; down++) {
    const color = borderColor((down + 0.5) / (height - 4));
    sketch.fill(x + 1, y + 2 + down, 1, 1, color);
    sketch.fill(x + width - 2, y + 2 + down, 1, 1, color);
  }

  const column = { x: x + PADDING, y: y + PADDING, width: width - PADDING * 2 };
  const name = rows.slice(0, 1);
  writeColumn(sketch, name, column);
  writeColumn(sketch, rows.slice(1), { ...column, y: column.y + heightOf(name) + 2 });
  return { x, y, width, height };
}

export const tooltip: Scene = {
  label: 'Tooltip',
  description: 'A name on the first line, and more lines below it',
  draw(text, sketch, { width }) {
    const box = drawTooltip(sketch, wrap(text, { width, pitch: TOOLTIP_PITCH }), 0, 0);
    if (box.width > SCREEN_WIDTH) {
      sketch.note(
        `This overflows the screen: the tooltip is ${box.width} pixels wide, and most players have ${SCREEN_WIDTH}.`,
      );
    }
    return box;
  },
};
