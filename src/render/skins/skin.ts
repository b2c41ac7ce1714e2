import { Refusal } from '../../text/refusal.ts';
import { decodeImage } from '../decode.ts';
import { crop, pixelsOf, type Raster } from '../raster.ts';
import { type Limb, limbsOf, placeOf, SIDES, type Side, sideOf } from './model.ts';

export interface Skin {
  /** 64 by 64, as the game holds it after loading. */
  readonly texture: Raster;
  /** Arms three pixels wide, not four. */
  readonly slim: boolean;
  /** The side that others see, 10 by 16. */
  readonly cape?: Raster;
}

type Area = readonly [x: number, y: number, width: number, height: number];

const OPAQUE = 0xff000000;
/** Large enough that a wrong picture is told what a skin is, and small enough to decode in no time. */
const LARGEST_READ = 1024;
const BASE_LAYER: readonly Area[] = [
  [0, 0, 32, 16],
  [0, 16, 64, 16],
  [16, 48, 32, 16],
];
const HAT: Area = [32, 0, 32, 16];
/** The last two columns of a wide right arm's back, which a slim arm does not reach. */
const BEYOND_SLIM: Area = [54, 20, 2, 12];

function repaint(
  texture: Raster,
  [left, top, width, height]: Area,
  paint: (pixel: number, x: number, y: number) => number,
): void {
  const pixels = pixelsOf(texture);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const at = (top + y) * texture.width + left + x;
      pixels[at] = paint(pixels[at] ?? 0, x, y);
    }
  }
}

const isSolid = (pixel: number): boolean => pixel >>> 24 >= 128;
const pixelsIn = (texture: Raster, area: Area): Uint32Array => pixelsOf(crop(texture, ...area));

function mirror(texture: Raster, from: Limb, to: Limb): void {
  const opposite: Partial<Record<Side, Side>> = { left: 'right', right: 'left' };
  for (const side of SIDES) {
    const source = sideOf(texture, from, 'base', opposite[side] ?? side);
    const pixels = pixelsOf(source);
    repaint(texture, placeOf(to, 'base', side), (_, x, y) => pixels[(y + 1) * source.width - 1 - x] ?? 0);
  }
}

/** Before 1.8 a skin had one arm and one leg, and many filled the hat's place with a background colour. */
function modernise(texture: Raster): void {
  const limbs = limbsOf({ slim: false });
  mirror(texture, limbs.rightArm, limbs.leftArm);
  mirror(texture, limbs.rightLeg, limbs.leftLeg);
  if (pixelsIn(texture, [32, 0, 32, 32]).every(isSolid)) repaint(texture, HAT, () => 0);
}

/** Loads a skin file as the game does. The file does not say whether it is slim, so unless told, its arms are measured. */
export async function readSkin(file: Uint8Array, slim?: boolean): Promise<Skin> {
  const image = await decodeImage(file, { maxSide: LARGEST_READ });
  if (image.width !== 64 || (image.height !== 64 && image.height !== 32)) {
    throw new Refusal(`That picture is ${image.width} by ${image.height} pixels, but a skin is 64 by 64, or 64 by 32.`);
  }
  const texture = crop(image, 0, 0, 64, 64);
  const legacy = image.height === 32;
  const looksSlim = !legacy && !pixelsIn(texture, BEYOND_SLIM).some(isSolid);
  if (legacy) modernise(texture);
  for (const area of BASE_LAYER) repaint(texture, area, (pixel) => pixel | OPAQUE);
  return { texture, slim: slim ?? looksSlim };
}

export async function readCape(file: Uint8Array): Promise<Raster> {
  return crop(await decodeImage(file, { maxSide: 64 }), 1, 1, 10, 16);
}
