import type { Glyph } from '../fonts/glyph.ts';
import { type Quad, SLANT, solid } from '../paint.ts';
import { pixelOf } from '../raster.ts';
import type { Look } from './letter.ts';
import type { Row } from './rows.ts';

const STRIKE_TOP = 3.5;
const UNDERLINE_TOP = 8;
const QUADS_A_BATCH = 512;

/** What a scene supplies where the text says nothing. */
export interface Pen {
  readonly color: string;
  readonly shadow: boolean;
}

/** A row, placed with the top left of its text at (x, y). */
export interface Writing {
  readonly row: Row;
  readonly x: number;
  readonly y: number;
  readonly pen: Pen;
}

/** In the game's order: all the shadows, then the letters. `frame` picks what obfuscated letters show. */
export function* quadsOf({ row: { letters, size }, x: left, y, pen }: Writing, frame: number): Generator<Quad[]> {
  const penColor = pixelOf(pen.color);
  let quads: Quad[] = [];
  for (const isShadow of [true, false]) {
    let x = left;
    let place = 0;
    for (const { glyph: own, disguises, look, advance, opensRun } of letters) {
      const glyph = disguises?.[shuffle(frame, y, place) % disguises.length] ?? own;
      const shift = isShadow ? glyph.offset * size : 0;
      const color = isShadow ? shadowOf(look, penColor, pen) : (look.color ?? penColor);
      if (color >>> 24 !== 0) {
        addInk(quads, glyph, look, x + shift, y + shift, size, color);
        const overhang = opensRun || place === 0 ? size : 0;
        const start = x + shift - overhang;
        const width = advance * size + overhang;
        if (look.strikethrough) quads.push(solid(start, y + shift + STRIKE_TOP * size, width, size, color));
        if (look.underlined) quads.push(solid(start, y + shift + UNDERLINE_TOP * size, width, size, color));
      }
      x += advance * size;
      place++;
      if (quads.length < QUADS_A_BATCH) continue;
      yield quads;
      quads = [];
    }
  }
  yield quads;
}

function addInk(
  quads: Quad[],
  { ink, offset, isObject }: Glyph,
  look: Look,
  x: number,
  y: number,
  size: number,
  color: number,
): void {
  if (!ink) return;
  const lean = look.italic && !isObject ? (1 - SLANT * ink.y) * size : undefined;
  const copies = look.bold && !isObject ? 2 : 1;
  for (let copy = 0; copy < copies; copy++) {
    const left = x + (ink.x + copy * offset) * size;
    quads.push({
      x: left,
      y: y + ink.y * size,
      width: ink.width * size,
      height: ink.height * size,
      color,
      image: ink.image,
      lean,
    });
  }
}

/** A quarter as bright. A shadow colour shows even where the scene has no shadows, as in a book. */
function shadowOf({ color, shadow }: Look, penColor: number, pen: Pen): number {
  return shadow ?? (pen.shadow ? (((color ?? penColor) & 0xfcfcfc) >> 2) | 0xff000000 : 0);
}

/** Looks random, but the same text always gives the same picture, and a letter agrees with its shadow. */
function shuffle(frame: number, y: number, place: number): number {
  const mixed = Math.imul(frame + 1, 0x9e3779b1) ^ Math.imul(y + 1, 0x85ebca6b) ^ Math.imul(place + 1, 0xc2b2ae35);
  return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> 12;
}
