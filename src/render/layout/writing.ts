import type { Style } from '../../text/run.ts';
import type { Glyph } from '../fonts/glyph.ts';
import { type Quad, SLANT } from '../paint.ts';
import { pixelOf } from '../raster.ts';
import type { Row } from './rows.ts';

const STRIKE_TOP = 3.5;
const UNDERLINE_TOP = 8;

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
export function* quadsOf(writing: Writing, frame: number): Generator<Quad> {
  yield* layer(writing, frame, true);
  yield* layer(writing, frame, false);
}

function* layer(
  { row: { letters, size }, x: left, y: top, pen }: Writing,
  frame: number,
  isShadow: boolean,
): Generator<Quad> {
  let next = left;
  let style: Style | undefined;
  let color = 0;
  let place = 0;
  for (const letter of letters) {
    if (letter.style !== style) {
      style = letter.style;
      color = isShadow ? shadowOf(style, pen) : pixelOf(style.color ?? pen.color);
    }
    const { ink, offset, isObject } = disguised(letter.disguises, frame, top, place) ?? letter.glyph;
    const shift = isShadow ? offset * size : 0;
    const x = next + shift;
    const y = top + shift;
    const overhang = letter.opensRun || place === 0 ? size : 0;
    next += letter.advance * size;
    place++;
    if (color >>> 24 === 0) continue;

    if (ink) {
      const lean = style.italic && !isObject ? (1 - SLANT * ink.y) * size : undefined;
      const { image, width, height } = ink;
      const quad = {
        x: x + ink.x * size,
        y: y + ink.y * size,
        width: width * size,
        height: height * size,
        color,
        image,
        lean,
      };
      yield quad;
      if (style.bold && !isObject) yield { ...quad, x: quad.x + offset * size };
    }
    const width = letter.advance * size + overhang;
    if (style.strikethrough) yield line(x - overhang, y + STRIKE_TOP * size, width, size, color);
    if (style.underlined) yield line(x - overhang, y + UNDERLINE_TOP * size, width, size, color);
  }
}

function line(x: number, y: number, width: number, height: number, color: number): Quad {
  return { x, y, width, height, color, image: undefined, lean: undefined };
}

/** A quarter as bright. A shadow colour shows even where the scene has no shadows, as in a book. */
function shadowOf({ color, shadow }: Style, pen: Pen): number {
  if (shadow) return pixelOf(shadow);
  return pen.shadow ? (((pixelOf(color ?? pen.color) & 0xfcfcfc) >> 2) | 0xff000000) >>> 0 : 0;
}

/** Looks random, but the same text always gives the same picture, and a letter agrees with its shadow. */
function disguised(
  disguises: readonly Glyph[] | undefined,
  frame: number,
  top: number,
  place: number,
): Glyph | undefined {
  if (!disguises) return undefined;
  let mixed = Math.imul(frame + 1, 0x9e3779b1) ^ Math.imul(top + 1, 0x85ebca6b) ^ Math.imul(place + 1, 0xc2b2ae35);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return disguises[(mixed >>> 12) % disguises.length];
}
