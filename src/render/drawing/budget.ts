import { Refusal } from '../../text/refusal.ts';
import { MAX_SIDE } from '../raster.ts';

const MOST_PIXELS = 64_000_000;

/** The pixels that one piece of work may allocate, over all of its images. */
export class Budget {
  #left = MOST_PIXELS;

  spend(width: number, height: number): void {
    if (!(width >= 1 && height >= 1)) {
      throw new Refusal(`An image must be at least 1 by 1 pixels, and this would be ${width} by ${height}.`);
    }
    if (width > MAX_SIDE || height > MAX_SIDE) {
      throw new Refusal(`That would be ${width} by ${height} pixels, and the limit is ${MAX_SIDE} pixels a side.`);
    }
    this.#left -= width * height;
    if (this.#left < 0) {
      throw new Refusal(
        `That goes over the limit of ${MOST_PIXELS / 1e6} million pixels in all. Make fewer or smaller images.`,
      );
    }
  }
}
