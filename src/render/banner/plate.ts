import type { Path2D } from '@napi-rs/canvas';
import { BLACK, WHITE, withOpacity } from '../drawing/color.ts';
import type { Point } from '../drawing/gradient.ts';
import { outline, polygon, rectangle } from '../drawing/shapes.ts';
import type { Surface } from '../drawing/surface.ts';
import type { MaskName } from './masks.ts';
import { readWash } from './wash.ts';

const DUSK = readWash('120deg #141238 #35197a 50% #8f2a86');
const GLOW = readWash('radial #b98cff47 #b98cff00 75%');
const RIM = readWash('vertical #ffffff59 #ffffff14');
const BLOCKS_HIGH = 8;

function hexagon([width, height]: Point): Path2D {
  const tip = Math.min(width / 4, height / (2 * Math.sqrt(3)));
  return polygon([
    [0, height / 2],
    [tip, 0],
    [width - tip, 0],
    [width, height / 2],
    [width - tip, height],
    [tip, height],
  ]);
}

export const SHAPES: Record<MaskName, (size: Point) => Path2D> = {
  rounded: (size) => rectangle([0, 0], size, [Math.min(...size) * 0.32, Math.min(...size) * 0.32]),
  circle: (size) => rectangle([0, 0], size, size),
  hexagon,
  none: (size) => rectangle([0, 0], size),
};

/** From 0 to 1. It looks random, but a place always gives the same. */
function noise(x: number, y: number): number {
  const mixed = Math.imul(x + 11, 0x9e3779b1) ^ Math.imul(y + 5, 0x85ebca6b);
  return (Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 8) / 2 ** 24;
}

/** Herald's own background: a dusk sky of faint blocks, stronger towards the sides, with a light rim. */
export function drawPlate(banner: Surface, mask: MaskName | undefined): void {
  const { width, height } = banner;
  const whole = { x: 0, y: 0, width, height };
  banner.cover(DUSK(whole));
  const side = Math.max(8, Math.round(Math.min(width, height) / BLOCKS_HIGH), Math.ceil(Math.max(width, height) / 96));
  for (let y = 0; y < height; y += side) {
    for (let x = 0; x < width; x += side) {
      const strength = (noise(x / side, y / side) - 0.5) * (4 + 16 * Math.abs((2 * x + side) / width - 1) ** 2);
      banner.fill(
        rectangle([x, y], [side, side]),
        strength > 0 ? withOpacity(WHITE, strength) : withOpacity(BLACK, -strength * 2),
      );
    }
  }
  banner.cover(GLOW(whole));
  if (mask)
    banner.fill(outline(SHAPES[mask]([width, height]), Math.max(2, Math.min(width, height) / 32), true), RIM(whole));
}
