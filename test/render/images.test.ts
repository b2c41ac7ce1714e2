import { crc32, deflateSync, inflateSync } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { encodeGif } from '../../src/render/gif.ts';
import { encodePng } from '../../src/render/png.ts';
import { createRaster, crop, enlarge, paste, pixelsOf, rasterOf } from '../../src/render/raster.ts';
import { art, colorAt, readGif, readOnCanvas } from './pictures.ts';

const RGB = { r: '#ff0000', g: '#00ff00', b: '#0000ff' };
const hex = ({ data }) => Buffer.from(data).toString('hex');

function rasterWith(width, height, pixelAt) {
  const raster = createRaster(width, height);
  pixelsOf(raster).set(Array.from({ length: width * height }, (_, at) => pixelAt(at)));
  return raster;
}

const noise = (at) => Math.floor(Math.abs(Math.sin(at + 1)) * 1e12) % 2 ** 24;

describe('rasters', () => {
  test('paste leaves out what falls outside, and what is transparent', () => {
    const target = rasterOf(['bbb', 'bbb'], RGB);
    paste(target, rasterOf(['rg', 'r.'], RGB), -1, 0);
    paste(target, rasterOf(['gg', 'rg'], RGB), 2, -1);
    expect(art(target)).toEqual(['gbr', 'bbb']);
  });

  test.each([
    ['#ffffff80', '#000000', '#808080ff'],
    ['#ff000080', '#0000ff80', '#aa0055c0'],
    ['#12345678', '#ffffff00', '#12345678'],
  ])('%s over %s is %s', (over, under, mixed) => {
    const target = rasterOf(['a'], { a: under });
    paste(target, rasterOf(['a'], { a: over }), 0, 0);
    expect(colorAt(target, 0, 0)).toBe(mixed);
  });

  test('crop and enlarge', () => {
    expect(art(enlarge(crop(rasterOf(['rg', 'gb'], RGB), 1, -1, 2, 2), 2))).toEqual(['....', '....', 'gg..', 'gg..']);
  });
});

describe('writing a PNG', () => {
  test('any pixels come back exactly, with a checksum that zlib accepts', async () => {
    const stretch = fc.tuple(fc.oneof(fc.constant(0), fc.integer()), fc.integer({ min: 1, max: 140 }));
    const roundTrip = fc.asyncProperty(
      fc.array(stretch, { minLength: 1 }),
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: 1, max: 3 }),
      async (stretches, width, times) => {
        const pixels = stretches.flatMap(([pixel, count]) => new Array(count).fill(pixel));
        const raster = rasterWith(width, Math.ceil(pixels.length / width), (at) => pixels[at] ?? 0);
        const bytes = await encodePng(raster, times);
        expect(inflateSync(bytes.subarray(41, -16))).toHaveLength((width * times * 4 + 1) * raster.height * times);
        expect(hex(await decodeImage(bytes))).toBe(hex(enlarge(raster, times)));
      },
    );
    await fc.assert(roundTrip, { seed: 4, numRuns: 60 });
  });

  test.each([
    ['pixel art', 2000, 300, (at) => noise(at >> 6)],
    ['a photograph', 300, 300, noise],
  ])('another decoder reads %s', async (_, width, height, colorOf) => {
    const raster = rasterWith(width, height, (at) => colorOf(at) | 0xff000000);
    const bytes = await encodePng(raster);
    expect(hex(await readOnCanvas(bytes)) === hex(raster)).toBe(true);
    expect(inflateSync(bytes.subarray(41, -16))).toHaveLength((width * 4 + 1) * height);
    expect(bytes.length).toBeLessThan(raster.data.length);
  });
});

describe('writing a GIF', () => {
  const through = async (raster) => (await readGif(await encodeGif([raster], 50)))[0].raster;

  test.each([1, 2, 3, 5, 17, 256])('%i colours are exact', async (count) => {
    const raster = rasterWith(200, 150, (at) => noise(noise(at) % count) | 0xff000000);
    expect(hex(await through(raster)) === hex(raster)).toBe(true);
  });

  test('more colours are near, and the ground is still exact', async () => {
    const raster = rasterWith(
      600,
      2,
      (at) => 0xff000000 | (at < 600 ? 0x383331 : ((at - 600) >> 2) * 0x0101 + (at % 4) * 0x050000),
    );
    const { data } = await through(raster);
    expect(Math.max(...data.map((value, at) => Math.abs(value - raster.data[at])))).toBeLessThan(8);
    expect(data.subarray(0, 2400)).toEqual(raster.data.subarray(0, 2400));
  });

  test("translucent pixels are laid over Discord's dark theme", async () => {
    expect(hex(await through(rasterOf(['a.'], { a: '#0000007f' })))).toBe('191a1cff00000000');
  });
});

describe('reading', () => {
  function png({ size = [2, 1], depth = 8, type, interlaced = 0, rows = '', ...chunks }) {
    const word = (value) => value.toString(16).padStart(8, '0');
    const IHDR = size.map(word).join('') + Buffer.of(depth, type, 0, 0, interlaced).toString('hex');
    const IDAT = deflateSync(Buffer.from(rows.replaceAll(' ', ''), 'hex')).toString('hex');
    const parts = Object.entries({ IHDR, ...chunks, IDAT, IEND: '' }).map(([name, body]) => {
      const named = Buffer.from(name).toString('hex') + body;
      return word(body.length / 2) + named + word(crc32(Buffer.from(named, 'hex')));
    });
    return Buffer.from(`89504e470d0a1a0a${parts.join('')}`, 'hex');
  }
  const greys = (levels) => levels.replace(/(..) ?/g, '$1$1$1ff');

  test.each([
    ['colour under no alpha', { type: 6, rows: '00 11223300 44556601' }, '1122330044556601'],
    ['a gamma, which the game ignores', { type: 0, gAMA: '000186a0', rows: '00 40 80' }, greys('40 80')],
    ['one bit of grey', { type: 0, depth: 1, rows: '00 40' }, greys('00 ff')],
    ['sixteen bits', { type: 4, depth: 16, rows: '00 1212 8080 ffff ffff' }, '12121280ffffffff'],
    ['a palette', { type: 3, depth: 4, PLTE: '112233445566', tRNS: '80', rows: '00 10' }, '445566ff11223380'],
    ['a clear colour', { type: 2, tRNS: '001100220033', rows: '00 112233 112234' }, '11223300112234ff'],
    ['each filter', { type: 0, size: [2, 4], rows: '01 0a05 02 0101 03 0101 04 0101' }, greys('0a0f 0b10 060c 070d')],
    ['interlacing', { type: 0, size: [3, 2], interlaced: 1, rows: '0001 0003 0002 00040506' }, greys('010203 040506')],
  ])('a PNG with %s', async (_, parts, pixels) => {
    expect(hex(await decodeImage(png(parts)))).toBe(pixels);
  });

  test.each(['png', 'jpeg', 'webp', 'gif'])('a %s is measured first, then decoded', async (format) => {
    const canvas = createCanvas(30, 20);
    canvas.getContext('2d').fillRect(0, 0, 30, 20);
    const bytes = await canvas.encode(format);
    const raster = await decodeImage(bytes, { maxSide: 30 });
    expect([raster.width, raster.height, colorAt(raster, 29, 19)]).toEqual([30, 20, '#000000ff']);
    await expect(decodeImage(bytes, { maxSide: 29 })).rejects.toThrow(
      'That picture is 30 by 20 pixels. Use one of at most 29 by 29.',
    );
  });

  test.each([
    [Buffer.alloc(0), 'That file is not a picture.'],
    [Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'That file is not a picture.'],
    [png({ type: 6, size: [100_000, 100_000] }), 'That picture is 100000 by 100000 pixels.'],
    [png({ type: 6, size: [0, 1] }), 'That PNG is damaged'],
    [png({ type: 6, rows: '00 11223344' }), 'That PNG is damaged'],
    [png({ type: 0, rows: '00 1122' }).subarray(0, 45), 'That PNG is damaged'],
    [Buffer.from('GIF89a'), 'That GIF is damaged'],
    [Buffer.from('ffd8ffe000', 'hex'), 'That JPEG is damaged'],
  ])('refusal %#', async (bytes, message) => {
    await expect(decodeImage(bytes)).rejects.toMatchObject({
      name: 'Refusal',
      message: expect.stringContaining(message),
    });
  });
});
