import type { Run } from '../../text/run.ts';
import { Budget } from '../drawing/budget.ts';
import type { Typeset } from '../drawing/game-text.ts';
import { coverWith, maskWith, resized } from '../drawing/resize.ts';
import { Surface } from '../drawing/surface.ts';
import { decodeUpright } from '../drawing/upright.ts';
import type { Letter } from '../layout/letter.ts';
import { MAX_SIDE, pixelsOf, type Raster } from '../raster.ts';
import { brightnessOf, DARK_EDGE, darkAmong, emboss, paleEdgeOn } from './edges.ts';
import { type Layout, layOut, roomIn } from './layout.ts';
import { MASKS, type MaskName } from './masks.ts';
import { drawPlate, SHAPES } from './plate.ts';
import { readWash } from './wash.ts';

const GOLD = 'vertical #fffbe0 #ffd95a 45% #ff9a2e';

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
  // There are only a few, so each can have a budget of its own.
  const layer = (shows: (letter: Letter) => boolean): Promise<Surface> =>
    text.only(shows).draw(new Budget(), text.ink, scale);
  const filled = await layer(takesFill);
  filled.cover(readWash(banner.fill || GOLD)({ ...words, x: 0, y: 0 }), { blend: 'source-in' });
  if (texture) coverWith(filled, texture, { blend: 'source-atop' });
  const fillBrightness = brightnessOf(pixelsOf(filled.raster));
  filled.paste(await layer((letter) => !takesFill(letter)), [0, 0]);

  const dark = darkAmong(
    text.letters.filter(({ glyph }) => !glyph.isObject),
    (letter) => (takesFill(letter) ? fillBrightness : brightnessOf([letter.look.color ?? 0])),
  );
  const [full, drop] = [Math.ceil(scale / 2), Math.ceil(scale * 0.6)];
  // Whoever chose both colours has seen to the contrast.
  const edge = { color: DARK_EDGE, width: banner.background && banner.fill && !banner.backgroundImage ? 0 : full };
  const paleEdge = dark.size > 0 && paleEdgeOn(image, edge.width, full);
  emboss(image, await layer((letter) => !dark.has(letter)), words, edge, drop);
  if (paleEdge) emboss(image, await layer((letter) => dark.has(letter)), words, paleEdge, drop);
  image.paste(filled, [words.x, words.y]);
  if (banner.face) {
    const face = resized(Surface.of(image.budget, banner.face), head.width, head.height);
    emboss(image, face.part(), head, edge, drop);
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
