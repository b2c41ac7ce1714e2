import { toHex, toRgb } from '../../text/colors.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';

// Dusk: dark enough for white and yellow text, light enough to show shadows and translucent panels.
const ZENITH = toRgb('#27356b');
const HORIZON = toRgb('#9a76a6');
const SKY_BANDS = 14;
const CLOUD = '#ffffff12';
const CLOUDS_APART = 76;

/** In a lower picture the hills are lower too, and stay clear of the text. */
const FULL_HILLS_FROM = 90;
const HILLS = [
  { color: '#66598f', rise: 20, swell: 9, block: 6, phase: 0.9 },
  { color: '#474a7a', rise: 12, swell: 6, block: 8, phase: 3.1 },
  { color: '#2e3a5c', rise: 5, swell: 4, block: 12, phase: 5.4 },
];

/** The same uneven number from 0 to 1 each time for the same `place`. */
export const scatter = (place: number): number => Math.abs(Math.sin(place * 12.9898 + 1) * 43758.5453) % 1;

/** Sky, clouds and far hills that fill `view`. */
export function drawLandscape(sketch: Sketch, { x, y, width, height }: Box): void {
  for (let band = 0; band < SKY_BANDS; band++) {
    const mix = (channel: 0 | 1 | 2): number =>
      Math.round(ZENITH[channel] + (HORIZON[channel] - ZENITH[channel]) * (band / (SKY_BANDS - 1)) ** 1.5);
    const [top, bottom] = [Math.floor((band * height) / SKY_BANDS), Math.floor(((band + 1) * height) / SKY_BANDS)];
    sketch.fill(x, y + top, width, bottom - top, toHex(mix(0), mix(1), mix(2)));
  }
  for (let cloud = Math.floor(x / CLOUDS_APART) - 1; cloud * CLOUDS_APART < x + width; cloud++) {
    const left = Math.round((cloud + scatter(cloud) / 3) * CLOUDS_APART);
    const top = y + 5 + Math.round(scatter(cloud + 0.5) * height * 0.35);
    sketch.fill(left + 8, top - 3, 18, 3, CLOUD);
    sketch.fill(left, top, 42, 4, CLOUD);
  }
  for (const { color, rise, swell, block, phase } of HILLS) {
    for (let left = Math.floor(x / block) * block; left < x + width; left += block) {
      const wave = (Math.sin(left / 37 + phase) * 2 + Math.sin(left / 14 + phase * 2)) / 3;
      const tall = Math.ceil(((rise + swell * wave) * Math.min(1, height / FULL_HILLS_FROM)) / 2) * 2;
      sketch.fill(left, y + height - tall, block, tall, color);
    }
  }
}

/** Turf along the bottom of `view`, for something to stand on. */
export function drawTurf(sketch: Sketch, view: Box, depth: number): void {
  const top = view.y + view.height - depth;
  sketch.fill(view.x, top, view.width, depth, '#4a3629');
  for (let along = 0; along < view.width; along += 2) {
    const chance = scatter(along);
    sketch.fill(view.x + along, top, 2, chance < 0.4 ? 6 : 4, '#39633a');
    sketch.fill(view.x + along, top, 2, 2, chance > 0.75 ? '#63a04f' : '#548c47');
  }
}
