import type { Point } from '../drawing/gradient.ts';

export const MASK_NAMES = ['rounded', 'circle', 'hexagon', 'none'] as const;
export type MaskName = (typeof MASK_NAMES)[number];

interface Mask {
  /** The banner's size unless one is given. */
  readonly size: Point;
  /** The width and height that the text and head may take. */
  room(width: number, height: number): Point;
}

export const MASKS: Record<MaskName, Mask> = {
  rounded: { size: [1024, 256], room: (width, height) => [width * 0.86, height * 0.7] },
  circle: { size: [512, 512], room: (width, height) => [width * 0.72, height * 0.58] },
  hexagon: { size: [512, 444], room: (width, height) => [Math.max(width * 0.62, width - height * 0.7), height * 0.62] },
  none: { size: [1024, 256], room: (width, height) => [width * 0.88, height * 0.72] },
};
