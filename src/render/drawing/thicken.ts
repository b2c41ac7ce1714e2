import { pixelsOf } from '../raster.ts';
import { Surface } from './surface.ts';

/** The shape's silhouette, grown by `reach` on every side, with square corners as suits pixel letters. */
export function thickened(shape: Surface, reach: number): Surface {
  if (reach === 0) return shape;
  const thick = new Surface(shape.budget, shape.width + reach * 2, shape.height + reach * 2);
  const { data, width, height } = shape.raster;
  const alphas = new Uint8Array(thick.width * thick.height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) alphas[y * thick.width + x] = data[(y * width + x) * 4 + 3] ?? 0;

  // Each round doubles what has been covered. The empty margin keeps one row from running into the next.
  for (let covered = 0; covered < reach * 2; covered = covered * 2 + 1) {
    const shift = Math.min(covered + 1, reach * 2 - covered);
    smear(alphas, shift);
    smear(alphas, shift * thick.width);
  }

  const pixels = pixelsOf(thick.raster);
  for (let at = 0; at < pixels.length; at++) pixels[at] = ((alphas[at] ?? 0) << 24) | 0xffffff;
  return thick;
}

function smear(alphas: Uint8Array, distance: number): void {
  for (let at = alphas.length - 1; at >= distance; at--) {
    const behind = alphas[at - distance] ?? 0;
    if (behind > (alphas[at] ?? 0)) alphas[at] = behind;
  }
}
