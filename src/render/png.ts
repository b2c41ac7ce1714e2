import { promisify } from 'node:util';
import { crc32, deflate, deflateSync } from 'node:zlib';
import { inBands } from './pace.ts';
import { indexColors } from './palette.ts';
import type { Raster } from './raster.ts';

export const PNG_SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');
const INDEXED = 3;
const RGBA = 6;
/** Up to this many bytes, deflating takes less time than a trip to the thread pool. */
const SMALL = 128 * 1024;

/** An exact PNG: a palette image where the colours allow, which is a quarter as much to deflate. */
export async function encodePng(raster: Raster): Promise<Buffer> {
  const indexed = await indexColors(raster, 1);
  const rows = indexed?.indices ?? (await rgbaRows(raster));
  const packed = rows.length <= SMALL ? deflateSync(rows, { level: 1 }) : await promisify(deflate)(rows, { level: 4 });
  return Buffer.concat([
    PNG_SIGNATURE,
    chunk('IHDR', header(raster, indexed ? INDEXED : RGBA)),
    ...(indexed ? paletteChunks(indexed.palette) : []),
    chunk('IDAT', packed),
    chunk('IEND', new Uint8Array(0)),
  ]);
}

/** Each row follows a zero, which names PNG's filter "none". */
async function rgbaRows(raster: Raster): Promise<Uint8Array> {
  const length = raster.width * 4;
  const rows = new Uint8Array((length + 1) * raster.height);
  await inBands(raster, (top, bottom) => {
    for (let y = top; y < bottom; y++)
      rows.set(raster.data.subarray(y * length, (y + 1) * length), y * (length + 1) + 1);
  });
  return rows;
}

function header({ width, height }: Raster, colorType: number): Buffer {
  const bytes = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, colorType, 0, 0, 0]);
  bytes.writeUInt32BE(width, 0);
  bytes.writeUInt32BE(height, 4);
  return bytes;
}

function paletteChunks(palette: readonly number[]): Buffer[] {
  const colors = Buffer.allocUnsafe(palette.length * 3);
  const alphas = Buffer.allocUnsafe(palette.length);
  palette.forEach((pixel, place) => {
    colors.writeUIntLE(pixel & 0xffffff, place * 3, 3);
    alphas[place] = pixel >>> 24;
  });
  return [chunk('PLTE', colors), chunk('tRNS', alphas)];
}

function chunk(type: string, body: Uint8Array): Buffer {
  const bytes = Buffer.allocUnsafe(body.length + 12);
  bytes.writeUInt32BE(body.length, 0);
  bytes.write(type, 4, 'latin1');
  bytes.set(body, 8);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), body.length + 8);
  return bytes;
}
