import { inBands } from './pace.ts';
import { pixelsOf, type Raster } from './raster.ts';

export const PALETTE_SIZE = 256;

export interface Indexed {
  /** Pixels, as `pixelsOf` gives them. */
  readonly palette: readonly number[];
  readonly indices: Uint8Array;
}

/** A raster as places in a palette, or undefined if it has too many colours. Each row follows `gap` zero bytes. */
export async function indexColors(raster: Raster, gap = 0): Promise<Indexed | undefined> {
  const { width, height } = raster;
  // Signed, so that the engine keeps each pixel as a small integer.
  const pixels = new Int32Array(pixelsOf(raster).buffer, raster.data.byteOffset, width * height);
  const indices = new Uint8Array((width + gap) * height);
  const places = new Map<number, number>();
  const fits = await inBands(raster, (top, bottom) => {
    for (let row = top; row < bottom; row++) {
      indexRow(pixels.subarray(row * width, (row + 1) * width), indices, row * (width + gap) + gap, places);
      if (places.size > PALETTE_SIZE) return false;
    }
    return true;
  });
  return fits ? { palette: [...places.keys()], indices } : undefined;
}

function indexRow(row: Int32Array, indices: Uint8Array, start: number, places: Map<number, number>): void {
  let previous = ~(row[0] ?? 0);
  let place = 0;
  for (let x = 0; x < row.length; x++) {
    const pixel = row[x] ?? 0;
    if (pixel !== previous) {
      previous = pixel;
      place = places.get(pixel) ?? places.size;
      if (place === places.size) places.set(pixel, place);
    }
    indices[start + x] = place;
  }
}
