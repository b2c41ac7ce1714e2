// Adventure's colour arithmetic. It works in 32-bit floats, and doubles give other colours, so every step is rounded.
import { type Rgb, toHex, toRgb } from '../colors.ts';

/** The colour of character `index` out of `length`. */
export type Paint = (index: number, length: number) => string;

const f32 = Math.fround;
const BLACK: Rgb = [0, 0, 0];

const channel = (t: number, from: number, to: number): number => (f32(from + f32(t * (to - from))) + 0.5) | 0;

function mix(share: number, from: Rgb = BLACK, to: Rgb = BLACK): string {
  const t = Math.min(1, Math.max(0, share));
  return toHex(channel(t, from[0], to[0]), channel(t, from[1], to[1]), channel(t, from[2], to[2]));
}

/** A fraction of full brightness as a byte. */
export const toByte = (fraction: number): number => Math.trunc(f32(f32(fraction) * 255)) & 255;

export function gradientPaint(colors: readonly string[], phase = 0): Paint {
  const stops = colors.map(toRgb);
  if (phase < 0) stops.reverse();
  const gaps = stops.length - 1;
  const shift = (phase < 0 ? 1 + phase : phase) * gaps;
  return (index, length) => {
    const x = (length === 1 ? 0 : index * (gaps / (length - 1))) + shift;
    const low = Math.floor(x);
    return mix(f32(f32(x) - low), stops[low % stops.length], stops[Math.ceil(x) % stops.length]);
  };
}

export function rainbowPaint(phase = 0, reversed = false): Paint {
  return (index, length) => {
    const turn = (f32((reversed ? length - 1 - index : index) / length) + phase / 10) % 1;
    const sixths = f32(f32(turn < 0 ? turn + 1 : turn) * 6);
    const sixth = Math.floor(sixths);
    const left = f32(1 - (sixths - sixth));
    const falling = toByte(left);
    const rising = toByte(1 - left);
    if (sixth === 0) return toHex(255, rising, 0);
    if (sixth === 1) return toHex(falling, 255, 0);
    if (sixth === 2) return toHex(0, 255, rising);
    if (sixth === 3) return toHex(0, falling, 255);
    return sixth === 4 ? toHex(rising, 0, 255) : toHex(255, 0, falling);
  };
}

/** The one colour that lies `phase` of the way along the stops. */
export function transitionColor(colors: readonly string[], phase: number): string {
  const stops = colors.map(toRgb);
  if (phase < 0) stops.reverse();
  const gaps = stops.length - 1;
  const along = phase < 0 ? f32(1 + f32(phase)) : f32(phase);
  for (let stop = 1; stop <= gaps; stop++) {
    const reached = f32(stop * f32(1 / gaps));
    if (reached < along) continue;
    const t = f32(1 + f32(f32(along - reached) * gaps));
    return phase < 0 ? mix(f32(1 - t), stops[stop], stops[stop - 1]) : mix(t, stops[stop - 1], stops[stop]);
  }
  return mix(0, stops[0]);
}
