import { describe, expect, test } from 'vitest';
import { parse } from '../../src/text/parse.ts';
import { advanceOf, art, boxOf, builtIn, colorAt, plain, sheet, withFont, zipOf } from './pictures.ts';
import { boxFont } from './truetype.ts';

const bitmap = (more = {}) => ({ type: 'bitmap', file: 'x:a.png', ascent: 7, chars: ['A'], ...more });
const withSheet = (more, rows, colors = {}) => withFont([bitmap(more)], { 'x/textures/a.png': sheet(rows, colors) });
const space = (advances, more = {}) => ({ type: 'space', advances, ...more });

describe('bitmap', () => {
  test.each([
    ['up to the rightmost inked column', { height: 2 }, ['#.#.', '....'], 4],
    ['scaled by its height', { height: 8 }, ['#.#.', '....'], 13],
    ['rounded', { height: 1 }, ['###.', '....'], 3],
    ['by one if it is blank', { height: 2 }, ['..', '..'], 1],
    ['backwards for a negative height', { height: -10, ascent: -32768 }, ['#'], -8],
    ['in a grid', { height: 1, chars: ['\0B', '😀A'] }, ['###...', '#..##.'], 3],
  ])('advances %s', async (_, more, rows, advance) => {
    const { renderer } = await withSheet(more, rows);
    expect((await advanceOf('     A', {}, renderer)) - 20).toBe(advance);
  });

  test('stands with its top at 7 less its ascent', async () => {
    const { renderer } = await withSheet({ height: 2, ascent: 4 }, ['#.', '.#']);
    expect(art(await plain('<!shadow>A', {}, renderer))).toEqual(['...', '...', '...', '#..', '.#.']);
  });

  test('shows all its detail at a scale that has room for it', async () => {
    const { renderer } = await withSheet({ height: 1 }, ['rg', 'bk']);
    expect(art(await plain('<!shadow>A', { scale: 2 }, renderer))).toEqual(['rg..', 'bk..']);
  });

  test('is multiplied by the colour of the text, and so is its shadow', async () => {
    const { renderer } = await withSheet({ height: 1 }, ['c'], { c: '#c86432' });
    const raster = await plain('<#80ff00>A', {}, renderer);
    expect([colorAt(raster, 0, 0), colorAt(raster, 1, 1)]).toEqual(['#646400ff', '#191900ff']);
  });

  test('keeps translucent pixels, but those under a tenth only count for its width', async () => {
    const { renderer } = await withSheet({ height: 1 }, ['hf'], { h: '#ffffff80', f: '#ffffff10' });
    const raster = await plain('<!shadow>A', {}, renderer);
    expect([raster.width, colorAt(raster, 0, 0), colorAt(raster, 1, 0)]).toEqual([3, '#ffffff80', '#00000000']);
  });

  test('replacing ascii.png alone changes the letters, as it does in the game', async () => {
    const rows = Array.from({ length: 16 }, (_, y) => (y === 4 ? '.r' : '..').padEnd(16, '.'));
    const { renderer } = await withFont([], { 'minecraft/textures/font/ascii.png': sheet(rows) });
    expect(boxOf(await plain('A', {}, renderer), '#ff0000')).toEqual([0, 0, 8, 8]);
  });
});

describe('space', () => {
  test('may be negative or a fraction', async () => {
    const { renderer } = await withFont([space({ '\uf801': -3, '\uf802': 1.5 })]);
    expect(await advanceOf('  \uf801\uf802', {}, renderer)).toBe(6.5);
  });

  test('lets one glyph be drawn over another', async () => {
    const { renderer } = await withFont([space({ '\uf801': -6 })]);
    expect(art(await plain('<!shadow>-\uf801<#ff0000>|', {}, renderer))[3]).toBe('r####');
  });
});

describe('unihex', () => {
  const HEX = `0041:3C${'00'.repeat(15)}\r\n1F600:FFFE${'0000'.repeat(15)}\r\n0042:${'00'.repeat(16)}`;
  const withHex = (more = {}) =>
    withFont([{ type: 'unihex', hex_file: 'x:font/a.zip', ...more }], {
      'x/font/a.zip': zipOf({ 'a.hex': HEX, 'b.hex': `\ufeff0044:FF${'00'.repeat(15)}`, 'a.txt': '0043:' }),
    });

  test.each([
    ['A', 3],
    ['😀', 8],
    ['B', 5],
    ['C', 6],
    ['D', 5],
  ])('%s advances by %i', async (text, advance) => {
    expect(await advanceOf(text, {}, (await withHex()).renderer)).toBe(advance);
  });

  test('is trimmed, with bold and shadow half a pixel away', async () => {
    expect(art(await plain('<b>A', { scale: 2 }, (await withHex()).renderer))).toEqual(['#####...', '.sssss..']);
  });

  test('an override keeps blank columns and cuts others off', async () => {
    const { renderer } = await withHex({ size_overrides: [{ from: '@', to: 'B', left: 0, right: 3 }] });
    expect(art(await plain('<!shadow>A', { scale: 2 }, renderer))).toEqual(['..##..']);
  });
});

describe('ttf', () => {
  const withTtf = (more) =>
    withFont([{ type: 'ttf', file: 'x:a.ttf', size: 8, ...more }], { 'x/font/a.ttf': boxFont() });

  test.each([
    [{}, 1, [1, 2, 3, 5]],
    [{ shift: [2, 1] }, 1, [3, 3, 3, 5]],
    [{ size: 4, oversample: 2 }, 2, [1, 9, 3, 5]],
  ])('%j at scale %i puts its glyph at %j', async (more, scale, box) => {
    expect(boxOf(await plain('A', { scale }, (await withTtf(more)).renderer), '#ffffff')).toEqual(box);
  });

  test('leaves what it skips or lacks to the next provider', async () => {
    const { renderer } = await withTtf({ size: 16, skip: 'B' });
    const advances = await Promise.all([...'ABi'].map((text) => advanceOf(text, {}, renderer)));
    expect(advances).toEqual([12, 6, 2]);
  });
});

describe('font files', () => {
  test('the first provider with a character wins, through references and round a loop', async () => {
    const { renderer, warnings } = await withFont(
      [space({ a: 1 }), { type: 'reference', id: 'x:b' }, space({ b: 9, c: 30 })],
      {
        'x/font/b.json': { providers: [space({ a: 9, b: 10 }), { type: 'reference', id: 'default' }] },
      },
    );
    expect([await advanceOf('abc', {}, renderer), warnings]).toEqual([41, []]);
  });

  test('a provider for an option that is off is passed over', async () => {
    const { renderer } = await withFont([
      space({ a: 1 }, { filter: { jp: true } }),
      space({ a: 2 }, { filter: { uniform: false } }),
    ]);
    expect(await advanceOf('a', {}, renderer)).toBe(2);
  });

  test("over a client jar's font, a symbol that it lacks comes from Unifont", async () => {
    const { renderer } = await withFont(
      ['default', 'unifont'].map((part) => ({ type: 'reference', id: `include/${part}` })),
      {
        'minecraft/font/include/unifont.json': { providers: [] },
      },
    );
    expect(art(await plain('✦', { scale: 2 }, renderer))).toEqual(art(await plain('<font:uniform>✦', { scale: 2 })));
  });

  test('a named font has only its own characters', async () => {
    const { renderer } = await withFont([], { 'x/font/b.json': { providers: [space({ a: 20 })] } });
    expect(await advanceOf('a', { font: 'x:b' }, renderer)).toBe(20);
    expect((await renderer.draw(parse('<font:x:b>i'))).notes).toEqual([
      'A box stands for a character that the font does not have.',
    ]);
  });

  test.each(['x:none', 'constructor', '../../font/uniform'])('the default font stands in for %s', async (font) => {
    const { bytes, notes } = await builtIn.draw([{ text: 'a', font }]);
    expect(bytes).toEqual((await builtIn.draw([{ text: 'a' }])).bytes);
    expect(notes).toEqual([`No resource pack here has the font ${font}, so the default font stands in.`]);
  });

  test.each([
    ['a broken PNG', [bitmap()], { 'x/textures/a.png': 'not a picture' }, /a\.png of .* That file is not a picture/],
    ['a missing PNG', [bitmap()], {}, /No pack has x:a\.png/],
    ['too large a cell', [bitmap()], { 'x/textures/a.png': sheet(['#'.repeat(257)]) }, /over 256 pixels a side/],
    ['a broken TTF', [{ type: 'ttf', file: 'x:a.ttf' }], { 'x/font/a.ttf': 'not a typeface' }, /not a TrueType font/],
    ['a broken hex zip', [{ type: 'unihex', hex_file: 'x:a.zip' }], { 'x/a.zip': 'no' }, /not a zip/],
    [
      'a provider with no ascent',
      [bitmap({ ascent: undefined })],
      {},
      /provider of the font minecraft:default\. ascent/,
    ],
    ['an unknown provider', [{ type: 'legacy_unicode' }], {}, /provider of the font minecraft:default\. type/],
    ['a reference to nothing', [{ type: 'reference', id: 'x:b' }], {}, /refers to x:b, which no pack has/],
    ['broken JSON', [], { 'minecraft/font/default.json': '{"providers": [' }, /default\.json of .* not valid JSON/],
  ])('%s falls back, with one warning', async (_, providers, files, warning) => {
    const { renderer, warnings } = await withFont(providers, files);
    for (const text of ['A', 'AB', 'BA']) expect(await plain(text, {}, renderer)).toEqual(await plain(text));
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });
});
