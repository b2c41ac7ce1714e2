import { crc32 } from 'node:zlib';
import { createCanvas } from '@napi-rs/canvas';
import { describe, expect, test } from 'vitest';
import { drawBanner } from '../../src/render/banner/banner.ts';
import { blockText } from '../../src/render/drawing/block-text.ts';
import { Budget } from '../../src/render/drawing/budget.ts';
import { Surface } from '../../src/render/drawing/surface.ts';
import { thickened } from '../../src/render/drawing/thicken.ts';
import { decodeUpright } from '../../src/render/drawing/upright.ts';
import { createRaster, rasterOf } from '../../src/render/raster.ts';
import { parse } from '../../src/text/parse.ts';
import { fileOf, host, INKS } from '../script/scripts.ts';
import { advanceOf, art, boxOf, colorAt, plain } from './pictures.ts';

const banner = async ({ text = 'Hi', ...options }) =>
  (await drawBanner({ text: parse(text), width: 200, height: 100, ...options }, host.typeset)).raster;
/** To the nearest sixteenth of each channel. */
const rough = (raster, x, y) => colorAt(raster, x, y).replace(/(\w)\w/g, '$1');

describe('banners', () => {
  test.each([
    [{}, [1024, 256]],
    [{ width: 400 }, [400, 100]],
    [{ height: 64 }, [256, 64]],
    [{ mask: 'circle' }, [512, 512]],
  ])('%j is %j', async (options, size) => {
    const { width, height } = await banner({ width: undefined, height: undefined, ...options });
    expect([width, height]).toEqual(size);
  });

  test.each([
    ['#123456', '#135f', '#135f'],
    ['dark red', '#a00f', '#a00f'],
    ['#f00, #00f', '#f00f', '#00ff'],
    ['<gradient:#f00:#00f>', '#f00f', '#00ff'],
    ['linear-gradient(to left, #f00, #00f)', '#00ff', '#f00f'],
    ['linear-gradient(90deg, rgb(255, 0, 0) 0%, rgba(0,0,255,0.5) 100%)', '#f00f', '#00f8'],
    ['linear-gradient(to top left, #f00, #00f)', '#00ff', '#f00f'],
    ['radial-gradient(circle at center, #f00, #00f)', '#00ff', '#00ff'],
    ['rgb(255 0 0 / 50%)', '#f008', '#f008'],
    ['0deg #f00 #00f', '#00ff', '#f00f'],
    ['#f00 #0f0 1% #00f 2%', '#b30f', '#00ff'],
    ['radial #f00 #00f', '#00ff', '#00ff'],
  ])('the background %s runs from %s to %s', async (background, first, last) => {
    const image = await banner({ background });
    expect([rough(image, 0, 0), rough(image, 199, 99)]).toEqual([first, last]);
  });

  test.each([
    ['rounded', [0, 255, 255]],
    ['hexagon', [0, 0, 255]],
    ['circle', [0, 0, 0]],
    ['none', [255, 255, 255]],
  ])('the mask %s', async (mask, alphas) => {
    const { data } = await banner({ mask });
    expect([1, 20, 40].map((x) => data[(2 * 200 + x) * 4 + 3])).toEqual(alphas);
  });

  test('pictures give the background, the letters and the mask', async () => {
    const [backgroundImage, fillImage, maskImage] = await Promise.all([['bb'], ['g'], ['kkk.']].map(fileOf));
    const image = await banner({ backgroundImage, fillImage, maskImage });
    expect([colorAt(image, 0, 0), colorAt(image, 199, 0)]).toEqual(['#0000ffff', '#00000000']);
    expect(boxOf(image, '#00ff00')[3]).toBe(35);
  });

  test('the largest banner takes three pictures, a head and a long text', async () => {
    const [backgroundImage, fillImage, maskImage] = await Promise.all([['b'], ['g'], ['kkk.']].map(fileOf));
    const face = rasterOf(Array(8).fill('rrrrrrrr'), INKS);
    const text = 'many words '.repeat(40);
    const image = await banner({ text, backgroundImage, fillImage, maskImage, face, width: 4096, height: 4096 });
    expect([colorAt(image, 0, 0), colorAt(image, 4095, 0)]).toEqual(['#0000ffff', '#00000000']);
  });

  test('letters keep their own colours unless a fill is given', async () => {
    expect(boxOf(await banner({ text: '<#ff0000>H' }), '#ff0000')).toEqual([85, 29, 30, 42]);
    expect(boxOf(await banner({ text: '<#ff0000>H', fill: '#00ff00' }), '#00ff00')).toEqual([85, 29, 30, 42]);
  });

  test.each([
    [{ text: '<black>H' }, '#f1ecff'],
    [{ text: 'H', fill: 'dark blue' }, '#f1ecff'],
    [{ text: 'H', fill: 'black', background: '#10121c' }, '#f1ecff'],
    [{ text: '<black>H', background: 'white' }, undefined],
    [{ text: '<dark_red>H' }, '#140a2e'],
  ])('%j has the edge %s', async (options, edge) => {
    const image = await banner(options);
    const edges = ['#f1ecff', '#140a2e'].flatMap((color) =>
      boxOf(image, color) ? [[color, boxOf(image, color)]] : [],
    );
    expect(edges).toEqual(edge ? [[edge, [82, 26, 36, 48]]] : []);
  });

  test('each letter has the edge that its own colour needs', async () => {
    const image = await banner({ text: '<black>HH <#00ff00>H', width: 400 });
    const around = ([x, y, width, height]) => [x - 3, y - 3, width + 6, height + 6];
    expect([boxOf(image, '#f1ecff'), boxOf(image, '#140a2e')]).toEqual(
      ['#000000', '#00ff00'].map((color) => around(boxOf(image, color))),
    );
  });

  test('a gradient keeps one edge throughout', async () => {
    expect(boxOf(await banner({ text: '<gradient:black:white>HHHHHHHH', width: 400 }), '#f1ecff')).toBeUndefined();
  });

  test('the largest banner has room for both edges', async () => {
    const text = `<black>WWWW WWWW WWWW <white>${'WWWW '.repeat(5)}`;
    expect(await banner({ text, background: 'red', width: 4096, height: 4096 })).toMatchObject({ width: 4096 });
  });

  test('the head is left of the text', async () => {
    const image = await banner({ face: rasterOf(Array(8).fill('rrrrrrrr'), INKS), fill: '#00ff00' });
    const [[x, ...head], [textX]] = [boxOf(image, '#ff0000'), boxOf(image, '#00ff00')];
    expect(head).toEqual([26, 48, 48]);
    expect(textX - x).toBe(62);
  });

  test.each([
    [{ background: 'bleu' }, 'Did you mean blue'],
    [{ fill: 'radial' }, 'Name a colour'],
    [{ text: 'many words '.repeat(60) }, 'does not fit'],
  ])('%j is refused', async (options, reason) => {
    await expect(banner(options)).rejects.toThrow(reason);
  });
});

test.each([
  [['k..k'], 1, ['######', '######', '######']],
  [['k...k'], 1, ['###.###', '###.###', '###.###']],
  [['.k', '..'], 2, ['.#####', '.#####', '.#####', '.#####', '.#####']],
])('%j thickened by %i', (rows, reach, expected) => {
  expect(art(thickened(Surface.of(new Budget(), rasterOf(rows, INKS)), reach).raster)).toEqual(expected);
});

describe('block text', () => {
  test.each([
    [{}, [8, 16]],
    [{ height: 8, width: 10 }, [8, 10]],
    [{ height: 0, width: 12 }, [6, 12]],
    [{ height: 3 }, [3, 6]],
    [{ width: 1 }, [1, 1]],
  ])('%j of a picture twice as wide as high is %j', (size, expected) => {
    const { lines, width } = blockText(createRaster(40, 20), size);
    expect([lines.length, width]).toEqual(expected);
  });

  test('a side that follows from the other has the same limit', () => {
    expect(() => blockText(createRaster(400, 10))).toThrow('8 blocks high and 320 wide');
  });

  test('colours are averaged, and a gap is as wide as a block', async () => {
    const [line] = blockText(rasterOf(['..rb', '..rb'], INKS), { height: 1 }).lines;
    expect(line.at(-1)).toEqual({ text: '█', color: '#800080' });
    expect(boxOf(await plain(line), '#800080')[0]).toBe(await advanceOf('█'));
  });
});

describe('EXIF orientation', () => {
  const exif = (orientation) =>
    Buffer.from(`4d4d002a000000080001011200030000000100${`0${orientation}`}000000000000`, 'hex');

  test.each([
    [1, ['rg', 'b#']],
    [2, ['gr', '#b']],
    [3, ['#b', 'gr']],
    [4, ['b#', 'rg']],
    [5, ['rb', 'g#']],
    [6, ['br', '#g']],
    [7, ['#g', 'br']],
    [8, ['g#', 'rb']],
  ])('%i of a PNG', async (orientation, rows) => {
    const file = await fileOf(['rg', 'b#']);
    const chunk = Buffer.concat([Buffer.of(0, 0, 0, 26), Buffer.from('eXIf'), exif(orientation), Buffer.alloc(4)]);
    chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
    expect(art(await decodeUpright(Buffer.concat([file.subarray(0, 33), chunk, file.subarray(33)])))).toEqual(rows);
  });

  test('a JPEG is turned once', async () => {
    const canvas = createCanvas(32, 16);
    Object.assign(canvas.getContext('2d'), { fillStyle: '#ffffff' }).fillRect(0, 0, 16, 16);
    const file = canvas.toBuffer('image/jpeg');
    const segment = Buffer.concat([Buffer.of(0xff, 0xe1, 0, 34), Buffer.from('Exif\0\0'), exif(6)]);
    const image = await decodeUpright(Buffer.concat([file.subarray(0, 2), segment, file.subarray(2)]));
    expect([image.width, rough(image, 8, 4), rough(image, 8, 28)]).toEqual([16, '#ffff', '#000f']);
  });
});
