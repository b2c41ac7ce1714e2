import { Refusal } from '../text/refusal.ts';
import { loadCanvas } from './canvas.ts';
import { decodePng } from './decode-png.ts';
import { inBands } from './pace.ts';
import { createRaster, MAX_SIDE, type Raster } from './raster.ts';

type Size = readonly [width: number, height: number];

interface Format {
  readonly name: string;
  /** Matches the first bytes, read as Latin-1. */
  readonly start: RegExp;
  readonly size: (file: Buffer) => Size;
  readonly decode: (file: Buffer) => Promise<Raster>;
}

const FORMATS: readonly Format[] = [
  { name: 'PNG', start: /^\x89PNG.{8}IHDR/s, size: pngSize, decode: decodePng },
  { name: 'JPEG', start: /^\xff\xd8\xff/, size: jpegSize, decode: decodeOnCanvas },
  { name: 'GIF', start: /^GIF8[79]a/, size: gifSize, decode: decodeOnCanvas },
  { name: 'WebP', start: /^RIFF.{4}WEBP/s, size: webpSize, decode: decodeOnCanvas },
];

/** Reads a PNG, JPEG, GIF or WebP, known by its content. Its declared size is checked before anything is decoded. */
export async function decodeImage(
  bytes: Uint8Array,
  { maxSide = MAX_SIDE }: { maxSide?: number } = {},
): Promise<Raster> {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const format = FORMATS.find(({ start }) => start.test(file.toString('latin1', 0, 16)));
  if (!format) throw new Refusal('That file is not a picture. Use a PNG, JPEG, GIF or WebP.');
  try {
    const [width, height] = format.size(file);
    if (width === 0 || height === 0) throw new Error('no pixels');
    if (width > maxSide || height > maxSide) {
      throw new Refusal(`That picture is ${width} by ${height} pixels. Use one of at most ${maxSide} by ${maxSide}.`);
    }
    return await format.decode(file);
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new Refusal(`That ${format.name} is damaged or cut short. Save it again.`, { cause });
  }
}

function pngSize(file: Buffer): Size {
  return [file.readUInt32BE(16), file.readUInt32BE(20)];
}

/** Decoders widen the declared screen to hold the first frame, so that counts too. */
function gifSize(file: Buffer): Size {
  const flags = file.readUInt8(10);
  let at = 13 + (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  while (file[at] === 0x21) {
    at += 2;
    while (file.readUInt8(at) > 0) at += file.readUInt8(at) + 1;
    at++;
  }
  const reach = (axis: number): number =>
    Math.max(file.readUInt16LE(6 + axis), file.readUInt16LE(at + 1 + axis) + file.readUInt16LE(at + 5 + axis));
  return [reach(0), reach(2)];
}

function jpegSize(file: Buffer): Size {
  for (let at = 2; file[at] === 0xff; at += file[at + 1] === 0xff ? 1 : file.readUInt16BE(at + 2) + 2) {
    const marker = file.readUInt8(at + 1);
    const startsFrame = marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return [file.readUInt16BE(at + 7), file.readUInt16BE(at + 5)];
  }
  throw new Error('no frame');
}

function webpSize(file: Buffer): Size {
  const kind = file.toString('latin1', 12, 16);
  if (kind === 'VP8X') return [file.readUIntLE(24, 3) + 1, file.readUIntLE(27, 3) + 1];
  if (kind === 'VP8 ') return [file.readUInt16LE(26) & 0x3fff, file.readUInt16LE(28) & 0x3fff];
  const bits = file.readUInt32LE(21);
  return [(bits & 0x3fff) + 1, ((bits >> 14) & 0x3fff) + 1];
}

async function decodeOnCanvas(file: Buffer): Promise<Raster> {
  const { createCanvas, loadImage } = await loadCanvas();
  const image = await loadImage(file);
  const raster = createRaster(image.width, image.height);
  await inBands(raster, (top, bottom) => {
    const band = createCanvas(raster.width, bottom - top).getContext('2d');
    band.drawImage(image, 0, -top);
    raster.data.set(band.getImageData(0, 0, raster.width, bottom - top).data, top * raster.width * 4);
  });
  return raster;
}
