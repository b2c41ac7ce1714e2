import type { Run } from '../../text/run.ts';
import { joinLines, mergeRuns } from '../../text/runs.ts';
import type { Raster } from '../raster.ts';

const EIGHT = [0, 1, 2, 3, 4, 5, 6, 7];

function colorAt({ data }: Raster, x: number, y: number): string {
  const at = (y * 8 + x) * 4;
  return `#${Buffer.from(data.subarray(at, at + 3)).toString('hex')}`;
}

/** Eight lines of eight blocks, for chat, lore or a hologram. */
function blocks(face: Raster): Run[] {
  return joinLines(EIGHT.map((y) => EIGHT.map((x) => ({ text: '█', color: colorAt(face, x, y) }))));
}

/**
 * One character's width of text, for players who have the Chat Head Font pack. U+F001 to U+F008 are one dot each, in
 * rows 1 to 8, and advance by 2. U+F102 steps back to the same column, and U+F101 to the next.
 */
function glyphs(face: Raster): Run[] {
  const stepBack = (x: number, y: number): string => (y < 7 ? '\uf102' : x < 7 ? '\uf101' : '');
  const dot = (x: number, y: number): Run => ({
    text: String.fromCharCode(0xf001 + y) + stepBack(x, y),
    color: colorAt(face, x, y),
  });
  return mergeRuns(EIGHT.flatMap((x) => EIGHT.map((y) => dot(x, y))));
}

/** The ways to spell a face in coloured text. */
export const FACE_TEXTS = { blocks, glyphs } satisfies Record<string, (face: Raster) => Run[]>;
