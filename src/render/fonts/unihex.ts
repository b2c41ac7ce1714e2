import { z } from 'zod';
import { Pace } from '../pace.ts';
import type { Cache } from '../packs/cache.ts';
import { LARGEST_FILE, type PackStack } from '../packs/stack.ts';
import { openZip } from '../packs/zip.ts';
import { createRaster, pixelsOf } from '../raster.ts';
import { inkedPart, inkOf, type Provider } from './glyph.ts';

const ROWS = 16;
const NEWLINE = 0x0a;
const COLON = 0x3a;

const character = z
  .string()
  .min(1)
  .transform((text) => text.codePointAt(0) ?? 0);

export const unihexEntry = z.object({
  type: z.literal('unihex'),
  hex_file: z.string(),
  size_overrides: z.array(z.object({ from: character, to: character, left: z.int(), right: z.int() })).default([]),
});

/** `CODE:HEX` lines, and where each character's digits start. */
export interface HexFile {
  readonly text: Buffer;
  readonly starts: ReadonlyMap<number, number>;
}

export function unihex(entry: z.infer<typeof unihexEntry>, stack: PackStack, files: Cache<HexFile>): Provider {
  return async (code) => {
    const file = await files.get(entry.hex_file, () => stack.load(entry.hex_file, '', readHexFile));
    const start = file?.starts.get(code);
    if (!file || start === undefined) return undefined;
    const [digits] = /^(?:[0-9a-f]{32}){1,4}/i.exec(file.text.toString('latin1', start, start + 128)) ?? [];
    if (!digits) return undefined;

    const bits = Buffer.from(digits, 'hex');
    const image = createRaster((bits.length * 8) / ROWS, ROWS);
    const pixels = pixelsOf(image);
    for (let at = 0; at < pixels.length; at++) pixels[at] = (bits[at >> 3] ?? 0) & (128 >> (at & 7)) ? 0xffffffff : 0;

    const cell = { x: 0, y: 0, width: image.width, height: ROWS };
    const inked = await inkedPart(image, cell);
    // The game counts a blank glyph as one column wider than it is.
    const trimmed = inked ? { left: inked.x, right: inked.x + inked.width - 1 } : { left: 0, right: image.width };
    const { left, right } = entry.size_overrides.find(({ from, to }) => from <= code && code <= to) ?? trimmed;
    const advance = Math.floor((right - left + 1) / 2) + 1;
    const x = Math.max(left, trimmed.left);
    const width = Math.min(right, trimmed.right) - x + 1;
    if (!inked || width <= 0) return { advance, offset: 0.5 };
    return { advance, offset: 0.5, ink: inkOf(image, cell, { ...inked, x, width }, -left / 2, 0, 0.5) };
  };
}

async function readHexFile(bytes: Buffer): Promise<HexFile> {
  const zip = await openZip({ length: bytes.length, slice: async (start, end) => bytes.subarray(start, end) });
  let text = Buffer.alloc(0);
  for (const name of zip.names) {
    const part = name.endsWith('.hex') && (await zip.read(name, LARGEST_FILE - text.length));
    if (part) text = Buffer.concat([text, part, Buffer.of(NEWLINE)]);
  }
  const starts = new Map<number, number>();
  const pace = new Pace();
  for (let line = 0, colon = text.indexOf(COLON); colon >= 0; colon = text.indexOf(COLON, line)) {
    starts.set(Number.parseInt(text.toString('latin1', line, colon).trim(), 16), colon + 1);
    line = text.indexOf(NEWLINE, colon) + 1;
    if (pace.due) await pace.rest();
  }
  return { text, starts };
}
