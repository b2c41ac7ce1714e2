import type { Run } from '../../text/run.ts';
import { Budget } from '../drawing/budget.ts';
import { BLACK, type Color, colorOf } from '../drawing/color.ts';
import type { Typeset } from '../drawing/game-text.ts';
import { coverWith, maskWith, resized } from '../drawing/resize.ts';
import { Surface } from '../drawing/surface.ts';
import { thickened } from '../drawing/thicken.ts';
import { decodeUpright } from '../drawing/upright.ts';
import type { Letter } from '../layout/letter.ts';
import { MAX_SIDE, type Raster } from '../raster.ts';
import { type Layout, layOut, roomIn } from './layout.ts';
import { MASKS, type MaskName } from './masks.ts';
import { drawPlate, SHAPES } from './plate.ts';
import { readWash } from './wash.ts';

const GOLD = 'vertical #fffbe0 #ffd95a 45% #ff9a2e';
const EDGE = colorOf('#140a2e');
const PALE_EDGE = colorOf('#f1ecff');
/** Of 255. The game's black and dark blue lie below it. */
const DARK = 40;
const SHADOW = 0.3;

/** Where both are given, a picture lies over a colour, and both masks cut. */
export interface Banner {
  readonly text: readonly Run[];
  /** A colour or a gradient, in the words of `readWash`. */
  readonly background?: string;
  readonly backgroundImage?: Uint8Array;
  readonly fill?: string;
  readonly fillImage?: Uint8Array;
  readonly mask?: MaskName;
  readonly maskImage?: Uint8Array;
  /** 8 by 8. */
  readonly face?: Raster;
  readonly width?: number;
  readonly height?: number;
}

export async function drawBanner(banner: Banner, typeset: Typeset): Promise<Surface> {
  const backdrop = await open(banner.backgroundImage);
  const stencil = await open(banner.maskImage);
  const isPlate = !banner.background && !backdrop;
  const mask = banner.mask ?? (isPlate && !stencil ? 'rounded' : 'none');
  const size = sizeOf(banner, stencil ? fitted(stencil) : MASKS[mask].size);
  const [width, height] = size;

  const image = new Surface(new Budget(), width, height);
  if (isPlate) drawPlate(image, stencil ? undefined : mask);
  if (banner.background) image.cover(readWash(banner.background)({ x: 0, y: 0, width, height }));
  if (backdrop) coverWith(image, backdrop);

  const usualRoom = MASKS[mask].room(width, height);
  const room = stencil ? roomIn(stencil, size, usualRoom) : usualRoom;
  await inscribe(image, banner, layOut(await typeset(banner.text), size, room, banner.face !== undefined));

  if (mask !== 'none') image.cut(SHAPES[mask](size));
  if (stencil) maskWith(image, stencil);
  return image;
}

/** An upload has limits of its own, so it does not count against the banner's pixels. */
const open = async (file?: Uint8Array): Promise<Surface | undefined> =>
  file && Surface.of(new Budget(), await decodeUpright(file));

/** Draws the text and the head. */
async function inscribe(image: Surface, banner: Banner, { text, scale, words, head }: Layout): Promise<void> {
  const texture = await open(banner.fillImage);
  // Heads and pictures in the text always keep their colours, and so do coloured letters unless a fill is given.
  const takesFill = ({ glyph, look }: Letter): boolean =>
    !glyph.isObject && Boolean(banner.fill || texture || look.color === undefined);
  const layer = (shows: (letter: Letter) => boolean): Promise<Surface> =>
    text.only(shows).draw(image.budget, text.ink, scale);
  const filled = await layer(takesFill);
  filled.cover(readWash(banner.fill || GOLD)({ ...words, x: 0, y: 0 }), { blend: 'source-in' });
  if (texture) coverWith(filled, texture, { blend: 'source-atop' });
  filled.paste(await layer((letter) => !takesFill(letter)), [0, 0]);

  // Whoever chose both colours has seen to the contrast.
  const edge = banner.background && banner.fill && !banner.backgroundImage ? 0 : Math.ceil(scale / 2);
  const drop = Math.ceil(scale * 0.6);
  emboss(image, await layer(() => true), words, edge, drop, brightnessOf(filled) < DARK ? PALE_EDGE : EDGE);
  image.paste(filled, [words.x, words.y]);
  if (banner.face) {
    const face = resized(Surface.of(image.budget, banner.face), head.width, head.height);
    emboss(image, face.part(), head, edge, drop, EDGE);
    image.paste(face, [head.x, head.y]);
  }
}

/** A side that is not given keeps the usual proportions. */
function sizeOf({ width, height }: Banner, [usualWidth, usualHeight]: readonly [number, number]): [number, number] {
  const scale = width ? width / usualWidth : height ? height / usualHeight : 1;
  const scaled = (side: number): number => Math.min(MAX_SIDE, Math.max(1, Math.round(side * scale)));
  return [width ?? scaled(usualWidth), height ?? scaled(usualHeight)];
}

/** The picture's proportions, with about as many pixels as a usual banner. */
function fitted({ width, height }: Surface): [number, number] {
  const scale = 512 / Math.sqrt(width * height);
  return [width * scale, height * scale];
}

/** The mean of what is not transparent, from 0 to 255. */
function brightnessOf({ raster: { data } }: Surface): number {
  let [light, weight] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3] ?? 0;
    light += alpha * (0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0));
    weight += alpha;
  }
  return light / weight;
}

/** Lays an edge and a shadow where a shape is about to go, so that it stands out from any ground. It uses the shape up. */
function emboss(
  image: Surface,
  shape: Surface,
  { x, y }: { x: number; y: number },
  edge: number,
  drop: number,
  color: Color,
): void {
  const silhouette = thickened(shape, edge);
  silhouette.cover(BLACK, { blend: 'source-in' });
  image.paste(silhouette, [x - edge + (edge > 0 ? 0 : drop), y - edge + drop], { strength: SHADOW });
  silhouette.cover(color, { blend: 'source-in' });
  if (edge > 0) image.paste(silhouette, [x - edge, y - edge]);
}
