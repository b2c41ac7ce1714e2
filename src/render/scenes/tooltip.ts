import type { Item } from '../../items/item.ts';
import { tooltipOf } from '../../items/tooltip.ts';
import { writeColumn } from '../layout/column.ts';
import { heightOf, type Row, widthOf, wrap } from '../layout/rows.ts';
import { type Box, createRaster, type Raster } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { SCREEN_WIDTH, type Scene } from './scene.ts';

const FILL = '#100010f0';
const BORDER_TOP = '#5000ff50';
const BORDER_BOTTOM = '#28007f50';
const PADDING = 4;
export const TOOLTIP_PITCH = 10;

/** A column of pixels that fades from the top of the border to its bottom. */
function sideOf(height: number): Raster {
  const side = createRaster(1, height);
  const [top, bottom] = [Buffer.from(BORDER_TOP.slice(1), 'hex'), Buffer.from(BORDER_BOTTOM.slice(1), 'hex')];
  for (let at = 0; at < side.data.length; at++) {
    const [from = 0, to = 0] = [top[at % 4], bottom[at % 4]];
    side.data[at] = from + ((to - from) * ((at >> 2) + 0.5)) / height;
  }
  return side;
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

  sketch.fill(x + 1, y + 1, width - 2, 1, BORDER_TOP);
  sketch.fill(x + 1, y + height - 2, width - 2, 1, BORDER_BOTTOM);
  const side = sideOf(height - 4);
  sketch.stamp(side, x + 1, y + 2);
  sketch.stamp(side, x + width - 2, y + 2);

  const column = { x: x + PADDING, y: y + PADDING, width: width - PADDING * 2 };
  const name = rows.slice(0, 1);
  writeColumn(sketch, name, column);
  writeColumn(sketch, rows.slice(1), { ...column, y: column.y + heightOf(name) + 2 });
  return { x, y, width, height };
}

export function noteOverflow(sketch: Sketch, { width }: Box): void {
  if (width <= SCREEN_WIDTH) return;
  sketch.note(`This overflows the screen: the tooltip is ${width} pixels wide, and most players have ${SCREEN_WIDTH}.`);
}

/** The game does not wrap an item's tooltip. */
export async function itemRows(sketch: Sketch, item: Item): Promise<Row[]> {
  return wrap(await sketch.typesetter.typeset(tooltipOf(item).map((runs) => ({ runs }))), { pitch: TOOLTIP_PITCH });
}

export const tooltip: Scene = {
  label: 'Tooltip',
  description: 'A name on the first line, and more lines below it',
  draw(text, sketch, { width }) {
    const box = drawTooltip(sketch, wrap(text, { width, pitch: TOOLTIP_PITCH }), 0, 0);
    noteOverflow(sketch, box);
    return box;
  },
};
