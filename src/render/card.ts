import { createRaster, enlarge, paste, pixelOf, pixelsOf, type Raster } from './raster.ts';

const FILL = '#17141fff';
const FACE = 32;
const PADDING = 7;
const MIN_WIDTH = 150;

function fill(target: Raster, x: number, y: number, width: number, height: number, color: string): void {
  const block = createRaster(width, height);
  pixelsOf(block).fill(pixelOf(color));
  paste(target, block, x, y);
}

/** A plate with a face on the left and lines of text beside it, edged in `accent`. The lines are drawn at `scale` already. */
export function drawCard(face: Raster, lines: readonly Raster[], accent: string, scale: number): Raster {
  const gap = 2 * scale;
  const textHeight = lines.reduce((sum, { height }) => sum + height + gap, -gap);
  const left = (PADDING * 2 + FACE) * scale;
  const width = Math.max(MIN_WIDTH * scale, left + Math.max(...lines.map((line) => line.width)) + PADDING * scale);
  const height = Math.max(FACE * scale, textHeight) + PADDING * 2 * scale;

  const card = createRaster(width, height);
  // Two crossed boxes leave each corner cut by a pixel, as the game's frames are.
  for (const [inset, color] of [
    [0, accent],
    [scale, FILL],
  ] as const) {
    fill(card, inset + scale, inset, width - 2 * (inset + scale), height - 2 * inset, color);
    fill(card, inset, inset + scale, width - 2 * inset, height - 2 * (inset + scale), color);
  }

  const top = (height - FACE * scale) >> 1;
  fill(card, (PADDING + 1) * scale, top + scale, FACE * scale, FACE * scale, '#00000080');
  paste(card, enlarge(face, (FACE / face.width) * scale), PADDING * scale, top);
  let y = (height - textHeight) >> 1;
  for (const line of lines) {
    paste(card, line, left, y);
    y += line.height + gap;
  }
  return card;
}
