import { type Box, crop } from '../raster.ts';
import { average } from './average.ts';
import { type Manner, Surface } from './surface.ts';

/** `crisp` keeps pixels square as it enlarges, and `smooth` blends them. Both average as they shrink. */
export type Resampling = 'crisp' | 'smooth' | 'average' | 'nearest';

const LARGEST_PIXEL_ART = 128;

const wholeOf = ({ width, height }: Surface): Box => ({ x: 0, y: 0, width, height });

export function resized(source: Surface, width: number, height: number, how: Resampling = 'crisp'): Surface {
  const result = new Surface(source.budget, width, height);
  const shrinks = result.width < source.width || result.height < source.height;
  if (how === 'average' || (shrinks && how !== 'nearest'))
    result.raster.data.set(average(source.raster, result.width, result.height).data);
  else result.stretch(source, wholeOf(source), how === 'smooth');
  return result;
}

/** Covers the target with as much of the picture's middle as fits. Small pictures are taken for pixel art. */
export function coverWith(target: Surface, picture: Surface, manner?: Manner): void {
  const scale = Math.max(target.width / picture.width, target.height / picture.height);
  const width = Math.max(1, Math.round(target.width / scale));
  const height = Math.max(1, Math.round(target.height / scale));
  const middle = { x: (picture.width - width) >> 1, y: (picture.height - height) >> 1, width, height };
  spread(target, picture, middle, Math.max(picture.width, picture.height) > LARGEST_PIXEL_ART, manner);
}

/** Keeps the target where the picture, stretched over it, is opaque. */
export function maskWith(target: Surface, picture: Surface): void {
  spread(target, picture, wholeOf(picture), true, { blend: 'destination-in' });
}

/** Enlarging takes no copy, which would be as large as the target. */
function spread(target: Surface, picture: Surface, part: Box, isSmooth: boolean, manner?: Manner): void {
  const { x, y, width, height } = part;
  if (width <= target.width && height <= target.height) target.stretch(picture, part, isSmooth, manner);
  else {
    const shrunk = average(crop(picture.raster, x, y, width, height), target.width, target.height);
    target.paste(Surface.of(target.budget, shrunk), [0, 0], manner);
  }
}
