// The stretches that many patterns share, and what their values mean.

import type { Point } from '../../render/drawing/gradient.ts';
import type { Surface, Turn } from '../../render/drawing/surface.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Values } from '../grammar/pattern.ts';
import type { Session } from '../session.ts';

export const AND = '[( and|,)]';
export const IMAGE = '[(image|img)] %image:image%';
export const XY = '%number:x%,[ ]%number:y%';
export const AT = '[at [location] %-number:x%,[ ]%-number:y%]';
export const ENDS = `(from [location] ${XY} to [location] %number:toX%,[ ]%number:toY%|between locations ${XY} and %number:toX%,[ ]%number:toY%)`;
export const FORMAT = '[with ([(format|file)] type|[file] format) %-text:format%]';
export const STORE = '[[and] (store|save) [([the] result|it)] (in|to) [variable] %-variable:result%]';
export const ROTATION =
  'with rotation %-number:degrees% degree[s] [angle] [using origin location %-number:originX%,[ ]%-number:originY%]';

/** Two measures in either order. */
function both<A extends string, B extends string>(
  a: A,
  b: B,
): `(${A}${typeof AND} [with] ${B}|${B}${typeof AND} [with] ${A})` {
  return `(${a}${AND} [with] ${b}|${b}${AND} [with] ${a})`;
}

export const SIZE = both('width %number:width%', 'height %number:height%');
export const ARCS = both('width %number:arcWidth%', 'height %number:arcHeight%');
export const RADII = both('horizontal radius %number:across%', 'vertical radius %number:down%');
export const PERCENTS = both('width %number:width% [percent]', 'height %number:height% [percent]');

/** A script's pixels count from 1. This is the top left corner of the pixel. */
export const corner = (x = 1, y = 1): Point => [x - 1, y - 1];

export const middle = (x: number, y: number): Point => [x - 0.5, y - 0.5];

export function turnOf({ degrees, originX, originY }: Values<typeof ROTATION>, location: Point): Turn | undefined {
  return degrees ? { degrees, about: originX === undefined ? location : corner(originX, originY) } : undefined;
}

/** The column and row of a pixel, from 0. */
export function pixelIn({ width, height }: Surface, x: number, y: number): Point {
  const [column, row] = corner(Math.round(x), Math.round(y));
  if (column >= 0 && column < width && row >= 0 && row < height) return [column, row];
  throw new Refusal(`The pixel ${x}, ${y} is outside the image, which runs from 1, 1 to ${width}, ${height}.`);
}

export function aboveZero(value: number, what: string): number {
  if (value > 0) return value;
  throw new Refusal(`The ${what} must be above 0, not ${value}.`);
}

type Target = Values<typeof IMAGE | typeof STORE>;

/** Changes the image itself, or a copy if the result is to be stored. */
export async function edit({ image, result }: Target, change: (image: Surface) => unknown): Promise<void> {
  const target = result ? image.part() : image;
  await change(target);
  await result?.set(target);
}

/** Makes it `the image`, and stores it if that is asked for. */
export function receive(image: Surface, { result }: Values<typeof STORE>, session: Session): void | Promise<void> {
  session.lastImage = image;
  return result?.set(image);
}
