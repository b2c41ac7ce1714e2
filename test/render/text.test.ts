import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { enlarge } from '../../src/render/raster.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { parse } from '../../src/text/parse.ts';
import { advanceOf, art, boxOf, builtIn, colorAt, folderPack, plain, sheet } from './pictures.ts';

const range = (first, last) => Array.from({ length: last - first + 1 }, (_, at) => String.fromCodePoint(first + at));

describe('advances', () => {
  const NARROW_OR_WIDE = { 2: "!',.:;i|", 3: 'l`', 4: ' "()*I[]t{}', 5: '<>fk', 7: '@~' };

  test("printable ASCII has the game's", async () => {
    for (const character of range(32, 126)) {
      const [advance = 6] = Object.entries(NARROW_OR_WIDE).find(([, those]) => those.includes(character)) ?? [];
      expect([character, await advanceOf(character)]).toEqual([character, Number(advance)]);
    }
  });

  test.each([
    ['¡·¦', 2],
    ['ìí•’', 3],
    ['ÌÏîï¹', 4],
    ['°²ªł', 5],
    ['ÀÉÑÖØßçéñøüÿ£×♥⚡', 6],
    ['«»Ð€✔▶', 7],
    ['©½…→★✦❤⚔☠', 8],
    ['█—™⛏', 9],
    ['ÆæŒ', 10],
    ['中あ', 9],
    ['한', 8],
    ['\u200c', 0],
    ['\ue000', 6],
  ])('each of %s advances by %i', async (characters, advance) => {
    for (const character of characters) expect([character, await advanceOf(character)]).toEqual([character, advance]);
  });

  test.each([
    ['ab', 14],
    [' ', 5],
    ['中', 9.5],
  ])('bold %j advances by %d', async (text, advance) => {
    expect(await advanceOf(text, { bold: true })).toBe(advance);
  });

  test('every letter of Latin-1 has a drawing of its own, on whole pixels', async () => {
    const drawings = new Set();
    const letters = [...range(0x21, 0x7e), ...range(0xc0, 0xff)];
    for (const text of letters) {
      const small = await plain([{ text }]);
      drawings.add(art(small).join('/'));
      expect(art(await plain([{ text }], { scale: 2 }))).toEqual(art(enlarge(small, 2)));
    }
    expect(drawings.size).toBe(letters.length);
  });
});

describe('styles', () => {
  const blank = (rows, width) => new Array(rows).fill('.'.repeat(width));

  test.each([
    ['a shadow lies one right and one down', '-', [...blank(3, 6), '#####.', '.sssss']],
    ['bold is drawn again one right', '<b>-', [...blank(3, 7), '######.', '.ssssss']],
    ['no shadow', '<!shadow>-', [...blank(3, 6), '#####.']],
    ['a shadow colour', '<shadow:#0000ff:1><#ff0000>-', [...blank(3, 6), 'rrrrr.', '.bbbbb']],
    ['an underline starts one left and spans the advance', '<u> ', [...blank(8, 6), '#####.', '.sssss']],
    ['italics lean by a quarter', '<i><!shadow>|', ['..#', '..#', '.#.', '.#.', '.#.', '.#.', '#..', '#..']],
    ['a missing character is a box', '<!shadow>\ue000', ['#####.', ...new Array(6).fill('#...#.'), '#####.']],
  ])('%s', async (_, text, rows) => {
    expect(art(await plain(text))).toEqual(rows);
  });

  test('italics step by one pixel every four at any scale', async () => {
    const rows = art(await plain('<i><!shadow>|', { scale: 4 }));
    // The picture starts one game pixel left of the pen.
    const expected = rows.map((_, y) => Math.round((2 - (0.25 * (y + 0.5)) / 4) * 4));
    expect(rows.map((row) => row.indexOf('#'))).toEqual(expected);
    expect(rows).toHaveLength(32);
  });

  test('a strikethrough covers 3.5 to 4.5', async () => {
    expect(boxOf(await plain('<st> ', { scale: 2 }), '#ffffff')).toEqual([0, 7, 10, 2]);
  });

  test.each([
    ['<gold>-', '#3f2a00ff'],
    ['<#123456>-', '#040d15ff'],
    ['<shadow:#ff0000>-', '#ff00003f'],
  ])('the shadow of %s is %s', async (text, color) => {
    expect(colorAt(await plain(text), 1, 4)).toBe(color);
  });

  test("no shadow covers its neighbour's ink", async () => {
    expect(art(await plain('<#ff0000><u>_</u><#00ff00><u> ')).at(-2)).toBe('rrrrrrggggg.');
  });

  test('Unifont is half size, with its shadow half a pixel away', async () => {
    const raster = await plain('一', { scale: 2 });
    const [x, y, width, height] = boxOf(raster, '#ffffff');
    expect([width, height]).toEqual([14, 1]);
    expect(boxOf(raster, '#3f3f3f')).toEqual([x + 1, y + 1, 14, 1]);
  });

  test.each(['Ж', 'ꜱ', '😀', '♛'])('%s comes from Unifont', async (text) => {
    expect(art(await plain(text, { scale: 2 }))).toEqual(art(await plain([{ text, font: 'uniform' }], { scale: 2 })));
    expect((await builtIn.draw([{ text }])).notes).toEqual([]);
  });

  test.each([
    ['§ca§lb§rc', '<red>a<b>b</b></red>c'],
    ['§l§aa', '<green>a'],
    ['§l§za§', '<b>a'],
    ['§x§f§f§0§0§0§ca', '<red>a'],
  ])('section codes in the literal text %s are obeyed', async (text, same) => {
    expect(await plain([{ text }])).toEqual(await plain(same));
  });

  test('obfuscated letters change, but keep their widths and their spaces', async () => {
    const text = 'Will it fit, 你好?';
    expect(await advanceOf(text, { obfuscated: true })).toBe(await advanceOf(text));
    expect(art(await plain([{ text, obfuscated: true }]))).not.toEqual(art(await plain(text)));
    expect(art(await plain('<obf>   '))).toEqual([]);
  });

  test('the PNG holds the painted pixels, whichever way it is made', async () => {
    const piece = fc.constantFrom(
      'a',
      'É',
      ' ',
      '中',
      '\n',
      '<b>',
      '<i>',
      '<u>',
      '<st>',
      '<red>',
      '<head:Al>',
      '<reset>',
    );
    const scene = fc.constantFrom('plain', 'tooltip', 'nametag');
    const same = fc.asyncProperty(
      fc.array(piece),
      scene,
      fc.integer({ min: 1, max: 3 }),
      async (pieces, scene, scale) => {
        const runs = parse(pieces.join(''));
        const { data } = await decodeImage((await builtIn.draw(runs, { scene, scale })).bytes);
        return (
          Buffer.compare(Buffer.from(data), Buffer.from((await builtIn.raster(runs, { scene, scale })).data)) === 0
        );
      },
    );
    await fc.assert(same, { seed: 4, numRuns: 40 });
  });
});

describe('wrapping', () => {
  test.each([
    ['at the last space', 'aa aa aa', 30, 'aa aa\naa'],
    ['not when it just fits', 'aa aa', 28, 'aa aa'],
    ['when one pixel short', 'aa aa', 27, 'aa\naa'],
    ['in mid-word when there is no space', 'aaaaa', 13, 'aa\naa\na'],
    ['at a space that itself overflows', 'aa a', 12, 'aa\na'],
    ['never before the first letter', 'aa', 3, 'a\na'],
    ['with the style carried over', '<b>aa a', 16, '<b>aa\na'],
  ])('%s', async (_, text, width, lines) => {
    const trimmed = (raster) => art(raster).map((row) => row.replace(/\.+$/, ''));
    expect(trimmed(await plain(text, { width }))).toEqual(trimmed(await plain(lines)));
  });
});

describe('heads', () => {
  const face = (rgb) => ({
    width: 8,
    height: 8,
    data: new Uint8ClampedArray(256).map((_, at) => [...rgb, 255][at % 4]),
  });

  test('a head is 8 by 8, one above the text, and tinted by its colour', async () => {
    const renderer = await Renderer.open({ faces: async () => face([200, 100, 50]) });
    const raster = await plain('<head:Al><#ff8000><head:Al><#00ff00>|', {}, renderer);
    expect(boxOf(raster, '#c86432')).toEqual([0, 0, 8, 8]);
    expect(boxOf(raster, '#c83200')).toEqual([8, 0, 8, 8]);
    expect(boxOf(raster, '#00ff00')).toEqual([16, 1, 1, 8]);
  });

  test('a head with a texture wears that skin from the packs', async () => {
    const rows = Array.from({ length: 64 }, (_, y) => (y < 8 ? '.' : y < 12 ? 'r' : 'g').repeat(32).padEnd(64, '.'));
    const pack = await folderPack({ 'minecraft/textures/entity/player/slim/alex.png': sheet(rows) });
    const renderer = await Renderer.open({ packs: [pack], faces: async () => face([1, 2, 3]) });
    const raster = await plain('<head:entity/player/slim/alex>', {}, renderer);
    expect([boxOf(raster, '#ff0000'), boxOf(raster, '#00ff00')]).toEqual([
      [0, 0, 8, 4],
      [0, 4, 8, 4],
    ]);
  });

  test('each face is asked for once, and all at the same time', async () => {
    const asked = [];
    let answer: (value: unknown) => void;
    const both = new Promise((resolve) => {
      answer = resolve;
    });
    const faces = ({ name }) => {
      if (asked.push(name) === 2) answer(face([1, 2, 3]));
      return both;
    };
    await plain('<head:Al> <head:al>\n%chathead_other:Bo%', {}, await Renderer.open({ faces }));
    expect(asked).toEqual(['Al', 'Bo']);
  });

  test.each([
    ['is unknown', async () => undefined],
    ['fails', () => Promise.reject(new Error('down'))],
  ])('the fallback stands in for a face that %s', async (_, faces) => {
    const raster = await plain('<head:Al>', {}, await Renderer.open({ faces }));
    expect(raster).toEqual(await plain('<head:Al>'));
    expect(colorAt(raster, 4, 4)).toMatch(/ff$/);
  });

  test('only forty are looked up', async () => {
    let asked = 0;
    const renderer = await Renderer.open({ faces: async () => void asked++ });
    const { notes } = await renderer.draw(parse(Array.from({ length: 50 }, (_, at) => `<head:p${at}>`).join('')));
    expect([asked, notes]).toEqual([40, ['Only the first 40 different heads are looked up.']]);
  });
});
