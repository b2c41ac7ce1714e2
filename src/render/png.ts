import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';
import { inBands } from './pace.ts';
import { crop, enlarge, type Raster } from './raster.ts';
import { RunLengthStream } from './run-length.ts';

export const PNG_SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const RGBA = 6;
/** Each row starts with the number of its filter. With this one, bytes are differences from the row above. */
const FROM_ABOVE = 2;
/** Up to this size, a quick file is better than a smaller one. */
const SMALL_FILE = 64 * 1024;
const TOP_BITS = 0x80808080 | 0;
const END = chunk('IEND', new Uint8Array(0));

/** An exact PNG, `times` as large as the raster. */
export async function encodePng(raster: Raster, times = 1): Promise<Buffer> {
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, RGBA, 0, 0, 0]);
  header.writeUInt32BE(raster.width * times, 0);
  header.writeUInt32BE(raster.height * times, 4);
  const packed = (await packAsRuns(raster, times)) ?? (await packWithZlib(raster, times));
  return Buffer.concat([PNG_SIGNATURE, chunk('IHDR', header), chunk('IDAT', packed), END]);
}

/** Pixel art is long runs of the same difference from the row above. Gives up on a picture that is not. */
async function packAsRuns(raster: Raster, times: number): Promise<Buffer | undefined> {
  const { width, height, data } = raster;
  const pixels = new Int32Array(data.buffer, data.byteOffset, width * height);
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const stream = new RunLengthStream();
  const isWorthIt = await inBands(raster, (top, bottom) => {
    for (let y = top; y < bottom; y++) {
      const start = y * width * 4;
      const isRepeat = y > 0 && bytes.compare(bytes, start - width * 4, start, start, start + width * 4) === 0;
      if (!isRepeat) packRow(stream, pixels, y * width, width, times);
      for (let copy = isRepeat ? 0 : 1; copy < times; copy++) {
        stream.addByte(FROM_ABOVE);
        stream.addPixels(0, width * times);
      }
    }
    return stream.length < SMALL_FILE + bottom * width * times ** 2;
  });
  return isWorthIt ? stream.end() : undefined;
}

function packRow(stream: RunLengthStream, pixels: Int32Array, start: number, width: number, times: number): void {
  stream.addByte(FROM_ABOVE);
  let change = 0;
  let since = start;
  for (let at = start; at < start + width; at++) {
    const next = difference(pixels[at] ?? 0, start === 0 ? 0 : (pixels[at - width] ?? 0));
    if (next === change) continue;
    stream.addPixels(change, (at - since) * times);
    change = next;
    since = at;
  }
  stream.addPixels(change, (start + width - since) * times);
}

/** Subtracts all four bytes at once, with no borrowing between them. */
function difference(pixel: number, above: number): number {
  return ((pixel | TOP_BITS) - (above & ~TOP_BITS)) ^ ((pixel ^ ~above) & TOP_BITS);
}

async function packWithZlib(raster: Raster, times: number): Promise<Buffer> {
  const length = raster.width * times * 4;
  const rows = new Uint8Array((length + 1) * raster.height * times);
  await inBands({ width: raster.width * times ** 2, height: raster.height }, (top, bottom) => {
    const { data, height } = enlarge(crop(raster, 0, top, raster.width, bottom - top), times);
    for (let y = 0; y < height; y++)
      rows.set(data.subarray(y * length, (y + 1) * length), (top * times + y) * (length + 1) + 1);
  });
  return promisify(deflate)(rows, { level: 4 });
}

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(body, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}
