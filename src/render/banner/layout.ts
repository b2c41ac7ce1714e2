import { Refusal } from '../../text/refusal.ts';
import { GameText } from '../drawing/game-text.ts';
import type { Point } from '../drawing/gradient.ts';
import type { Surface } from '../drawing/surface.ts';
import type { Paragraph } from '../layout/typesetter.ts';
import type { Box } from '../raster.ts';

const FACE = 8;
const PITCH = 11;
/** Letters are at most this share of the banner's height, so that a short word does not shout. */
const TALLEST_LETTER = 0.42;
/** A text takes another line only if that makes its letters this much larger. */
const WORTH_A_LINE = 1.3;

export interface Layout {
  readonly text: GameText;
  readonly scale: number;
  /** Around the ink of the text. */
  readonly words: Box;
  /** It has no size if there is no head. */
  readonly head: Box;
}

/** Centres the text, as large as `room` allows, with the head beside it or, on a squarish banner, above it. */
export function layOut(
  paragraphs: readonly Paragraph[],
  [width, height]: Point,
  room: Point,
  hasHead: boolean,
): Layout {
  const isStacked = width < height * 1.5;
  const [across, down] = room;
  const wanted = isStacked ? Math.min(across, down) * 0.56 : Math.min(down * 0.82, across * 0.3);
  const side = hasHead ? Math.max(1, Math.floor(wanted / FACE)) * FACE : 0;
  const gap = Math.round(side / (isStacked ? 4 : 3.5));
  const free: Point = isStacked ? [across, down - side - gap] : [across - side - gap, down];
  const { text, scale } = fit(paragraphs, free, (height * TALLEST_LETTER) / 7, isStacked || !hasHead);

  const size = { width: text.ink.width * scale, height: text.ink.height * scale };
  const start = (whole: number, part: number): number => Math.round((whole - part) / 2);
  const x = start(width, isStacked ? side : side + gap + size.width);
  const y = start(height, isStacked ? side + gap + size.height : side);
  const words = isStacked
    ? { x: start(width, size.width), y: y + side + gap }
    : { x: x + side + gap, y: start(height, size.height) };
  return { text, scale, words: { ...words, ...size }, head: { x, y, width: side, height: side } };
}

/** As much of the room as has its corners inside the opaque part of a mask stretched over the banner, or else all of it. */
export function roomIn(mask: Surface, [width, height]: Point, [across, down]: Point): Point {
  const isInside = (x: number, y: number): boolean =>
    mask.pixel((mask.width * (1 + x / width)) >> 1, (mask.height * (1 + y / height)) >> 1).alpha > 127;
  for (let share = 1; share > 0.3; share -= 0.05) {
    const [x, y] = [across * share, down * share];
    if (isInside(-x, -y) && isInside(x, -y) && isInside(-x, y) && isInside(x, y)) return [x, y];
  }
  return [across, down];
}

function fit(
  paragraphs: readonly Paragraph[],
  [across, down]: Point,
  largest: number,
  centred: boolean,
): Pick<Layout, 'text' | 'scale'> {
  const set = (width?: number): Pick<Layout, 'text' | 'scale'> => {
    const text = new GameText(paragraphs, { width, centred, pitch: PITCH });
    return { text, scale: Math.floor(Math.min(Math.max(1, largest), across / text.ink.width, down / text.ink.height)) };
  };
  let best = set();
  const full = best.text.width;
  for (let width = full * 0.9; width >= longestWord(paragraphs); width *= 0.9) {
    const next = set(width);
    // Among breaks into as many lines, the narrowest is the most even.
    if (next.scale >= best.scale * (next.text.height > best.text.height ? WORTH_A_LINE : 1)) best = next;
  }
  if (best.scale < 1) best = set(across);
  if (best.scale < 1) throw new Refusal('That text does not fit. Shorten it, or give a larger width and height.');
  return best;
}

function longestWord(paragraphs: readonly Paragraph[]): number {
  let longest = 1;
  for (const { letters } of paragraphs) {
    let word = 0;
    for (const { character, advance } of letters) {
      word = character === ' ' ? 0 : word + advance;
      longest = Math.max(longest, word);
    }
  }
  return longest;
}
