import { Refusal } from '../../text/refusal.ts';
import { createRaster, crop, enlarge, paste, type Raster } from '../raster.ts';
import { drawCube } from './cube.ts';
import { type LimbName, limbsOf, sideOf } from './model.ts';
import type { Skin } from './skin.ts';

interface Look {
  /** With the second layer: hat, jacket, sleeves and trousers. */
  readonly overlay: boolean;
  /** The longer side in pixels. A flat part takes the largest whole scale that fits, and at least 1. */
  readonly size: number;
}

type Draw = (skin: Skin, look: Look) => Raster | Promise<Raster>;

function frontOf(skin: Skin, name: LimbName, overlay: boolean): Raster {
  const limb = limbsOf(skin)[name];
  const front = sideOf(skin.texture, limb, 'base', 'front');
  if (overlay) paste(front, sideOf(skin.texture, limb, 'overlay', 'front'), 0, 0);
  return front;
}

/** 8 by 8. */
export function faceOf(skin: Skin, hat = true): Raster {
  return frontOf(skin, 'head', hat);
}

function figureOf(skin: Skin, overlay: boolean): Raster {
  const figure = createRaster(16, 32);
  for (const [name, { at }] of Object.entries(limbsOf(skin)))
    paste(figure, frontOf(skin, name as LimbName, overlay), ...at);
  return figure;
}

function capeOf({ cape }: Skin): Raster {
  if (!cape) throw new Refusal('That skin comes with no cape. Choose another part, or a player who wears one.');
  return cape;
}

function flat(draw: (skin: Skin, overlay: boolean) => Raster): Draw {
  return (skin, { overlay, size }) => {
    const small = draw(skin, overlay);
    return enlarge(small, Math.max(1, Math.floor(size / Math.max(small.width, small.height))));
  };
}

const limb = (name: LimbName): Draw => flat((skin, overlay) => frontOf(skin, name, overlay));

const PARTS = {
  face: flat(faceOf),
  cube: drawCube,
  bust: flat((skin, overlay) => crop(figureOf(skin, overlay), 0, 0, 16, 16)),
  body: flat(figureOf),
  torso: limb('torso'),
  'right-arm': limb('rightArm'),
  'left-arm': limb('leftArm'),
  'right-leg': limb('rightLeg'),
  'left-leg': limb('leftLeg'),
  cape: flat(capeOf),
} satisfies Record<string, Draw>;

export type Part = keyof typeof PARTS;
export const PART_NAMES = Object.keys(PARTS) as Part[];

export async function drawPart(skin: Skin, part: Part, look: Look): Promise<Raster> {
  return PARTS[part](skin, look);
}
