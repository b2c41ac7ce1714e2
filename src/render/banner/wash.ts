import { Refusal } from '../../text/refusal.ts';
import { COLOR_WORDS, type Color, colorOf, rgba } from '../drawing/color.ts';
import { MOST_COLORS, type Paint, stopsOf } from '../drawing/gradient.ts';
import type { Box } from '../raster.ts';

/** A colour or a gradient that is not yet tied to a place. It gives the paint for a box. */
export type Wash = (box: Box) => Paint;

/** As in CSS: clockwise from upwards. A phrase comes before any that it begins with. */
const DIRECTIONS = new Map([
  ['horizontal', 90],
  ['vertical', 180],
  ['diagonal', 135],
  ['to top right', 45],
  ['to bottom right', 135],
  ['to bottom left', 225],
  ['to top left', 315],
  ['to top', 0],
  ['to right', 90],
  ['to bottom', 180],
  ['to left', 270],
]);
const FILLERS = new Set(['linear', 'gradient', 'circle', 'ellipse', 'to', 'and', 'from', 'at', 'center']);
const PHRASES = [...COLOR_WORDS, ...DIRECTIONS.keys()].filter((words) => words.includes(' '));
const RGB = /rgba?\( *(\d+)[, ]+(\d+)[, ]+(\d+)(?:[, /]+(\d*\.?\d+)(%?))? *\)/;
const WORD = new RegExp(String.raw`${RGB.source}|${PHRASES.join('|')}|-?[\d.]+(?:%|°|deg\b)|[^\s,:;()<>-]+`, 'g');

/** `gold`, `red, blue`, `vertical #f80 #80f`, `45deg red 20% blue`, `radial white black`, or the same as CSS has it. */
export function readWash(typed: string): Wash {
  const colors: Color[] = [];
  const places: (number | undefined)[] = [];
  let degrees = 90;
  let isRadial = false;
  for (const word of typed.toLowerCase().match(WORD) ?? []) {
    if (word === 'radial') isRadial = true;
    else if (/^[\d.]+%$/.test(word) && colors.length > 0) places[colors.length - 1] = Number.parseFloat(word) / 100;
    else if (/^-?\d[\d.]*(°|deg)$|^\d{1,2}$/.test(word)) degrees = Number.parseFloat(word);
    else if (DIRECTIONS.has(word)) degrees = DIRECTIONS.get(word) ?? degrees;
    else if (!FILLERS.has(word)) colors.push(rgbOf(word) ?? colorOf(word));
  }
  const [first] = colors;
  if (!first) throw new Refusal('Name a colour like gold or #ffaa00, or several for a gradient: red, blue.');
  if (colors.length > MOST_COLORS) throw new Refusal(`A gradient takes at most ${MOST_COLORS} colours.`);
  if (colors.length === 1) return () => first;
  const stops = stopsOf(colors, spread(places, colors.length));

  return ({ x, y, width, height }) => {
    const [middleX, middleY] = [x + width / 2, y + height / 2];
    if (isRadial)
      return { kind: 'radial', stops, center: [middleX, middleY], radii: [width / Math.SQRT2, height / Math.SQRT2] };
    const [across, down] = [Math.sin((degrees * Math.PI) / 180), -Math.cos((degrees * Math.PI) / 180)];
    const half = (Math.abs(width * across) + Math.abs(height * down)) / 2;
    const [from, to] = [
      [middleX - across * half, middleY - down * half],
      [middleX + across * half, middleY + down * half],
    ] as const;
    return { kind: 'linear', stops, from, to };
  };
}

/** `rgb(255, 170, 0)`, `rgba(255, 170, 0, 0.5)` or `rgb(255 170 0 / 50%)`. */
function rgbOf(word: string): Color | undefined {
  const [found, red, green, blue, alpha = 1, percent] = RGB.exec(word) ?? [];
  const opacity = Number(alpha) / (percent ? 100 : 1);
  return found ? rgba(Number(red), Number(green), Number(blue), 255 * opacity) : undefined;
}

/** Percentages for all the colours: those without one lie evenly between those that have one. */
function spread(places: readonly (number | undefined)[], length: number): number[] {
  const known = Array.from({ length }, (_, at) => places[at] ?? (at === 0 ? 0 : at === length - 1 ? 1 : undefined));
  return known.map((place, at) => {
    const before = known.findLastIndex((each, index) => index <= at && each !== undefined);
    const after = known.findIndex((each, index) => index >= at && each !== undefined);
    const [low = 0, high = 1] = [known[before], known[after]];
    return 100 * (place ?? low + ((high - low) * (at - before)) / (after - before));
  });
}
