import { inBands } from '../pace.ts';
import { type Box, crop, pixelsOf, type Raster, rasterOf } from '../raster.ts';

/** A picture and the box it fills, in game pixels from the pen and the top of the text. */
export interface Ink extends Box {
  readonly image: Raster;
}

export interface Glyph {
  readonly advance: number;
  /** How far its bold copy and its shadow are moved. */
  readonly offset: 1 | 0.5;
  readonly ink?: Ink;
  /** Heads and sprites are never slanted, doubled or scrambled. */
  readonly isObject?: true;
}

/** One entry of a font file. It answers at once, with no promise, for a character that it plainly lacks. */
export type Provider = (code: number) => Promise<Glyph | undefined> | Glyph | undefined;

export const CODE_POINTS = 0x110000;

/** The baseline is this far below the top of the text. */
export const BASELINE = 7;

const BOX = rasterOf(['#####', '#...#', '#...#', '#...#', '#...#', '#...#', '#...#', '#####'], { '#': '#ffffff' });
export const MISSING: Glyph = { advance: 6, offset: 1, ink: { image: BOX, x: 0, y: 0, width: 5, height: 8 } };

export function objectGlyph(image: Raster, width = 8): Glyph {
  return { advance: width, offset: 1, ink: { image, x: 0, y: -1, width, height: 8 }, isObject: true };
}

/** The part of a cell that is not transparent, measured from the cell's corner. */
export async function inkedPart(sheet: Raster, cell: Box): Promise<Box | undefined> {
  const pixels = pixelsOf(sheet);
  let [left, top, right, bottom] = [cell.width, cell.height, 0, 0];
  await inBands(cell, (from, to) => {
    for (let y = from; y < to; y++) {
      for (let x = 0; x < cell.width; x++) {
        if ((pixels[(cell.y + y) * sheet.width + cell.x + x] ?? 0) >>> 24 === 0) continue;
        left = Math.min(left, x);
        right = Math.max(right, x + 1);
        top = Math.min(top, y);
        bottom = y + 1;
      }
    }
  });
  return right > 0 ? { x: left, y: top, width: right - left, height: bottom - top } : undefined;
}

/** The `part` of a cell as ink, with the cell's corner at (x, y) and each of its pixels `scale` game pixels wide. */
export function inkOf(sheet: Raster, cell: Box, part: Box, x: number, y: number, scale: number): Ink {
  return {
    image: crop(sheet, cell.x + part.x, cell.y + part.y, part.width, part.height),
    x: x + part.x * scale,
    y: y + part.y * scale,
    width: part.width * scale,
    height: part.height * scale,
  };
}
