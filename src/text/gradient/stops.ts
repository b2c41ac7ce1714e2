import { anyColor, colorHint } from '../css-colors.ts';
import { Refusal } from '../refusal.ts';
import { blend, type ColorSpace } from './spaces.ts';

/** A colour, and where it stands from 0 to 100. */
export interface Stop {
  readonly hex: string;
  readonly pos: number;
}

/** Stops without a position are spread evenly between those that have one. */
export type GivenStop = string | { readonly hex: string; readonly pos?: number };

const MOST_STOPS = 256;
const WORD = /(?:#|(?<=[ @])-(?=\d+\b))?[\p{L}\p{N}_][\p{L}\p{N}_.%]*/gu;
const POSITION = /^(?:(?:100|[1-9]?\d)(?:\.\d+)?|-\d+|[\d.]+%)$/;

/** Six-digit hex keeps its spelling. */
function checkColor(word: unknown): string {
  const given = String(word);
  const hex = /^#[0-9a-f]{6}$/i.test(given) ? given : anyColor(given);
  if (hex) return hex;
  const hint = colorHint(given) || ' Use hex such as #ffaa00, or a name such as gold.';
  throw new Refusal(`"${given.slice(0, 40)}" is not a colour.${hint}`);
}

function checkPosition(pos: number | undefined): number | undefined {
  if (pos === undefined || (typeof pos === 'number' && pos >= 0 && pos <= 100)) return pos;
  throw new Refusal(`A colour's position must be a number from 0 to 100, not ${pos}.`);
}

/** The next colour's words: one, or those of a name such as `dark red` or `light sky blue`. */
function takeColor(words: string[]): string {
  const count = [1, 2, 3].find((some) => anyColor(words.slice(0, some).join(' '))) ?? 1;
  return words.splice(0, count).join(' ');
}

/** Colours as people list them: `red to blue`, `ff0000, 00ff00 30%, #00f`, `gold@20 dark red@80`, `&#f00 → &#00f`. */
export function parseStops(list: string): GivenStop[] {
  const words = [...(list.match(WORD) ?? [])].filter((word) => word !== 'to');
  const stops: GivenStop[] = [];
  while (words.length > 0) {
    const hex = takeColor(words);
    stops.push(POSITION.test(words[0] ?? '') ? { hex, pos: Number.parseFloat(words.shift() ?? '') } : { hex });
  }
  return stops;
}

/** Checked, placed and sorted. `disperse` ignores the positions given, and keeps three decimals as RGBirdflop does. */
export function settleStops(given: readonly GivenStop[], disperse: boolean): Stop[] {
  if (!Array.isArray(given) || given.length === 0 || given.length > MOST_STOPS) {
    throw new Refusal(`A gradient takes a list of 1 to ${MOST_STOPS} colours, such as #ff0000 #0000ff.`);
  }
  const stops = given.map((stop: GivenStop) => (typeof stop === 'string' ? { hex: stop } : stop));
  const fixed = stops.map((stop, index) => {
    const pos = disperse ? undefined : checkPosition(stop?.pos);
    return pos ?? (index === 0 ? 0 : index === stops.length - 1 ? 100 : undefined);
  });
  const place = (index: number): number => {
    const before = fixed.findLastIndex((pos, at) => at <= index && pos !== undefined);
    const after = fixed.findIndex((pos, at) => at >= index && pos !== undefined);
    const [from = 0, to = 0] = [fixed[before], fixed[after]];
    const pos = before === after ? from : from + ((to - from) / (after - before)) * (index - before);
    return disperse ? Number(pos.toFixed(3)) : pos;
  };
  return stops.map((stop, index) => ({ hex: checkColor(stop?.hex), pos: place(index) })).sort((a, b) => a.pos - b.pos);
}

/** Exactly, as RGBirdflop asks it: 33.333 is not a third of the way. */
export const areEven = (stops: readonly Stop[]): boolean =>
  stops.every(({ pos }, index) => Math.abs(pos - (100 * index) / (stops.length - 1)) < 1e-9);

/** With the end colours repeated at 0 and 100 where the stops fall short of them. */
export function reachingEnds(stops: readonly Stop[]): Stop[] {
  const [first, last] = [stops[0], stops.at(-1)];
  return [
    ...(first && first.pos > 0 ? [{ ...first, pos: 0 }] : []),
    ...stops,
    ...(last && last.pos < 100 ? [{ ...last, pos: 100 }] : []),
  ];
}

export const neighbours = (stops: readonly Stop[]): [Stop, Stop][] =>
  stops.slice(1).map((to, index) => [stops[index] ?? to, to]);

/** `count` colours along the stops, in upper case. Each stop snaps to a whole step, so its own colour appears. */
export function colorSteps(stops: readonly Stop[], count: number, space: ColorSpace): string[] {
  const colors = [stops[0]?.hex ?? ''];
  for (const [from, to] of neighbours(reachingEnds(stops))) {
    const [start = 0, end = 0] = [from, to].map(({ pos }) => Math.round((pos / 100) * (count - 1)));
    if (start === end) continue;
    const colorAt = blend(space, from.hex, to.hex);
    for (let step = start === 0 ? 0 : start + 1; step <= end; step++)
      colors[step] = colorAt((step - start) / (end - start));
  }
  return colors.map((hex) => hex.toUpperCase());
}
