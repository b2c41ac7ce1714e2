import type { Color } from 'culori';
import { toHex, toRgb } from '../colors.ts';
import { culori } from '../culori.ts';

type Point = readonly [number, number, number];

interface Space {
  fromRgb(rgb: Point): Point;
  toRgb(point: Point): Point;
  /** The last two coordinates are chroma and hue. Below this chroma a colour is grey, and has no hue of its own. */
  readonly greyBelow?: number;
}

const asColor = ([red, green, blue]: Point): Color => ({ mode: 'rgb', r: red / 255, g: green / 255, b: blue / 255 });

function asRgb(color: Color): Point {
  const { r, g, b } = culori().rgb(color);
  return [r * 255, g * 255, b * 255];
}

const RADIANS = Math.PI / 180;
/** Where D65 white lies in u'v'. culori's own LCh(uv) is relative to D50, and gives other gradients. */
const WHITE = { u: 0.19783, v: 0.46832 };
const KAPPA = 24389 / 27;

const luvLch: Space = {
  greyBelow: 0.05,
  fromRgb(rgb) {
    const { x, y, z } = culori().xyz65(asColor(rgb));
    const sum = x + 15 * y + 3 * z || 1;
    const lightness = y * KAPPA > 8 ? 116 * Math.cbrt(y) - 16 : y * KAPPA;
    const u = 13 * lightness * ((4 * x) / sum - WHITE.u);
    const v = 13 * lightness * ((9 * y) / sum - WHITE.v);
    return [lightness, Math.hypot(u, v), Math.atan2(v, u) / RADIANS];
  },
  toRgb([lightness, chroma, hue]) {
    if (lightness === 0) return [0, 0, 0];
    const u = (chroma * Math.cos(hue * RADIANS)) / (13 * lightness) + WHITE.u;
    const v = (chroma * Math.sin(hue * RADIANS)) / (13 * lightness) + WHITE.v;
    const y = lightness > 8 ? ((lightness + 16) / 116) ** 3 : lightness / KAPPA;
    return asRgb({ mode: 'xyz65', x: (y * 9 * u) / (4 * v), y, z: (y * (12 - 3 * u - 20 * v)) / (4 * v) });
  },
};

const cylinder = (mode: 'oklch' | 'lch65', greyBelow: number): Space => ({
  greyBelow,
  fromRgb(rgb) {
    const { l, c, h = 0 } = culori().converter(mode)(asColor(rgb));
    return [l, c, h];
  },
  toRgb: ([l, c, h]) => asRgb({ mode, l, c, h }),
});

const SPACES = {
  rgb: { fromRgb: (rgb) => rgb, toRgb: (rgb) => rgb },
  hsl: {
    // RGBirdflop gives a grey the hue of red here, and owners expect the same colours.
    greyBelow: 0,
    fromRgb(rgb) {
      const { l, s, h = 0 } = culori().hsl(asColor(rgb));
      return [l, s, h];
    },
    toRgb: ([l, s, h]) => asRgb({ mode: 'hsl', l, s, h }),
  },
  oklab: {
    fromRgb(rgb) {
      const { l, a, b } = culori().oklab(asColor(rgb));
      return [l, a, b];
    },
    toRgb: ([l, a, b]) => asRgb({ mode: 'oklab', l, a, b }),
  },
  oklch: cylinder('oklch', 0.0001),
  cielab: cylinder('lch65', 0.05),
  luvLch,
} satisfies Record<string, Space>;

export type ColorSpace = keyof typeof SPACES;
export const COLOR_SPACES = Object.keys(SPACES) as readonly ColorSpace[];

/** The hues to start and end at, by the shorter way round. */
function hueArc(from: Point, to: Point, greyBelow: number): [number, number] {
  const start = from[1] < greyBelow ? to[2] : from[2];
  const turn = to[1] < greyBelow ? 0 : to[2] - start;
  return [start, start + turn + (turn > 180 ? -360 : turn < -180 ? 360 : 0)];
}

/** The colour at each share, from 0 to 1, of the way between two colours. */
export function blend(name: ColorSpace, fromHex: string, toHexColor: string): (share: number) => string {
  const space: Space = SPACES[name];
  const from = space.fromRgb(toRgb(fromHex));
  const to = space.fromRgb(toRgb(toHexColor));
  const [start, end] = space.greyBelow === undefined ? [from[2], to[2]] : hueArc(from, to, space.greyBelow);
  const byte = (channel: number): number => Math.round(Math.min(255, Math.max(0, channel)));
  return (share) => {
    const between = (a: number, b: number): number => a + (b - a) * share;
    const [red, green, blue] = space.toRgb([between(from[0], to[0]), between(from[1], to[1]), between(start, end)]);
    return toHex(byte(red), byte(green), byte(blue));
  };
}
