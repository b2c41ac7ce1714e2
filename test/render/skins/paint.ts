import { encodePng } from '../../../src/render/png.ts';
import { createRaster } from '../../../src/render/raster.ts';

/** A picture whose pixel at (x, y) is `[x, y, mark, alpha(x, y)]`, so that every texel says where it came from. */
export function mapped({ width = 64, height = 64, mark = 0, alpha = (_x, _y) => 255 } = {}) {
  const picture = createRaster(width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) picture.data.set([x, y, mark, alpha(x, y)], (y * width + x) * 4);
  }
  return encodePng(picture);
}

export const pixelAt = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
