// What makes letters and heads stand out from a banner's ground.

import { BLACK, type Color, colorOf } from '../drawing/color.ts';
import type { Surface } from '../drawing/surface.ts';
import { thickened } from '../drawing/thicken.ts';
import { pixelsOf } from '../raster.ts';

export const DARK_EDGE = colorOf('#140a2e');
const PALE_EDGE = colorOf('#f1ecff');
/** Brightnesses, of 255. The game's black and dark blue lie below the first. */
const [DARK, DIM, PALE] = [40, 80, 200];
/** Neighbours that differ by more than this are no gradient. */
const JUMP = 60;
const SHADOW = 0.3;

export interface Edge {
  readonly color: Color;
  /** With 0 there is only the shadow. */
  readonly width: number;
}

/** The mean of what is not transparent. If all is, it is neither dark nor pale. */
export function brightnessOf(pixels: Iterable<number>): number {
  let [light, weight] = [0, 0];
  for (const pixel of pixels) {
    const alpha = pixel >>> 24;
    light += alpha * (0.3 * (pixel & 255) + 0.59 * ((pixel >>> 8) & 255) + 0.11 * ((pixel >>> 16) & 255));
    weight += alpha;
  }
  return weight > 0 ? light / weight : 128;
}

/** Those that would run together with a dark edge. A gradient is judged whole, so that its edge does not change in a word. */
export function darkAmong<T>(letters: readonly T[], brightness: (letter: T) => number): Set<T> {
  const stretches: T[][] = [];
  for (const letter of letters) {
    const last = stretches.at(-1)?.at(-1);
    if (last === undefined || Math.abs(brightness(letter) - brightness(last)) > JUMP) stretches.push([]);
    stretches.at(-1)?.push(letter);
  }
  const mean = (stretch: readonly T[]): number =>
    stretch.reduce((sum, each) => sum + brightness(each), 0) / stretch.length;
  return new Set(stretches.filter((stretch) => mean(stretch) < DARK).flat());
}

/** For dark letters. A dim ground calls for the `full` width whatever is `usual`, and a pale one for none. */
export function paleEdgeOn({ raster }: Surface, usual: number, full: number): Edge {
  const ground = brightnessOf(pixelsOf(raster));
  return { color: PALE_EDGE, width: ground < DIM ? full : ground > PALE ? 0 : usual };
}

/** Lays an edge and a shadow where a shape is about to go. It uses the shape up. */
export function emboss(
  image: Surface,
  shape: Surface,
  { x, y }: { x: number; y: number },
  { color, width }: Edge,
  drop: number,
): void {
  const silhouette = thickened(shape, width);
  silhouette.cover(BLACK, { blend: 'source-in' });
  image.paste(silhouette, [x - width + (width > 0 ? 0 : drop), y - width + drop], { strength: SHADOW });
  silhouette.cover(color, { blend: 'source-in' });
  if (width > 0) image.paste(silhouette, [x - width, y - width]);
}
