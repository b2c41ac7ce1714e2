import { z } from 'zod';
import type { PackStack } from '../packs/stack.ts';
import { BASELINE, type Glyph, inkedPart, inkOf, type Provider } from './glyph.ts';

/** The game cannot place a larger cell on its glyph textures. */
const LARGEST_CELL = 256;

export const bitmapEntry = z.object({
  type: z.literal('bitmap'),
  file: z.string(),
  chars: z.array(z.string()).min(1),
  ascent: z.number(),
  height: z.number().default(8),
});

export function bitmap({ file, chars, ascent, height }: z.infer<typeof bitmapEntry>, stack: PackStack): Provider {
  const columns = [...(chars[0] ?? '')].length;
  const places = new Map<number, number>();
  chars.forEach((row, line) => {
    [...row].forEach((character, column) => {
      if (character !== '\0') places.set(character.codePointAt(0) ?? 0, line * columns + column);
    });
  });

  async function glyphAt(place: number): Promise<Glyph | undefined> {
    const sheet = await stack.texture(file);
    if (!sheet) return undefined;
    const size = { width: Math.floor(sheet.width / columns), height: Math.floor(sheet.height / chars.length) };
    if (size.width === 0 || size.height === 0) return undefined;
    const cell = { x: (place % columns) * size.width, y: Math.floor(place / columns) * size.height, ...size };
    const part = await inkedPart(sheet, cell);
    const scale = height / cell.height;
    // Truncated, not rounded: packs step backwards with a negative height, and count on this.
    const advance = Math.trunc(0.5 + (part ? part.x + part.width : 0) * scale) + 1;
    if (!part || height <= 0) return { advance, offset: 1 };
    if (Math.max(cell.width, cell.height) > LARGEST_CELL) {
      stack.warn(`The glyphs of ${file} are over ${LARGEST_CELL} pixels a side, which the game cannot show.`);
      return undefined;
    }
    return { advance, offset: 1, ink: inkOf(sheet, cell, part, 0, BASELINE - ascent, scale) };
  }

  return (code) => {
    const place = places.get(code);
    return place === undefined ? undefined : glyphAt(place);
  };
}
