import { COLOR_NAMES, hexByte, parseColor, toHex, toRgb } from '../../text/colors.ts';
import { didYouMean } from '../../text/hint.ts';
import { Refusal } from '../../text/refusal.ts';
import { shorten } from '../../text/shorten.ts';

/** Each channel runs from 0 to 255. Alpha keeps its fraction, so that an opacity reads back as it was set. */
export interface Color {
  readonly kind: 'color';
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}

/** Skript's names beyond the game's sixteen. */
const MORE_NAMES = new Map([
  ['light red', '#ff5555'],
  ['light green', '#55ff55'],
  ['lime', '#55ff55'],
  ['lime green', '#55ff55'],
  ['light blue', '#55ffff'],
  ['light cyan', '#55ffff'],
  ['light aqua', '#55ffff'],
  ['turquoise', '#55ffff'],
  ['cyan', '#00aaaa'],
  ['dark cyan', '#00aaaa'],
  ['light yellow', '#ffff55'],
  ['orange', '#ffaa00'],
  ['purple', '#aa00aa'],
  ['magenta', '#ff55ff'],
  ['pink', '#f38baa'],
  ['brown', '#835432'],
  ['indigo', '#4b3fd1'],
  ['silver', '#aaaaaa'],
  ['light gray', '#aaaaaa'],
  ['light grey', '#aaaaaa'],
  ['transparent', '#00000000'],
]);

export const COLOR_WORDS = [
  ...COLOR_NAMES.map((name) => name.replace('_', ' ')),
  'grey',
  'dark grey',
  ...MORE_NAMES.keys(),
];

const clamp = (channel: number): number => Math.min(255, Math.max(0, channel));

export function rgba(red: number, green: number, blue: number, alpha = 255): Color {
  const whole = (channel: number): number => Math.round(clamp(channel));
  return { kind: 'color', red: whole(red), green: whole(green), blue: whole(blue), alpha: clamp(alpha) };
}

export const WHITE = rgba(255, 255, 255);
export const BLACK = rgba(0, 0, 0);
export const CLEAR = rgba(0, 0, 0, 0);

/** A name, or hex with or without alpha. Older Skript doubles the `#`. */
export function colorOf(word: string): Color {
  const typed = word.trim().toLowerCase().replace(/^##/, '#');
  const written = MORE_NAMES.get(typed.replace('_', ' ')) ?? typed;
  const [, opaque = written, alpha = 'ff'] = /^(#?[0-9a-f]{6})([0-9a-f]{2})$/.exec(written) ?? [];
  const hex = parseColor(opaque);
  if (hex) return rgba(...toRgb(hex), Number.parseInt(alpha, 16));
  throw notAColor(word);
}

export function notAColor(word: string, example = '#ffaa00'): Refusal {
  const advice = didYouMean(word.trim(), COLOR_WORDS) || ` Write a name like gold, or hex like ${example}.`;
  return new Refusal(`"${shorten(word, 40)}" is not a colour.${advice}`);
}

export const withOpacity = ({ red, green, blue }: Color, percent: number): Color =>
  rgba(red, green, blue, (percent * 255) / 100);

/** `#rrggbbaa`. */
export const hexOf = ({ red, green, blue, alpha }: Color): string =>
  toHex(red, green, blue) + hexByte(Math.round(alpha));

export const toPixel = ({ red, green, blue, alpha }: Color): number =>
  ((Math.round(alpha) << 24) | (blue << 16) | (green << 8) | red) >>> 0;

/** Whether no channel of two pixels, alpha included, differs by more than `percent` of 255. */
export function areSimilar(a: number, b: number, percent: number): boolean {
  if (a === b) return true;
  for (let shift = 0; shift < 32; shift += 8) {
    if (Math.abs(((a >>> shift) & 255) - ((b >>> shift) & 255)) * 100 > percent * 255) return false;
  }
  return true;
}
