// A canvas would premultiply alpha and apply colour profiles. The game does neither, and skins and font sheets rely on it.
import { createInflate } from 'node:zlib';
import { inBands } from './pace.ts';
import { PNG_SIGNATURE } from './png.ts';
import { createRaster, type Raster } from './raster.ts';

/** Samples a pixel, by PNG colour type: grey, RGB, palette, grey and alpha, RGBA. */
const CHANNELS = [1, undefined, 3, 1, 2, undefined, 4];
const INDEXED = 3;

/** Where a pass over the picture starts and how it steps: x, y, across, down. */
type Pass = readonly [number, number, number, number];
const WHOLE: readonly Pass[] = [[0, 0, 1, 1]];
const INTERLACED: readonly Pass[] = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Reads a PNG whose declared size has been checked. Throws if it is damaged. */
export async function decodePng(file: Buffer): Promise<Raster> {
  const raster = createRaster(file.readUInt32BE(16), file.readUInt32BE(20));
  const [depth = 0, colorType = 0, , , interlaced] = file.subarray(24, 29);
  const channels = CHANNELS[colorType];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('unknown pixel format');
  const chunks = readChunks(file);
  const copyPixel = pixelCopier(depth, channels, colorType === INDEXED ? chunks('PLTE') : undefined, chunks('tRNS'));

  const passes = (interlaced ? INTERLACED : WHOLE)
    .map(([x, y, across, down]) => {
      const width = Math.ceil((raster.width - x) / across);
      const height = Math.ceil((raster.height - y) / down);
      return { x, y, across, down, width, height, stride: Math.ceil((width * channels * depth) / 8) + 1 };
    })
    .filter(({ width, height }) => width > 0 && height > 0);
  let rows = await inflate(
    chunks('IDAT'),
    passes.reduce((sum, { stride, height }) => sum + stride * height, 0),
  );

  for (const pass of passes) {
    let above: Uint8Array = new Uint8Array(pass.stride);
    await inBands(pass, (top, bottom) => {
      for (let y = top; y < bottom; y++) {
        const row = rows.subarray(y * pass.stride + 1, (y + 1) * pass.stride);
        unfilter(rows[y * pass.stride] ?? 0, row, above, Math.ceil((channels * depth) / 8));
        const start = (pass.y + y * pass.down) * raster.width + pass.x;
        for (let x = 0; x < pass.width; x++) copyPixel(row, x, raster.data, (start + x * pass.across) * 4);
        above = row;
      }
    });
    rows = rows.subarray(pass.stride * pass.height);
  }
  return raster;
}

/** Gives all the data of one type of chunk. Checksums are ignored, as in the game. */
export function readChunks(file: Buffer): (type: string) => Buffer {
  const found: { type: string; body: Buffer }[] = [];
  for (let at = PNG_SIGNATURE.length; at + 12 <= file.length; at += file.readUInt32BE(at) + 12) {
    const type = file.toString('latin1', at + 4, at + 8);
    if (!/^[a-z]{4}$/i.test(type)) break;
    found.push({ type, body: file.subarray(at + 8, at + 8 + file.readUInt32BE(at)) });
  }
  return (wanted) => Buffer.concat(found.filter(({ type }) => type === wanted).map(({ body }) => body));
}

/** Stops at the size that the header promised, however much more the data holds. */
async function inflate(packed: Buffer, size: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(size);
  let filled = 0;
  for await (const piece of createInflate({ chunkSize: 256 * 1024 }).end(packed) as AsyncIterable<Buffer>) {
    bytes.set(piece.subarray(0, size - filled), filled);
    filled += piece.length;
    if (filled >= size) return bytes;
  }
  throw new Error('too few pixels');
}

function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter > 4) throw new Error('unknown filter');
  for (let at = 0; filter > 0 && at < row.length; at++) {
    const left = at < step ? 0 : (row[at - step] ?? 0);
    const up = above[at] ?? 0;
    let guess = filter === 1 ? left : up;
    if (filter === 3) guess = (left + up) >> 1;
    if (filter === 4) guess = paeth(left, up, at < step ? 0 : (above[at - step] ?? 0));
    row[at] = (row[at] ?? 0) + guess;
  }
}

function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}

type CopyPixel = (row: Uint8Array, x: number, to: Uint8ClampedArray, at: number) => void;

/** `clear` is the tRNS chunk: an alpha for each palette entry, or else the one colour that is transparent. */
function pixelCopier(depth: number, channels: number, palette: Buffer | undefined, clear: Buffer): CopyPixel {
  const most = 2 ** depth - 1;
  const toByte = 255 / most;
  const sample = (row: Uint8Array, index: number): number => {
    if (depth === 16) return ((row[index * 2] ?? 0) << 8) | (row[index * 2 + 1] ?? 0);
    return ((row[(index * depth) >> 3] ?? 0) >> (8 - depth - ((index * depth) & 7))) & most;
  };
  if (palette) {
    return (row, x, to, at) => {
      const place = sample(row, x);
      for (let channel = 0; channel < 3; channel++) to[at + channel] = palette[place * 3 + channel] ?? 0;
      to[at + 3] = clear[place] ?? 255;
    };
  }
  const hasAlpha = channels % 2 === 0;
  return (row, x, to, at) => {
    let isClear = clear.length === channels * 2;
    for (let channel = 0; channel < 3; channel++) {
      const source = channels < 3 ? 0 : channel;
      const value = sample(row, x * channels + source);
      isClear &&= value === clear.readUInt16BE(source * 2);
      to[at + channel] = value * toByte;
    }
    if (hasAlpha) to[at + 3] = sample(row, (x + 1) * channels - 1) * toByte;
    else to[at + 3] = isClear ? 0 : 255;
  };
}
