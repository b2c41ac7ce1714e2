import { decodeImage } from '../decode.ts';
import { readChunks } from '../decode-png.ts';
import { PNG_SIGNATURE } from '../png.ts';
import { createRaster, pixelsOf, type Raster } from '../raster.ts';

const ORIENTATION_TAG = 0x0112;

/** Somebody's picture, turned as its EXIF data says. The canvas does that for a JPEG or a WebP as it decodes. */
export async function decodeUpright(bytes: Uint8Array): Promise<Raster> {
  const raster = await decodeImage(bytes);
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const orientation = file.subarray(0, 8).equals(PNG_SIGNATURE) ? orientationIn(readChunks(file)('eXIf')) : 1;
  return orientation >= 2 && orientation <= 8 ? turned(raster, orientation) : raster;
}

function orientationIn(chunk: Buffer): number {
  const exif = new DataView(chunk.buffer, chunk.byteOffset, chunk.length);
  if (exif.byteLength < 8) return 1;
  const isLittle = exif.getUint8(0) === 'I'.charCodeAt(0);
  for (let at = exif.getUint32(4, isLittle) + 2; at + 12 <= exif.byteLength; at += 12) {
    if (exif.getUint16(at, isLittle) === ORIENTATION_TAG) return exif.getUint16(at + 8, isLittle);
  }
  return 1;
}

function turned(source: Raster, orientation: number): Raster {
  const { width, height } = source;
  const swaps = orientation >= 5;
  const [flipsX, flipsY] = [[2, 3, 7, 8].includes(orientation), [3, 4, 6, 7].includes(orientation)];
  const result = swaps ? createRaster(height, width) : createRaster(width, height);
  const [from, to] = [pixelsOf(source), pixelsOf(result)];
  for (let y = 0; y < height; y++) {
    const row = (flipsY ? height - 1 - y : y) * width;
    for (let x = 0; x < width; x++)
      to[swaps ? x * height + y : y * width + x] = from[row + (flipsX ? width - 1 - x : x)] ?? 0;
  }
  return result;
}
