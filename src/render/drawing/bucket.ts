import { pixelsOf, type Raster } from '../raster.ts';
import { areSimilar, type Color, toPixel } from './color.ts';

/** Recolours the pixels that are like the one at (x, y) and joined to it by their sides. */
export function bucketFill(raster: Raster, x: number, y: number, color: Color, tolerance: number): void {
  const { width } = raster;
  const pixels = pixelsOf(raster);
  // A transparent pixel's colour does not show, so it does not count.
  const seen = (at: number): number => ((pixels[at] ?? 0) >>> 24 === 0 ? 0 : (pixels[at] ?? 0));
  const seeds = [y * width + x];
  const wanted = seen(y * width + x);
  const filled = new Uint8Array(pixels.length);
  const isOpen = (at: number): boolean => filled[at] === 0 && areSimilar(seen(at), wanted, tolerance);

  /** One seed for each open stretch. */
  function sow(from: number, to: number): void {
    if (from < 0 || to > pixels.length) return;
    for (let at = from, wasOpen = false; at < to; at++) {
      const open = isOpen(at);
      if (open && !wasOpen) seeds.push(at);
      wasOpen = open;
    }
  }

  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (filled[seed]) continue;
    const row = seed - (seed % width);
    let [from, to] = [seed, seed + 1];
    while (from > row && isOpen(from - 1)) from--;
    while (to < row + width && isOpen(to)) to++;
    filled.fill(1, from, to);
    pixels.fill(toPixel(color), from, to);
    sow(from - width, to - width);
    sow(from + width, to + width);
  }
}
