import type { CanvasGradient, SKRSContext2D } from '@napi-rs/canvas';
import { Refusal } from '../../text/refusal.ts';
import { type Color, hexOf } from './color.ts';

/** Measured from the top left corner of an image, so the middle of its first pixel is (0.5, 0.5). */
export type Point = readonly [x: number, y: number];

/** What happens past a gradient's ends. Without one, the end colours go on. */
export type Cycle = 'repeat' | 'reflect';

interface Ramp {
  /** Each colour with its place, rising from 0 to 1. */
  readonly stops: readonly (readonly [place: number, color: Color])[];
  readonly cycle?: Cycle;
}

interface Linear extends Ramp {
  readonly kind: 'linear';
  readonly from: Point;
  readonly to: Point;
}

interface Radial extends Ramp {
  readonly kind: 'radial';
  readonly center: Point;
  readonly radii: Point;
  /** Where the first colour is. The centre unless given. */
  readonly focus?: Point;
}

export type Gradient = Linear | Radial;
export type Paint = Color | Gradient;

export const MOST_COLORS = 256;
const MOST_STOPS = 16_384;
/** A focus on the rim or outside it would leave part of the plane with no colour. */
const FARTHEST_FOCUS = 0.99;

/** Spreads colours evenly, or at `fractions`: percentages, or parts of 1 if none is above 1. */
export function stopsOf(colors: readonly Color[], fractions?: readonly number[]): Ramp['stops'] {
  if (colors.length < 2 || colors.length > MOST_COLORS) {
    throw new Refusal(`A gradient takes from 2 to ${MOST_COLORS} colours, not ${colors.length}.`);
  }
  if (!fractions) return colors.map((color, index) => [index / (colors.length - 1), color]);
  if (fractions.length !== colors.length) {
    throw new Refusal(`There are ${colors.length} colours but ${fractions.length} fractions. Give one for each.`);
  }
  if (fractions.some((fraction, index) => fraction < (fractions[index - 1] ?? 0) || fraction > 100)) {
    throw new Refusal('Fractions must rise from 0 to 100, like 0, 30 and 100.');
  }
  const whole = fractions.some((fraction) => fraction > 1) ? 100 : 1;
  return colors.map((color, index) => [(fractions[index] ?? 0) / whole, color]);
}

export function moved(paint: Paint, [across, down]: Point): Paint {
  const move = ([x, y]: Point): Point => [x + across, y + down];
  if (paint.kind === 'linear') return { ...paint, from: move(paint.from), to: move(paint.to) };
  if (paint.kind === 'radial') return { ...paint, center: move(paint.center), focus: paint.focus && move(paint.focus) };
  return paint;
}

/** How many times as tall as wide a paint is. The canvas has only round gradients, so it is stretched by this. */
export const stretchOf = (paint: Paint): number => (paint.kind === 'radial' ? paint.radii[1] / paint.radii[0] : 1);

/** The paint as the canvas takes it, before its stretch. `reach` is the farthest from (0, 0) that it will be used. */
export function styleOf(paint: Paint, context: SKRSContext2D, reach: number): string | CanvasGradient {
  if (paint.kind === 'color') return hexOf(paint);
  return paint.kind === 'linear' ? linear(paint, context, reach) : radial(paint, context, reach);
}

function linear(ramp: Linear, context: SKRSContext2D, reach: number): CanvasGradient {
  const [x, y] = ramp.from;
  const [across, down] = [ramp.to[0] - x, ramp.to[1] - y];
  const spare = ramp.cycle ? Math.ceil((reach + Math.hypot(x, y)) / Math.hypot(across, down)) : 0;
  const along = (turns: number): Point => [x + across * turns, y + down * turns];
  return withStops(context.createLinearGradient(...along(-spare), ...along(spare + 1)), ramp, -spare, spare + 1);
}

function radial(ramp: Radial, context: SKRSContext2D, reach: number): CanvasGradient {
  const [radius] = ramp.radii;
  const stretch = stretchOf(ramp);
  const [x, y] = ramp.center;
  const [focusX, focusY] = ramp.focus ?? ramp.center;
  const wanted = Math.hypot(focusX - x, (focusY - y) / stretch);
  const share = Math.min(1, (radius * FARTHEST_FOCUS) / wanted);
  const [across, down] = [(focusX - x) * share, ((focusY - y) / stretch) * share];
  const farthest = (reach + Math.hypot(x, y)) / Math.min(1, stretch) + radius;
  const turns = ramp.cycle ? Math.ceil(farthest / (radius - wanted * share)) : 1;
  const along = (turn: number): Point => [x + across * (1 - turn), y / stretch + down * (1 - turn)];
  return withStops(context.createRadialGradient(...along(0), 0, ...along(turns), radius * turns), ramp, 0, turns);
}

/** The canvas cannot repeat a gradient, so every turn from `first` up to `end` is written out. */
function withStops(gradient: CanvasGradient, { stops, cycle }: Ramp, first: number, end: number): CanvasGradient {
  if ((end - first) * stops.length > MOST_STOPS) {
    throw new Refusal('That gradient repeats too often for this image. Make it longer, or use fewer colours.');
  }
  const forwards = stops.map(([place, color]) => [place, hexOf(color)] as const);
  // Each turn holds its end colours out to its ends, and does not fade into the next turn.
  forwards.unshift(...forwards.slice(0, 1).flatMap(([place, hex]) => (place > 0 ? [[0, hex] as const] : [])));
  forwards.push(...forwards.slice(-1).flatMap(([place, hex]) => (place < 1 ? [[1, hex] as const] : [])));
  const backwards = forwards.map(([place, hex]) => [1 - place, hex] as const).reverse();
  for (let turn = first; turn < end; turn++) {
    for (const [place, hex] of cycle === 'reflect' && turn % 2 !== 0 ? backwards : forwards) {
      gradient.addColorStop((turn - first + place) / (end - first), hex);
    }
  }
  return gradient;
}
