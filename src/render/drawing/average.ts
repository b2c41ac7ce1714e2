import { createRaster, type Raster } from '../raster.ts';

/** The picture at another size, each new pixel the average of the area it covers. Transparent pixels lend no colour. */
export function average(source: Raster, width: number, height: number): Raster {
  const result = createRaster(width, height);
  const [across, down] = [source.width / width, source.height / height];
  const { data } = source;
  for (let y = 0, to = 0; y < height; y++) {
    const [top, bottom] = [y * down, Math.min(source.height, (y + 1) * down)];
    for (let x = 0; x < width; x++, to += 4) {
      const left = x * across;
      const right = Math.min(source.width, left + across);
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = Math.floor(top); row < bottom; row++) {
        const tall = Math.min(bottom, row + 1) - Math.max(top, row);
        for (let column = Math.floor(left); column < right; column++) {
          const at = (row * source.width + column) * 4;
          const weight = tall * (Math.min(right, column + 1) - Math.max(left, column)) * (data[at + 3] ?? 0);
          red += (data[at] ?? 0) * weight;
          green += (data[at + 1] ?? 0) * weight;
          blue += (data[at + 2] ?? 0) * weight;
          alpha += weight;
        }
      }
      result.data[to] = red / alpha;
      result.data[to + 1] = green / alpha;
      result.data[to + 2] = blue / alpha;
      result.data[to + 3] = alpha / (across * down);
    }
  }
  return result;
}

/** The picture in its own proportions, made no larger than `width` by `height`. */
export function shrink(source: Raster, width: number, height: number): Raster {
  const scale = Math.min(width / source.width, height / source.height);
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return scale >= 1 ? source : average(source, scaled(source.width), scaled(source.height));
}
