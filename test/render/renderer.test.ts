import { describe, expect, test } from 'vitest';
import { renderText } from '../../src/render/render-text.ts';
import { parse } from '../../src/text/parse.ts';
import { art, builtIn, colorAt, folderPack, readGif, readOnCanvas, sheet, withFont } from './pictures.ts';

describe('renderText', () => {
  test('gives a PNG of chat at scale 4, even for obfuscated text', async () => {
    const bytes = await renderText(parse('<obf>a'), { animate: true });
    const { width, height } = await readOnCanvas(bytes);
    expect([bytes.toString('latin1', 1, 4), width, height]).toEqual(['PNG', 332 * 4, 11 * 4]);
  });

  test('takes packs', async () => {
    const pack = await folderPack({
      'minecraft/font/default.json': { providers: [{ type: 'space', advances: { a: 50 } }] },
    });
    expect((await readOnCanvas(await renderText(parse('a'), { packs: [pack], scene: 'plain', scale: 1 }))).width).toBe(
      50,
    );
  });
});

describe('limits', () => {
  test('the scale is lowered to keep within 4096 pixels', async () => {
    expect(await builtIn.draw(parse('a'), { scale: 99 })).toMatchObject({
      width: 332 * 12,
      notes: ['The scale is lowered to 12, so that the picture is not too large.'],
    });
  });

  test('the scale is lowered to keep within the size of a file', async () => {
    const text = parse('<i><rainbow>The quick brown fox');
    const { length } = (await builtIn.draw(text, { scale: 2 })).bytes;
    expect(await builtIn.draw(text, { scale: 8, maxBytes: length })).toMatchObject({ width: 332 * 2 });
  });

  test.each([
    [
      'a'.repeat(683),
      { scene: 'plain' },
      'would be 4098 by 10 pixels, and the limit is 4096 by 4096. Break the text into lines.',
    ],
    ['a\n'.repeat(455), {}, 'would be 332 by 4106 pixels, and the limit is 4096 by 4096. Preview the text in parts.'],
    ['a', { maxBytes: 50 }, 'Even at scale 1 the picture is over the limit of 50 bytes.'],
    ['a'.repeat(65_537), {}, 'A preview holds at most 65,536 characters.'],
    ['\n'.repeat(2000), {}, 'A preview holds at most 2,000 lines.'],
    ['a'.repeat(5001), { width: 1 }, 'The text wraps into too many lines.'],
    ['a', { scale: 1.5 }, 'The scale must be a whole number from 1 up, not 1.5.'],
    ['a', { scale: 0 }, 'The scale must be a whole number from 1 up, not 0.'],
    ['a', { width: -1 }, 'The width must be a whole number from 1 up, not -1.'],
    ['a', { scene: 'toltip' }, 'There is no scene "toltip". Did you mean tooltip?'],
    ['a', { scene: 'constructor' }, 'There is no scene "constructor". Choose from chat, plain,'],
  ])('refusal %#', async (text, options, message) => {
    await expect(builtIn.draw([{ text }], options)).rejects.toMatchObject({
      name: 'Refusal',
      message: expect.stringContaining(message),
    });
  });

  test('large glyphs piled on one spot are refused', async () => {
    const providers = [
      { type: 'bitmap', file: 'x:a.png', ascent: 7, height: 1000, chars: ['A'] },
      { type: 'space', advances: { B: -1001 } },
    ];
    const { renderer } = await withFont(providers, { 'x/textures/a.png': sheet(['#']) });
    await expect(renderer.draw([{ text: 'AB'.repeat(100) }], { scene: 'plain' })).rejects.toThrow('too much to draw');
  });

  test('long work lets the event loop turn', async () => {
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    await builtIn.raster(parse('<i>wide words '.repeat(200)), { scale: 8 });
    clearInterval(timer);
    expect(turns).toBeGreaterThan(0);
  });
});

describe('animation', () => {
  const options = { scene: 'plain', scale: 1 };

  test('obfuscated text loops, a tick to a frame, and the rest stands still', async () => {
    const { type, bytes } = await builtIn.draw(parse('ab <obf>cdef'), { ...options, animate: true });
    const frames = await readGif(bytes);
    const kinds = (from, to) =>
      new Set(
        frames.map(({ raster }) =>
          art(raster)
            .slice(0, 7)
            .map((row) => row.slice(from, to))
            .join(),
        ),
      ).size;
    expect([type, bytes.includes('NETSCAPE2.0\x03\x01\x00\x00'), frames[0].delayMs]).toEqual(['gif', true, 50]);
    expect([kinds(0, 16), kinds(16, 40)]).toEqual([1, 20]);
  });

  test.each([
    ['<obf>a', {}, 'png'],
    ['a', { animate: true }, 'png'],
    ['<obf> ', { animate: true }, 'png'],
    ['<hover:show_text:"<obf>a">a', { animate: true }, 'gif'],
    ['a', { gif: true }, 'gif'],
  ])('%s with %j is a %s', async (text, more, type) => {
    expect((await builtIn.draw(parse(text), more)).type).toBe(type);
  });

  test('frames keep their exact colours and share one size', async () => {
    const { bytes } = await builtIn.drawFrames([parse('<#123457>█'), parse('<#fedcbb>██')], {
      ...options,
      delayMs: 120,
    });
    const seen = (await readGif(bytes)).map(({ raster, delayMs }) => [
      raster.width,
      delayMs,
      colorAt(raster, 0, 0),
      colorAt(raster, 9, 0),
    ]);
    expect(seen).toEqual([
      [18, 120, '#123457ff', '#00000000'],
      [18, 120, '#fedcbbff', '#fedcbbff'],
    ]);
  });

  test('more than 200 frames are thinned out, and the loop lasts as long', async () => {
    const { bytes, notes } = await builtIn.drawFrames(new Array(400).fill(parse('.')), { ...options, delayMs: 50 });
    expect((await readGif(bytes)).map(({ delayMs }) => delayMs)).toEqual(new Array(200).fill(100));
    expect(notes).toEqual(['The animation has 400 frames. 200 are shown, evenly spaced.']);
  });
});
