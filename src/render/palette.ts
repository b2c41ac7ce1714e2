import { inBands } from './pace.ts';
import { blend, pixelOf, pixelsOf, type Raster } from './raster.ts';

export const PALETTE_SIZE = 256;
/** A GIF has no translucent pixels, so those are laid over the colour of Discord's dark theme. */
const MATTE = pixelOf('#313338');
const TRANSPARENT = -1;

interface Indexed {
  /** Opaque pixels, and 0 for transparency. */
  readonly palette: readonly number[];
  readonly indices: Uint8Array;
}

/** A frame as places in a palette: exact if that can hold its colours, else with ever less similar ones joined. */
export async function indexColors(frame: Raster): Promise<Indexed> {
  for (let step = 1; ; step += Math.ceil(step / 3)) {
    const indexed = await indexInSteps(frame, step);
    if (indexed) return indexed;
  }
}

/** Colours that agree to the nearest `step` are one kind. The first of a kind stands for it, which keeps grounds exact. */
async function indexInSteps(frame: Raster, step: number): Promise<Indexed | undefined> {
  const pixels = pixelsOf(frame);
  const indices = new Uint8Array(pixels.length);
  const palette: number[] = [];
  const places = new Map<number, number>();

  function placeOf(pixel: number): number {
    const opaque = pixel >>> 24 === 0 ? 0 : blend(pixel, MATTE);
    const coarse = (shift: number): number => Math.floor(((opaque >>> shift) & 255) / step) << shift;
    const kind = opaque === 0 ? TRANSPARENT : coarse(0) | coarse(8) | coarse(16);
    const place = places.get(kind) ?? palette.push(opaque) - 1;
    places.set(kind, place);
    return place;
  }

  const fits = await inBands(frame, (top, bottom) => {
    for (let at = top * frame.width, end = bottom * frame.width; at < end && palette.length <= PALETTE_SIZE; ) {
      const pixel = pixels[at] ?? 0;
      const place = placeOf(pixel);
      while (at < end && pixels[at] === pixel) indices[at++] = place;
    }
    return palette.length <= PALETTE_SIZE;
  });
  return fits ? { palette, indices } : undefined;
}
