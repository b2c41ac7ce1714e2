import { type Quad, SLANT } from './paint.ts';
import type { Box } from './raster.ts';

/** What is known about a picture before it is painted. */
export class Extent {
  /** The area of all the quads together. */
  work = 0;
  /** Nothing is finer than a game pixel, so painting once at scale 1 and enlarging gives the same picture. */
  isBlocky = true;
  #left = Infinity;
  #top = Infinity;
  #right = -Infinity;
  #bottom = -Infinity;

  /** The box around everything, in whole game pixels. */
  get box(): Box {
    const [x, y] = [Math.floor(this.#left), Math.floor(this.#top)];
    return { x, y, width: Math.ceil(this.#right) - x, height: Math.ceil(this.#bottom) - y };
  }

  hold(x: number, y: number, width: number, height: number): void {
    this.#left = Math.min(this.#left, x);
    this.#right = Math.max(this.#right, x + width);
    this.#top = Math.min(this.#top, y);
    this.#bottom = Math.max(this.#bottom, y + height);
  }

  measure(quads: readonly Quad[]): void {
    for (const { x, y, width, height, image, lean } of quads) {
      if (lean === undefined) this.hold(x, y, width, height);
      else this.hold(x + lean - SLANT * height, y, width + SLANT * height, height);
      this.work += Math.abs(width * height);
      this.isBlocky &&=
        lean === undefined &&
        Number.isInteger(x) &&
        Number.isInteger(y) &&
        Number.isInteger(width / (image?.width ?? 1)) &&
        Number.isInteger(height / (image?.height ?? 1));
    }
  }
}
