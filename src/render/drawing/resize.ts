import { average } from './average.ts';
import { Surface } from './surface.ts';

/** `crisp` keeps pixels square as it enlarges, and `smooth` blends them. Both average as they shrink. */
export type Resampling = 'crisp' | 'smooth' | 'average' | 'nearest';

export function resized(source: Surface, width: number, height: number, how: Resampling = 'crisp'): Surface {
  const result = new Surface(source.budget, width, height);
  const shrinks = result.width < source.width || result.height < source.height;
  if (how === 'average' || (shrinks && how !== 'nearest')) {
    result.raster.data.set(average(source.raster, result.width, result.height).data);
  } else {
    result.context.imageSmoothingEnabled = how === 'smooth';
    result.context.drawImage(source.context.canvas, 0, 0, result.width, result.height);
  }
  return result;
}

/** The middle of the picture, as much as fits in its own proportions. Small pictures are taken for pixel art. */
export function covering(source: Surface, width: number, height: number): Surface {
  const scale = Math.max(width / source.width, height / source.height);
  const [across, down] = [Math.max(1, Math.round(width / scale)), Math.max(1, Math.round(height / scale))];
  const middle = source.part((source.width - across) >> 1, (source.height - down) >> 1, across, down);
  return resized(middle, width, height, Math.max(source.width, source.height) > 128 ? 'smooth' : 'crisp');
}
