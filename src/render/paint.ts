import { Pace } from './pace.ts';
import { type Box, blend, createRaster, type Raster } from './raster.ts';

/** Italics move left by this much for each pixel down. */
export const SLANT = 0.25;
/** The game's shaders drop anything fainter than a tenth. */
export const FAINTEST = 26;
/** The colour that leaves a picture as it is. */
export const UNTINTED = 0xffffffff;
const WHITE = UNTINTED | 0;
const ROWS_AT_ONCE = 64;
const PIXELS_BETWEEN_RESTS = 32_768;

/** A box in game pixels, filled with a colour or with a picture tinted by it. */
export interface Quad extends Box {
  readonly color: number;
  readonly image: Raster | undefined;
  /** For italics: how far right its top edge is moved. */
  readonly lean: number | undefined;
}

export function solid(x: number, y: number, width: number, height: number, color: number): Quad {
  return { x, y, width, height, color, image: undefined, lean: undefined };
}

/** The first pixel whose centre is at or past `position`. */
const edge = (position: number): number => Math.ceil(position - 0.5);

/** Paints what lies within `view`. As on a graphics card, a pixel takes whatever is at its centre: nothing is smoothed. */
export async function paint(batches: Iterable<readonly Quad[]>, view: Box, scale: number): Promise<Raster> {
  const painter = new Painter(view, scale);
  const pace = new Pace();
  let painted = 0;
  for (const quads of batches) {
    for (const quad of quads) {
      const top = (quad.y - view.y) * scale;
      const bottom = Math.min(painter.raster.height, edge(top + quad.height * scale));
      for (let row = Math.max(0, edge(top)); row < bottom; row += ROWS_AT_ONCE) {
        painted += painter.paintRows(quad, row, Math.min(bottom, row + ROWS_AT_ONCE));
        if (painted < PIXELS_BETWEEN_RESTS) continue;
        painted = 0;
        if (pace.due) await pace.rest();
      }
    }
    if (pace.due) await pace.rest();
  }
  return painter.raster;
}

class Painter {
  readonly raster: Raster;
  /** Signed, since V8 puts unsigned numbers of this size on the heap. */
  readonly #pixels: Int32Array;
  readonly #view: Box;
  readonly #scale: number;

  constructor(view: Box, scale: number) {
    this.raster = createRaster(view.width * scale, view.height * scale);
    this.#pixels = new Int32Array(this.raster.data.buffer);
    this.#view = view;
    this.#scale = scale;
  }

  /** Returns about how many pixels it went through. */
  paintRows({ x, y, width, height, color, image, lean }: Quad, firstRow: number, endRow: number): number {
    const pixels = this.#pixels;
    const scale = this.#scale;
    const stride = this.raster.width;
    const upright = (x - this.#view.x) * scale;
    const top = (y - this.#view.y) * scale;
    const texels = image && new Int32Array(image.data.buffer, image.data.byteOffset, image.width * image.height);
    const across = (image?.width ?? 0) / (width * scale);
    const texelWidth = (width * scale) / (image?.width ?? 1);
    const ink = color | 0;
    const along = (image?.height ?? 0) / (height * scale);
    for (let row = firstRow; row < endRow; row++) {
      const down = row + 0.5 - top;
      const left = lean === undefined ? upright : upright + lean * scale - SLANT * down;
      const from = Math.max(0, edge(left));
      const to = Math.min(stride, edge(left + width * scale));
      if (!texels) {
        fill(pixels, row * stride + from, row * stride + to, ink);
        continue;
      }
      const line = ((down * along) | 0) * image.width;
      // A texel at a time, with all the pixels that it covers.
      for (let column = from, next = from; column < to; column = next) {
        const index = ((column + 0.5 - left) * across) | 0;
        next = across >= 1 ? column + 1 : Math.min(to, Math.max(column + 1, edge(left + (index + 1) * texelWidth)));
        const texel = texels[line + index] ?? 0;
        if (texel >>> 24 < FAINTEST) continue;
        const over = texel === WHITE ? ink : ink === WHITE ? texel : tint(texel, ink);
        fill(pixels, row * stride + column, row * stride + next, over);
      }
    }
    return (endRow - firstRow) * Math.max(1, width * scale);
  }
}

function fill(pixels: Int32Array, from: number, to: number, color: number): void {
  let at = from;
  if (color >>> 24 === 255) while (at < to) pixels[at++] = color;
  while (at < to) {
    const under = pixels[at] ?? 0;
    const mixed = blend(color, under) | 0;
    while (at < to && pixels[at] === under) pixels[at++] = mixed;
  }
}

/** The picture's pixel times the colour, channel by channel. */
function tint(texel: number, color: number): number {
  let tinted = 0;
  for (let shift = 0; shift < 32; shift += 8)
    tinted |= Math.round((((texel >>> shift) & 255) * ((color >>> shift) & 255)) / 255) << shift;
  return tinted;
}
