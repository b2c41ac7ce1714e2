import { COLOR_NAMES, parseColor } from './colors.ts';
import { culori } from './culori.ts';
import { didYouMean } from './hint.ts';

/** Hex, one of the game's names, or else one of CSS's, such as `orange` or `Hot_Pink`. */
export function anyColor(word: string): string | undefined {
  const name = word.toLowerCase().replace(/[ _-]/g, '');
  return parseColor(word) ?? (Object.hasOwn(culori().colorsNamed, name) ? culori().formatHex(name) : undefined);
}

export const colorHint = (word: string): string =>
  didYouMean(word, [...COLOR_NAMES, ...Object.keys(culori().colorsNamed)]);
