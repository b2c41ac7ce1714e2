import { Pace } from './pace.ts';
import { type Box, blend, createRaster, pixelsOf, type Raster } from './raster.ts';

/** Italics move left by this much for each pixel down. */
export const SLANT = 0.25;
/** The game's text shader drops anything fainter than a tenth. */
const FAINTEST = 26;
const PIXELS_BETWEEN_RESTS = 32_768;

/** A box in game pixels, filled with a colour or with a picture tinted by it. */
export interface Quad extends Box {
  readonly color: number;
  readonly image: Raster | undefined;
  /** For italics: how far right its top edge is moved. */
  readonly lean: number | undefined;
}

/** Paints what lies within `view`. As on a graphics card, a pixel takes whatever is at its centre: nothing is smoothed. */
export async function paint(layers: readonly Iterable<Quad>[], view: Box, scale: number): Promise<Raster> {
  const raster = createRaster(view.width * scale, view.height * scale);
  const pixels = pixelsOf(raster);
  const pace = new Pace();
  let painted = 0;
  for (const quads of layers) {
    for (const quad of quads) {
      const placed = place(quad, view, scale);
      const bottom = Math.min(raster.height, edge(placed.y + placed.height));
      for (let row = Math.max(0, edge(placed.y)); row < bottom; row++) {
        painted += paintRow(pixels, raster.width, row, placed);
        if (painted < PIXELS_BETWEEN_RESTS) continue;
        painted = 0;
        if (pace.due) await pace.rest();
      }
    }
  }
  return raster;
}

/** The quad in pixels of the picture. */
function place({ x, y, width, height, color, image, lean }: Quad, view: Box, scale: number): Quad {
  return {
    x: (x - view.x) * scale,
    y: (y - view.y) * scale,
    width: width * scale,
    height: height * scale,
    color,
    image,
    lean: lean && lean * scale,
  };
}

/** The first pixel whose centre is at or past `position`. */
const edge = (position: number): number => Math.ceil(position - 0.5);

/** Returns roughly how much work it was, in pixels. */
function paintRow(pixels: Uint32Array, stride: number, row: number, quad: Quad): number {
  const { color, image, lean } = quad;
  const down = row + 0.5 - quad.y;
  const left = lean === undefined ? quad.x : quad.x + lean - SLANT * down;
  const from = Math.max(0, edge(left));
  const to = Math.min(stride, edge(left + quad.width));
  const start = row * stride;
  if (from >= to) return 8;
  if (!image) fill(pixels, start + from, start + to, color);
  else {
    const { data } = image;
    const line = Math.floor((down * image.height) / quad.height) * image.width;
    const step = image.width / quad.width;
    for (let x = from; x < to; x++) {
      const at = (line + Math.floor((x + 0.5 - left) * step)) * 4;
      if ((data[at + 3] ?? 0) >= FAINTEST) pixels[start + x] = blend(tint(data, at, color), pixels[start + x] ?? 0);
    }
  }
  return to - from + 8;
}

function fill(pixels: Uint32Array, from: number, to: number, color: number): void {
  let under = 0;
  let mixed = color;
  for (let at = from; at < to; at++) {
    if (pixels[at] !== under) {
      under = pixels[at] ?? 0;
      mixed = blend(color, under);
    }
    pixels[at] = mixed;
  }
}

/** The picture's pixel times the colour, channel by channel. */
function tint(data: Uint8ClampedArray, at: number, color: number): number {
  if (((data[at] ?? 0) & (data[at + 1] ?? 0) & (data[at + 2] ?? 0) & (data[at + 3] ?? 0)) === 255) return color;
  let tinted = 0;
  for (let channel = 0; channel < 4; channel++) {
    tinted |= Math.round(((data[at + channel] ?? 0) * ((color >>> (channel * 8)) & 255)) / 255) << (channel * 8);
  }
  return tinted >>> 0;
}
