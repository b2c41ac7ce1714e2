import { describe, expect, test } from 'vitest';
import { pixelsOf } from '../../../src/render/raster.ts';
import { FACE_TEXTS } from '../../../src/render/skins/as-text.ts';
import { fallbackFace, fallbackSkin } from '../../../src/render/skins/fallback.ts';
import { drawPart, faceOf } from '../../../src/render/skins/parts.ts';
import { readCape, readSkin } from '../../../src/render/skins/skin.ts';
import { mapped, pixelAt } from './paint.ts';

const wide = await readSkin(await mapped());
const slim = await readSkin(await mapped({ alpha: (x, y) => (x >= 54 && y >= 20 && y < 32 ? 0 : 255) }));
const legacy = await readSkin(await mapped({ height: 32 }));
const skins = { wide, slim, legacy };

const draw = (skin, part, overlay = false, size = 1) => drawPart(skin, part, { overlay, size });
const texelAt = (picture, x, y) => pixelAt(picture, x, y).slice(0, 2);

describe('flat parts', () => {
  test.each([
    ['wide', 'face', [8, 8], [8, 8], [40, 8]],
    ['wide', 'torso', [8, 12], [20, 20], [20, 36]],
    ['wide', 'right-arm', [4, 12], [44, 20], [44, 36]],
    ['wide', 'left-arm', [4, 12], [36, 52], [52, 52]],
    ['wide', 'right-leg', [4, 12], [4, 20], [4, 36]],
    ['wide', 'left-leg', [4, 12], [20, 52], [4, 52]],
    ['slim', 'right-arm', [3, 12], [44, 20], [44, 36]],
    ['slim', 'left-arm', [3, 12], [36, 52], [52, 52]],
    // Mirrored, so each begins at the right limb's last column, and there is no second layer to cover it.
    ['legacy', 'left-arm', [4, 12], [47, 20], [47, 20]],
    ['legacy', 'left-leg', [4, 12], [7, 20], [7, 20]],
  ])('a %s %s is %j, from %j, and with the overlay from %j', async (kind, part, size, base, overlay) => {
    const [bare, dressed] = [await draw(skins[kind], part), await draw(skins[kind], part, true)];
    expect([[bare.width, bare.height], texelAt(bare, 0, 0), texelAt(dressed, 0, 0)]).toEqual([size, base, overlay]);
  });

  test('the body is put together as the player stands, and the bust is its upper half', async () => {
    const body = await draw(wide, 'body');
    const corners = { '4,0': '8,8', '0,8': '44,20', '4,8': '20,20', '12,8': '36,52', '4,20': '4,20', '8,20': '20,52' };
    for (const [at, texel] of Object.entries(corners))
      expect(String(texelAt(body, ...at.split(',').map(Number)))).toBe(texel);
    expect((await draw(wide, 'bust')).data).toEqual(body.data.slice(0, 16 * 16 * 4));
  });

  test('slim arms stay against the torso', async () => {
    const body = await draw(slim, 'body');
    expect([0, 1, 14, 15].map((x) => pixelAt(body, x, 8)[3])).toEqual([0, 255, 255, 0]);
  });

  test.each([
    ['face', 100, [96, 96]],
    ['body', 256, [128, 256]],
    ['body', 8, [16, 32]],
    ['cube', 100, [100, 100]],
  ])('a %s of size %i is %j', async (part, size, expected) => {
    const { width, height } = await draw(wide, part, true, size);
    expect([width, height]).toEqual(expected);
  });

  test('a cape shows its outer side, and a skin without one is refused', async () => {
    const cape = await draw({ ...wide, cape: await readCape(await mapped({ height: 32 })) }, 'cape');
    expect([texelAt(cape, 0, 0), texelAt(cape, 9, 15)]).toEqual([
      [1, 1],
      [10, 16],
    ]);
    await expect(draw(wide, 'cape')).rejects.toThrow('no cape');
  });
});

describe('loading', () => {
  test('the base layer is made opaque, and a translucent hat tints it', async () => {
    const skin = await readSkin(await mapped({ alpha: () => 51 }));
    expect([pixelAt(faceOf(skin, false), 0, 0), pixelAt(faceOf(skin), 0, 0)]).toEqual([
      [8, 8, 0, 255],
      [14, 8, 0, 255],
    ]);
  });

  test.each([
    [128, [8, 8]],
    [127, [40, 8]],
  ])('a legacy skin whose least alpha is %i shows its face from %j', async (least, texel) => {
    const skin = await readSkin(await mapped({ height: 32, alpha: (x, y) => (x === 63 && y === 31 ? least : 255) }));
    expect(texelAt(faceOf(skin), 0, 0)).toEqual(texel);
  });

  test('a stated model wins over the look of the arms, and a legacy skin is never guessed slim', async () => {
    expect((await readSkin(await mapped(), true)).slim).toBe(true);
    expect((await readSkin(await mapped({ height: 32, alpha: () => 0 }))).slim).toBe(false);
  });

  test('a picture of another size is told what a skin is', async () => {
    await expect(readSkin(await mapped({ width: 128, height: 128 }))).rejects.toThrow(
      '128 by 128 pixels, but a skin is 64 by 64',
    );
  });

  test('the fallback skin is whole, with a cape and a hat', async () => {
    expect(await fallbackSkin()).toMatchObject({ slim: false, cape: { width: 10, height: 16 } });
    expect(await fallbackFace()).not.toEqual(await fallbackFace(false));
  });
});

describe('the cube', () => {
  test('shows the top, the right side and the front, meeting at the right texels', async () => {
    const cube = await draw(wide, 'cube', false, 256);
    // The near top corner is at (109, 93). The top is lit in full, the front by 0.92 and the side by 0.7.
    expect([texelAt(cube, 109, 88), texelAt(cube, 114, 100), texelAt(cube, 104, 100)]).toEqual([
      [8, 7],
      [7, 7],
      [5, 6],
    ]);
  });

  test.each([33, 64, 255])('at size %i has no seam and no smoothed edge', async (size) => {
    const cube = await draw(wide, 'cube', false, size);
    const alphas = [...pixelsOf(cube)].map((pixel) => ({ 0: ' ', 255: '#' })[pixel >>> 24] ?? '?').join('');
    const rows = alphas.match(new RegExp(`.{${size}}`, 'g'));
    expect(rows.filter((row) => !/^ *#* *$/.test(row))).toEqual([]);
  });

  test("the hat's inside shows behind the head", async () => {
    const backOfHatOnly = await readSkin(await mapped({ alpha: (x) => (x >= 56 ? 255 : 0) }));
    const covered = async (overlay) => pixelsOf(await draw(backOfHatOnly, 'cube', overlay, 64)).filter(Boolean).length;
    expect(await covered(true)).toBeGreaterThan(await covered(false));
  });
});

describe('a face as text', () => {
  const face = faceOf(wide, false);

  test('blocks go row by row', () => {
    const runs = FACE_TEXTS.blocks(face);
    expect(runs.map(({ text }) => text).join('')).toBe(Array(8).fill('████████').join('\n'));
    expect([runs[1].color, runs[9].color]).toEqual(['#090800', '#080900']);
  });

  test('glyphs go column by column, stepping back after each dot but the last', () => {
    const runs = FACE_TEXTS.glyphs(face);
    expect([runs[0], runs[7], runs[8], runs[63]]).toEqual([
      { text: '\uf001\uf102', color: '#080800' },
      { text: '\uf008\uf101', color: '#080f00' },
      { text: '\uf001\uf102', color: '#090800' },
      { text: '\uf008', color: '#0f0f00' },
    ]);
  });
});
