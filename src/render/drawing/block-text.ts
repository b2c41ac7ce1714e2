import { toHex } from '../../text/colors.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Run } from '../../text/run.ts';
import { mergeRuns } from '../../text/runs.ts';
import type { Raster } from '../raster.ts';
import { average } from './average.ts';

const DEFAULT_HEIGHT = 8;
/** Chat keeps this many lines. */
export const MOST_BLOCKS = 100;
/** A block moves the pen by 9 pixels, and so do a space and a bold space together. */
const GAP: readonly Run[] = [{ text: ' ' }, { text: ' ', bold: true }];

/** In blocks. A side that is 0 or absent follows from the other; with neither, the height is 8. */
export interface BlockSize {
  readonly height?: number;
  readonly width?: number;
}

function sizeOf(picture: Raster, { height = 0, width = 0 }: BlockSize): [width: number, height: number] {
  const ratio = picture.width / picture.height;
  const rows = height || (width ? Math.max(1, Math.round(width / ratio)) : DEFAULT_HEIGHT);
  const columns = width || Math.max(1, Math.round(rows * ratio));
  if (Math.max(rows, columns) <= MOST_BLOCKS) return [columns, rows];
  throw new Refusal(
    `That would be ${rows} blocks high and ${columns} wide, and the limit is ${MOST_BLOCKS} each way. Give a ${rows > columns ? 'height' : 'width'} of ${MOST_BLOCKS} or less.`,
  );
}

export interface BlockText {
  readonly lines: Run[][];
  readonly width: number;
}

/** A picture as lines of coloured blocks, all equally wide. What is more than half transparent is a gap. */
export function blockText(picture: Raster, size: BlockSize = {}): BlockText {
  const { width, height, data } = average(picture, ...sizeOf(picture, size));
  const cell = (at: number): readonly Run[] => {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(at * 4, at * 4 + 4);
    return alpha < 128 ? GAP : [{ text: '█', color: toHex(red, green, blue) }];
  };
  const line = (y: number): Run[] => mergeRuns(Array.from({ length: width }, (_, x) => cell(y * width + x)).flat());
  return { lines: Array.from({ length: height }, (_, y) => line(y)), width };
}
