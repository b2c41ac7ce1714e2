import { crop, type Raster } from '../raster.ts';

type Point = readonly [x: number, y: number];

/** A box of the player model. Its six sides lie unfolded in the skin, once for each layer. */
export interface Limb {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** The top left corner of each unfolding. */
  readonly base: Point;
  readonly overlay: Point;
  /** Where its top left corner is when the player, 16 by 32, faces the viewer. */
  readonly at: Point;
}

export type Layer = 'base' | 'overlay';
export type LimbName = 'head' | 'torso' | 'rightArm' | 'leftArm' | 'rightLeg' | 'leftLeg';

/** Right and left are the player's own, so the right arm is on the viewer's left. */
export function limbsOf({ slim }: { readonly slim: boolean }): Record<LimbName, Limb> {
  const leg = { width: 4, height: 12, depth: 4 };
  const arm = { ...leg, width: slim ? 3 : 4 };
  return {
    head: { width: 8, height: 8, depth: 8, base: [0, 0], overlay: [32, 0], at: [4, 0] },
    torso: { width: 8, height: 12, depth: 4, base: [16, 16], overlay: [16, 32], at: [4, 8] },
    rightArm: { ...arm, base: [40, 16], overlay: [40, 32], at: [4 - arm.width, 8] },
    leftArm: { ...arm, base: [32, 48], overlay: [48, 48], at: [12, 8] },
    rightLeg: { ...leg, base: [0, 16], overlay: [0, 32], at: [4, 20] },
    leftLeg: { ...leg, base: [16, 48], overlay: [0, 48], at: [8, 20] },
  };
}

export const SIDES = ['top', 'bottom', 'right', 'front', 'left', 'back'] as const;
export type Side = (typeof SIDES)[number];

export function placeOf(limb: Limb, layer: Layer, side: Side): [x: number, y: number, width: number, height: number] {
  const { width, height, depth } = limb;
  const [x, y] = limb[layer];
  const places = {
    top: [x + depth, y, width, depth],
    bottom: [x + depth + width, y, width, depth],
    right: [x, y + depth, depth, height],
    front: [x + depth, y + depth, width, height],
    left: [x + depth + width, y + depth, depth, height],
    back: [x + 2 * depth + width, y + depth, width, height],
  } satisfies Record<Side, ReturnType<typeof placeOf>>;
  return places[side];
}

export function sideOf(texture: Raster, limb: Limb, layer: Layer, side: Side): Raster {
  return crop(texture, ...placeOf(limb, layer, side));
}
