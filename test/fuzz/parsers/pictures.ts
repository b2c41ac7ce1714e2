// Picture files. Herald reads a PNG whole, and of the others the header that says how large they are.
import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { decodeImage } from '../../../src/render/decode.ts';
import { decodeUpright } from '../../../src/render/drawing/upright.ts';
import { encodeGif } from '../../../src/render/gif.ts';
import { encodePng } from '../../../src/render/png.ts';
import { rasterOf } from '../../../src/render/raster.ts';
import { bytes, type Parser } from '../harness.ts';

const MAX_SIDE = 64;
/** An orientation of 6, in both byte orders. */
const EXIF = [
  '4d4d002a00000008000101120003000000010006000000000000',
  '49492a0008000000010012010300010000000600000000000000',
].map((hex) => Buffer.from(hex, 'hex'));

const raster = rasterOf(['r.r.', '.rr.'], { r: '#ff0000' });
export const png = await encodePng(raster);

function onCanvas(color, type, quality) {
  const canvas = createCanvas(4, 2);
  Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 4, 2);
  return canvas.encodeSync(type, quality);
}

/** Without the colour profile, which is most of a small file, so that the damage falls on what Herald reads. */
function bare(file) {
  const name = file.indexOf('ICC_PROFILE');
  return Buffer.concat([file.subarray(0, name - 4), file.subarray(name - 2 + file.readUInt16BE(name - 2))]);
}

/** The picture's own chunk alone, which is the simple form of a WebP. */
function simple(file, kind) {
  const chunk = file.subarray(file.indexOf(kind));
  const header = Buffer.from('RIFF....WEBP');
  header.writeUInt32LE(chunk.length + 4, 4);
  return Buffer.concat([header, chunk]);
}

function pngWith(exif) {
  const chunk = Buffer.concat([Buffer.from('....eXIf'), exif, Buffer.alloc(4)]);
  chunk.writeUInt32BE(exif.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return Buffer.concat([png.subarray(0, 33), chunk, png.subarray(33)]);
}

/** A header that Herald reads otherwise than the decoder does would let a picture of any size through. */
async function decodeSmall(file) {
  const { width, height } = await decodeImage(file, { maxSide: MAX_SIDE });
  if (Math.max(width, height) > MAX_SIDE) throw new Error('A picture over the limit was decoded.');
}

const jpeg = bare(onCanvas('#ff0000', 'jpeg', 50));
const turnedJpeg = Buffer.concat([
  jpeg.subarray(0, 2),
  Buffer.from('\xff\xe1\0\x22Exif\0\0', 'latin1'),
  EXIF[0],
  jpeg.subarray(2),
]);
const webps = [
  onCanvas('#ff000080', 'webp', 50),
  simple(onCanvas('#ff0000', 'webp', 50), 'VP8 '),
  simple(onCanvas('#ff0000', 'webp', 100), 'VP8L'),
];

export const PICTURES: Record<string, Parser> = {
  PNG: bytes([png], decodeSmall),
  JPEG: bytes([jpeg, turnedJpeg], decodeSmall),
  GIF: bytes([await encodeGif([raster], 0), await encodeGif([raster, raster], 50)], decodeSmall),
  WebP: bytes(webps, decodeSmall),
  EXIF: bytes(EXIF, (exif) => decodeUpright(pngWith(exif))),
  'the chunks around EXIF': bytes([pngWith(EXIF[0])], decodeUpright),
};
