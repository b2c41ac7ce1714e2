import type { Paragraph } from '../layout/typesetter.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';

export interface SceneOptions {
  /** Where `plain`, `chat` and `tooltip` wrap, in game pixels. Chat wraps at 320, the others not at all. */
  readonly width?: number;
  /** Marks a chat message with the grey bar of one that no player sent. */
  readonly system?: boolean;
}

/** A place in the game where text appears. */
export interface Scene {
  readonly label: string;
  readonly description: string;
  /** Seen against the landscape, which ends where the player's screen does. Such a scene is centred on x = 0. */
  readonly outdoors?: true;
  /** The mouse can rest on its text. */
  readonly hovers?: true;
  /** Returns the box that the picture shows. The picture grows if anything is drawn outside it. */
  draw(text: readonly Paragraph[], sketch: Sketch, options: SceneOptions): Box | Promise<Box>;
}

/** In game pixels, for a window of 1920 by 1080 at the default GUI scale. */
export const SCREEN_WIDTH = 480;

/** The first `most` lines, with a note if that cuts any off. `place` starts a sentence: "A sign". */
export function firstLines<T>(lines: readonly T[], most: number, place: string, sketch: Sketch): T[] {
  const lost = lines.length - most;
  if (lost > 0)
    sketch.note(`${place} shows ${countLines(most)}, so the last ${lost === 1 ? 'one is' : `${lost} are`} cut off.`);
  return lines.slice(0, most);
}

const countLines = (count: number): string => (count === 1 ? 'one line' : `${count} lines`);

/** A box centred on x = 0 that holds text `width` wide, with a margin where the screen has room for one. */
export function centred(width: number, least: number, y: number, height: number): Box {
  const half = Math.ceil(Math.min(SCREEN_WIDTH, Math.max(least, width + 24)) / 2);
  return { x: -half, y, width: half * 2, height };
}
