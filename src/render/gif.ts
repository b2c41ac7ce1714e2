// The canvas's GIF encoder holds up the event loop for as long as a frame takes, and has no say over its palette.
import { Compressor } from './lzw.ts';
import { indexColors } from './palette.ts';
import type { Raster } from './raster.ts';

/** Browsers slow anything quicker down to a tenth of a second. */
const SHORTEST_DELAY = 2;
const LOOP_FOR_EVER = Buffer.from('\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00', 'latin1');
const CLEAR_AFTER_SHOWING = 2 << 2;

const word = (value: number): number[] => [value & 255, value >> 8];

/** A looping GIF. Each frame has its own palette, and exact colours if that can hold them. */
export async function encodeGif(frames: AsyncIterable<Raster> | Iterable<Raster>, delayMs: number): Promise<Buffer> {
  const delay = Math.min(0xffff, Math.max(SHORTEST_DELAY, Math.round(delayMs / 10)));
  const parts: Uint8Array[] = [];
  const compressor = new Compressor();
  for await (const frame of frames) {
    const size = [...word(frame.width), ...word(frame.height)];
    if (parts.length === 0) parts.push(Buffer.from('GIF89a'), Buffer.from([...size, 0x70, 0, 0]), LOOP_FOR_EVER);

    const { palette, indices } = await indexColors(frame);
    const bits = Math.max(2, Math.ceil(Math.log2(palette.length)));
    const colors = Buffer.alloc(3 << bits);
    for (const [place, pixel] of palette.entries()) colors.writeUIntLE(pixel & 0xffffff, place * 3, 3);
    const clear = palette.indexOf(0);
    parts.push(
      Buffer.from([0x21, 0xf9, 4, CLEAR_AFTER_SHOWING | (clear < 0 ? 0 : 1), ...word(delay), Math.max(0, clear), 0]),
      Buffer.from([0x2c, 0, 0, 0, 0, ...size, 0x80 | (bits - 1)]),
      colors,
      Buffer.of(bits),
      inBlocks(await compressor.compress(indices, bits)),
    );
  }
  return Buffer.concat([...parts, Buffer.of(0x3b)]);
}

/** Pieces of at most 255 bytes, each after its length, and then an empty one. */
function inBlocks(data: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(data.length + Math.ceil(data.length / 255) + 1);
  for (let from = 0, to = 0; from < data.length; from += 255, to += 256) {
    const piece = data.subarray(from, from + 255);
    blocks[to] = piece.length;
    blocks.set(piece, to + 1);
  }
  return blocks;
}
