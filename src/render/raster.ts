import { byteAt } from '../text/colors.ts';

/** Pixels row by row, four bytes each: red, green, blue and straight (not premultiplied) alpha. */
export interface Raster {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray;
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** No picture, read or drawn, has a longer side. */
export const MAX_SIDE = 4096;

/** A transparent raster. */
export function createRaster(width: number, height: number): Raster {
  return { width, height, data: new Uint8ClampedArray(width * height * 4) };
}

/** The same memory as one number a pixel, `0xAABBGGRR`: every machine that Herald installs on is little-endian. */
export function pixelsOf({ data }: Raster): Uint32Array {
  return new Uint32Array(data.buffer, data.byteOffset, data.length / 4);
}

/** One pixel laid over another. */
export function blend(over: number, under: number): number {
  const alpha = over >>> 24;
  if (alpha === 0) return under;
  if (alpha === 255 || under >>> 24 === 0) return over;
  const through = ((under >>> 24) * (255 - alpha)) / 255;
  const total = alpha + through;
  let mixed = Math.round(total) << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    mixed |= Math.round((((over >>> shift) & 255) * alpha + ((under >>> shift) & 255) * through) / total) << shift;
  }
  return mixed >>> 0;
}

/** Lays `source` over `target` with its top left corner at (x, y). What falls outside is left out. */
export function paste(target: Raster, source: Raster, x: number, y: number): void {
  const from = pixelsOf(source);
  const to = pixelsOf(target);
  const right = Math.min(source.width, target.width - x);
  const bottom = Math.min(source.height, target.height - y);
  for (let row = Math.max(0, -y); row < bottom; row++) {
    for (let column = Math.max(0, -x); column < right; column++) {
      const at = (y + row) * target.width + x + column;
      to[at] = blend(from[row * source.width + column] ?? 0, to[at] ?? 0);
    }
  }
}

/** A copy of one part. What lies outside the source is transparent. */
export function crop(source: Raster, x: number, y: number, width: number, height: number): Raster {
  const part = createRaster(width, height);
  const left = Math.max(0, x);
  const right = Math.min(source.width, x + width);
  for (let row = Math.max(0, y); left < right && row < Math.min(source.height, y + height); row++) {
    const pixels = source.data.subarray((row * source.width + left) * 4, (row * source.width + right) * 4);
    part.data.set(pixels, ((row - y) * width + left - x) * 4);
  }
  return part;
}

/** Each pixel as a square of `times` by `times`. */
export function enlarge(source: Raster, times: number): Raster {
  const large = createRaster(source.width * times, source.height * times);
  const from = pixelsOf(source);
  const to = pixelsOf(large);
  for (let row = 0; row < source.height; row++) {
    const start = row * times * large.width;
    for (let x = 0; x < large.width; x++) to[start + x] = from[row * source.width + Math.floor(x / times)] ?? 0;
    for (let copy = 1; copy < times; copy++) to.copyWithin(start + copy * large.width, start, start + large.width);
  }
  return large;
}

/** `#rrggbb` or `#rrggbbaa` as a pixel. */
export function pixelOf(color: string): number {
  const alpha = color.length > 7 ? byteAt(color, 7) : 255;
  return ((alpha << 24) | (byteAt(color, 5) << 16) | (byteAt(color, 3) << 8) | byteAt(color, 1)) >>> 0;
}

/** A small picture drawn in text, one character a pixel. A character with no colour is transparent. */
export function rasterOf(rows: readonly string[], colors: Readonly<Record<string, string>>): Raster {
  const raster = createRaster(rows[0]?.length ?? 0, rows.length);
  pixelsOf(raster).set([...rows.join('')].map((cell) => pixelOf(colors[cell] ?? '#00000000')));
  return raster;
}
