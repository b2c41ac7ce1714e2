import type { Settings } from './options.ts';
import { colorSteps, reachingEnds, type Stop } from './stops.ts';

/** Characters that share a colour. A trimmed blank has none. */
export interface Segment {
  readonly text: string;
  readonly color?: string;
  readonly shadow?: string;
}

/** One picture of the text, as each kind of format needs it. */
export interface Coloring {
  /** For the formats that write every colour. */
  readonly segments: readonly Segment[];
  /** For MiniMessage, which blends by itself. They reach both ends. */
  readonly stops: readonly Stop[];
  /** Set when the whole text has one colour, which is then written once. */
  readonly solid?: string;
}

export function stillColoring({ text, stops, shadowStops, space, colorLength, trimSpaces }: Settings): Coloring {
  const pieces = text.match(new RegExp(`.{1,${colorLength}}`, 'gsu')) ?? [];
  const colors = colorSteps(stops, pieces.length, space);
  const shadows = shadowStops && colorSteps(shadowStops, pieces.length, space);
  return {
    segments: pieces.map((piece, index) => ({
      text: piece,
      color: trimSpaces && piece.trim() === '' ? undefined : colors[index],
      shadow: shadows?.[index],
    })),
    stops: reachingEnds(stops),
    solid: stops.length === 1 ? stops[0]?.hex : undefined,
  };
}

/** The frames of a gradient that slides along the text or, when `whole`, that colours all of it at once. */
export function movingColoring(
  settings: Settings,
  still: Coloring,
  steps: number,
  whole: boolean,
): (frame: number) => Coloring {
  const colors = colorSteps(settings.stops, steps, settings.space);
  const last = steps - 1;
  const colorAt = (index: number): string => {
    // Back and forth between the ends. The sine is RGBirdflop's, and decides which way an index of a half is rounded.
    const share = last === 0 ? 0 : (2 * Math.asin(Math.sin(index * (Math.PI / (2 * last))))) / Math.PI;
    return colors[Math.round(Math.abs(share * last))] ?? '';
  };
  return (frame) => {
    let index = frame;
    return {
      segments: still.segments.map((segment) =>
        segment.color === undefined
          ? segment
          : { text: segment.text, color: colorAt(whole ? frame : index++), shadow: segment.shadow },
      ),
      stops: still.stops.map(({ pos }, stop) => ({
        hex: colorAt((frame + stop * (steps / still.stops.length)) % steps),
        pos,
      })),
      solid: whole ? colorAt(frame) : still.solid,
    };
  };
}
