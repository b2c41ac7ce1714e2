import { z } from 'zod';
import { Pace } from '../pace.ts';
import type { Cache } from '../packs/cache.ts';
import { LARGEST_FILE, type PackStack } from '../packs/stack.ts';
import { openZip } from '../packs/zip.ts';
import { createRaster, pixelsOf } from '../raster.ts';
import { CODE_POINTS, inkedPart, inkOf, type Provider } from './glyph.ts';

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

/** `CODE:HEX` lines, and for each character where its digits start, or 0. */
export interface HexFile {
  readonly text: Buffer;
  readonly starts: Int32Array;
}

export function unihex(entry: z.infer<typeof unihexEntry>, stack: PackStack, files: Cache<HexFile>): Provider {
  return async (code) => {
    const file = await files.get(entry.hex_file, () => stack.load(entry.hex_file, '', readHexFile));
    const start = file?.starts[code];
    if (!file || !start) return undefined;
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
  const parts: Buffer[] = [];
  let room = LARGEST_FILE;
  for (const name of zip.names) {
    const part = name.endsWith('.hex') && (await zip.read(name, room));
    if (!part) continue;
    parts.push(part);
    room -= part.length;
  }
  // There is nearly always just one, and copying its megabytes would hold up the event loop.
  const text = (parts.length === 1 && parts[0]) || Buffer.concat(parts.flatMap((part) => [part, Buffer.of(NEWLINE)]));
  const starts = new Int32Array(CODE_POINTS);
  const pace = new Pace(64);
  for (let line = 0, colon = text.indexOf(COLON); colon >= 0; colon = text.indexOf(COLON, line)) {
    starts[Number.parseInt(text.toString('utf8', line, colon), 16)] = colon + 1;
    line = text.indexOf(NEWLINE, colon) + 1 || text.length;
    if (pace.due) await pace.rest();
  }
  return { text, starts };
}
