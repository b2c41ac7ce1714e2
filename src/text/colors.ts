/** The game's sixteen colours, in the order of their codes `0` to `f`. */
export const NAMED_COLORS = {
  black: '#000000',
  dark_blue: '#0000aa',
  dark_green: '#00aa00',
  dark_aqua: '#00aaaa',
  dark_red: '#aa0000',
  dark_purple: '#aa00aa',
  gold: '#ffaa00',
  gray: '#aaaaaa',
  dark_gray: '#555555',
  blue: '#5555ff',
  green: '#55ff55',
  aqua: '#55ffff',
  red: '#ff5555',
  light_purple: '#ff55ff',
  yellow: '#ffff55',
  white: '#ffffff',
} as const;

export type ColorName = keyof typeof NAMED_COLORS;
export type Rgb = readonly [red: number, green: number, blue: number];

export const COLOR_NAMES = Object.keys(NAMED_COLORS) as readonly ColorName[];

const NAME_OF = new Map<string, ColorName>(COLOR_NAMES.map((name) => [NAMED_COLORS[name], name]));
const BY_NAME = new Map<string, string>([
  ...Object.entries(NAMED_COLORS),
  ['grey', NAMED_COLORS.gray],
  ['dark_grey', NAMED_COLORS.dark_gray],
]);
const BY_LETTERS = new Map([...BY_NAME].map(([name, hex]) => [name.replace('_', ''), hex]));

/** The colour with exactly this name. */
export const namedColor = (name: string): string | undefined => BY_NAME.get(name);

/** The name of exactly this colour. */
export const nameOfColor = (hex: string): ColorName | undefined => NAME_OF.get(hex);

/** A colour as people write it: `gold`, `Dark Red`, `#FFAA00`, `ffaa00`, or `#fa0` as in CSS. */
export function parseColor(word: string): string | undefined {
  const lower = word.trim().toLowerCase();
  const digits = /^#?([0-9a-f]{6}|[0-9a-f]{3})$/.exec(lower)?.[1];
  if (digits === undefined) return BY_LETTERS.get(lower.replace(/[ _-]/g, ''));
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`;
}

/** The low four bits of a digit's code are its value, and those of a letter's are 9 short, in either case. */
const digitOf = (code: number): number => (code & 15) + (code >> 6) * 9;

/** The value of the two hex digits at a place. */
export const byteAt = (hex: string, at: number): number =>
  digitOf(hex.charCodeAt(at)) * 16 + digitOf(hex.charCodeAt(at + 1));

export const toRgb = (hex: string): Rgb => [byteAt(hex, 1), byteAt(hex, 3), byteAt(hex, 5)];

/** Two hex digits for a whole number from 0 to 255. */
export const hexByte = (byte: number): string => byte.toString(16).padStart(2, '0');

const HASH = 0x23;

export function toHex(red: number, green: number, blue: number): string {
  // Gradients call this for each letter, and one call makes less garbage than joining pairs of digits.
  const digit = (value: number): number => '0123456789abcdef'.charCodeAt(value & 15);
  return String.fromCharCode(
    HASH,
    digit(red >> 4),
    digit(red),
    digit(green >> 4),
    digit(green),
    digit(blue >> 4),
    digit(blue),
  );
}

/** Hue (in turns), saturation and value, each from 0 to 1. */
function toHsv(hex: string): readonly [number, number, number] {
  const [red, green, blue] = toRgb(hex);
  const most = Math.max(red, green, blue);
  const spread = most - Math.min(red, green, blue);
  // So faint a tint would otherwise count for as much as a full hue, and turn a grey blue.
  if (spread < 24) return [0, 0, most / 255];
  const sixths =
    most === red ? (green - blue) / spread : most === green ? 2 + (blue - red) / spread : 4 + (red - green) / spread;
  return [(sixths / 6 + 1) % 1, spread / most, most / 255];
}

const NAMED_HSV = COLOR_NAMES.map((name) => ({ name, hsv: toHsv(NAMED_COLORS[name]) }));

/** Nearest in HSV with hue counting triple, which is how Paper picks a colour for an old client. */
export function nearestNamedColor(hex: string): ColorName {
  const [hue, saturation, value] = toHsv(hex);
  let best: ColorName = 'white';
  let least = Number.POSITIVE_INFINITY;
  for (const { name, hsv } of NAMED_HSV) {
    const turn = Math.abs(hue - hsv[0]);
    const distance = (3 * Math.min(turn, 1 - turn)) ** 2 + (saturation - hsv[1]) ** 2 + (value - hsv[2]) ** 2;
    if (distance < least) [best, least] = [name, distance];
  }
  return best;
}
