import type { Sketch } from '../sketch.ts';
import { INDENT, type Row } from './rows.ts';
import type { Pen } from './writing.ts';

const WHITE: Pen = { color: '#ffffff', shadow: true };
const RULE = '#aaaaaa';
const CODE_GROUND = '#80808040';

export interface Column {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  /** For lines that name no alignment of their own. */
  readonly align?: 'center' | 'right';
  readonly pen?: Pen;
}

/** Writes rows one under another, each with the marks of its block: a quote's bar, a bullet, a rule. */
export function writeColumn(sketch: Sketch, rows: readonly Row[], column: Column): void {
  const { x: left, width, pen = WHITE } = column;
  let y = column.y;
  for (const row of rows) {
    const { block, picture } = row.paragraph;
    const share = { left: 0, center: 0.5, right: 1 }[block.align ?? column.align ?? 'left'];
    const x = left + row.indent + Math.ceil((width - row.indent - row.width) * share);

    if (block.code) sketch.fill(left, y - 1, width, row.height, CODE_GROUND);
    if (block.quote) sketch.fill(left + 1, y - 1, 2, row.height, RULE);
    if (block.rule) sketch.fill(left, y + 3, width, 1, RULE);
    if (block.headline && row.isLast) sketch.fill(left, y + row.height - 4, width, 1, RULE);
    if (block.bullet !== undefined && row.isFirst) sketch.fill(x - INDENT + 2, y + 2, 3, 3, pen.color);
    if (picture) sketch.stamp(picture, x, y - 1, row.size);
    else sketch.write({ row, x, y, pen });
    y += row.height;
  }
}
