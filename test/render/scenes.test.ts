import { describe, expect, test } from 'vitest';
import { Renderer } from '../../src/render/renderer.ts';
import { SCENE_NAMES } from '../../src/render/scenes/index.ts';
import { parseLines } from '../../src/text/lines.ts';
import { art, boxOf, builtIn, colorAt, folderPack, plain, sheet } from './pictures.ts';

// The block is 8 by 8 and advances by 9, so its box shows where a line starts.
const RED = '<#ff0000>█</#ff0000>';
const GREEN = '<#00ff00>█</#00ff00>';

const draw = (text, scene, options = {}) => builtIn.raster(parseLines(text), { scene, scale: 1, ...options });
const notesOf = async (text, scene) => (await builtIn.draw(parseLines(text), { scene, scale: 1 })).notes;
const lines = (count) => new Array(count).fill('a').join('\n');

test.each([
  // scene, size, the first line's block, the second's
  ['plain', [9, 19], [0, 0, 8, 8], [0, 9, 8, 8]],
  ['chat', [332, 20], [4, 1, 8, 8], [4, 10, 8, 8]],
  ['tooltip', [17, 28], [4, 4, 8, 8], [4, 16, 8, 8]],
  ['nametag', [140, 61], [66, 13, 8, 8], undefined],
  ['tab', [160, 62], [74, 10, 8, 8], [74, 19, 8, 8]],
  ['actionbar', [220, 86], [106, 86 - 72, 8, 8], undefined],
  ['bossbar', [220, 73], [106, 3, 8, 8], [106, 22, 8, 8]],
  ['title', [280, 134], [140 - 16, 26, 32, 32], [140 - 8, 26 + 50, 16, 16]],
  ['sign', [160, 98], [76, 18, 8, 8], [76, 28, 8, 8]],
  ['book', [192, 192], [36, 30, 8, 8], [36, 39, 8, 8]],
  ['motd', [317, 48], [8 + 35, 8 + 12, 8, 8], [8 + 35, 8 + 21, 8, 8]],
])('%s puts its lines where the game does', async (scene, size, first, second) => {
  const raster = await draw(`${RED}\n${GREEN}`, scene);
  expect([[raster.width, raster.height], boxOf(raster, '#ff0000'), boxOf(raster, '#00ff00')]).toEqual([
    size,
    first,
    second,
  ]);
});

test.each(SCENE_NAMES)('%s draws an empty text', async (scene) => {
  expect(await builtIn.draw([], { scene })).toMatchObject({ type: 'png', notes: [] });
});

test.each([
  ['book', 36, 30, '#000000ff'],
  ['sign', 76, 18, '#000000ff'],
  ['motd', 43, 20, '#808080ff'],
  ['chat', 4, 1, '#ffffffff'],
])('text in %s has the colour that the game gives it', async (scene, x, y, color) => {
  expect(colorAt(await draw('█', scene), x, y)).toBe(color);
});

test.each(SCENE_NAMES)('only books, signs and name tags have no shadows: %s', async (scene) => {
  const hasShadow = boxOf(await draw(RED, scene), '#3f0000') !== undefined;
  expect(hasShadow).toBe(!['book', 'sign', 'nametag'].includes(scene));
});

test.each([
  [
    'chat',
    lines(10),
    lines(11),
    'This overflows chat: it takes 11 lines, and players see the last 10, or 20 with chat open.',
  ],
  ['sign', 'a'.repeat(15), `a\n${'a'.repeat(16)}`, 'Line 2 is cut off: a sign is 90 pixels wide.'],
  ['sign', lines(4), lines(6), 'A sign shows 4 lines, so the last 2 are cut off.'],
  ['book', 'a'.repeat(19 * 14), 'a'.repeat(19 * 14 + 1), 'The page shows 14 lines, so the last one is cut off.'],
  ['motd', 'a'.repeat(88), 'a'.repeat(89), 'The server list shows 2 lines, so the last one is cut off.'],
  ['nametag', 'a', lines(2), 'A name tag shows one line, so the last one is cut off.'],
  ['actionbar', 'a', lines(3), 'The action bar shows one line, so the last 2 are cut off.'],
  ['bossbar', lines(5), lines(6), 'The space for boss bars shows 5 lines, so the last one is cut off.'],
  ['tab', lines(80), lines(81), 'The player list shows 80 lines, so the last one is cut off.'],
  ['tab', 'a'.repeat(68), 'a'.repeat(69), 'A name overflows its place in the list by 6 pixels.'],
  ['title', lines(2), lines(3), 'A title with its subtitle shows 2 lines, so the last one is cut off.'],
  ['title', 'a'.repeat(20), 'a'.repeat(21), expect.stringContaining('cut off at the edge of the screen')],
  ['actionbar', 'a'.repeat(80), 'a'.repeat(81), expect.stringContaining('cut off at the edge of the screen')],
  ['tooltip', 'a'.repeat(78), 'a'.repeat(79), expect.stringContaining('the tooltip is 482 pixels wide')],
  ['sign', 'a', '<hover:show_text:b>a', 'Players cannot see hover text here. It shows in chat and in books.'],
])('%s says when text does not fit (%#)', async (scene, fits, overflows, note) => {
  expect([await notesOf(fits, scene), await notesOf(overflows, scene)]).toEqual([[], [note]]);
});

test('a sign drops the whole word that does not fit', async () => {
  expect(await draw('aaaaaaaa bbbbbbbb', 'sign')).toEqual(await draw('aaaaaaaa', 'sign'));
});

describe('chat', () => {
  test('has a translucent black ground, 332 wide and 9 a line', async () => {
    expect(boxOf(await draw('a', 'chat'), '#0000007f')).toEqual([0, 0, 332, 9]);
  });

  test('wraps at 320, and a continuation gains a space', async () => {
    expect(boxOf(await draw(`${'a'.repeat(51)}<b> </b>${RED}`, 'chat'), '#ff0000')).toEqual([315, 1, 8, 8]);
    expect(boxOf(await draw(`${'a'.repeat(52)}${RED}`, 'chat'), '#ff0000')).toEqual([8, 10, 8, 8]);
  });

  test('marks a system message with a bar', async () => {
    expect(boxOf(await draw('a\nb', 'chat', { system: true }), '#d0d0d0')).toEqual([0, 0, 2, 18]);
  });

  test('can stand in a landscape, which other scenes can lose', async () => {
    expect(colorAt(await draw('a', 'chat', { landscape: true }), 0, 0)).toBe('#27356bff');
    expect(colorAt(await draw('a', 'title', { landscape: false }), 0, 0)).toBe('#00000000');
  });
});

test('a tooltip has cut corners and a border that fades downwards', async () => {
  const raster = await draw('a', 'tooltip');
  // 505000FF and 5028007F, each over F0100010.
  expect([raster.height, ...[0, 1, 2].map((at) => colorAt(raster, at, at)), colorAt(raster, 1, 14)]).toEqual([
    16,
    '#00000000',
    '#25005ef5',
    '#100010f0',
    '#180034f5',
  ]);
});

describe('hover text', () => {
  const hover = (words, text) => `<hover:show_text:'${words}'>${text}</hover>`;

  test('is a tooltip under its text', async () => {
    expect(boxOf(await draw(`aa${hover(RED, 'b')}`, 'chat'), '#ff0000')).toEqual([4 + 12 + 4, 11 + 4, 8, 8]);
  });

  test('is drawn once for a text of many colours', async () => {
    expect((await draw(hover('a', '<rainbow>abcdef</rainbow>'), 'chat')).height).toBe(11 + 16);
  });

  test('never covers another', async () => {
    const raster = await draw(hover(RED, 'a') + hover(GREEN, 'b'), 'chat');
    expect([boxOf(raster, '#ff0000')[1], boxOf(raster, '#00ff00')[1]]).toEqual([15, 15 + 18]);
  });

  test('can be left out', async () => {
    expect(await draw(hover('a', 'b'), 'chat', { hovers: false })).toEqual(await draw('b', 'chat'));
  });

  test('stops at eight', async () => {
    const many = [...'abcdefghi'].map((letter) => hover(letter, letter)).join(' ');
    expect(await notesOf(many, 'chat')).toEqual(['Only the first 8 hover texts are drawn.']);
  });

  test.each([
    ['<hover:show_item:golden_apple>a', 'Golden Apple'],
    ['<hover:show_entity:pig:0-0-0-0-1:Ham>a', 'Ham\nType: Pig\n00000000-0000-0000-0000-000000000001'],
  ])('%s reads %j', async (text, words) => {
    expect(await draw(text, 'chat')).toEqual(await draw(hover(words, 'a'), 'chat'));
  });
});

describe('blocks', () => {
  const runs = [{ text: '█', color: '#ff0000' }];

  test.each([
    [{ align: 'center' }, [46, 0, 8, 8]],
    [{ align: 'right' }, [91, 0, 8, 8]],
    [{ headline: 1 }, [0, 0, 16, 16]],
    [{ headline: 2 }, [0, 0, 12, 12]],
    [{ headline: 3 }, [0, 0, 10, 10]],
    [{ bullet: 0 }, [8, 0, 8, 8]],
    [{ bullet: 2 }, [24, 0, 8, 8]],
    [{ quote: true }, [8, 1, 8, 8]],
    [{ code: true }, [2, 1, 8, 8]],
  ])('%j puts its text at %j', async (block, box) => {
    expect(boxOf(await plain([{ runs, ...block }], { width: 100 }), '#ff0000')).toEqual(box);
  });

  test.each([
    [{ rule: true }, '#aaaaaa', [0, 3, 100, 1]],
    [{ headline: 1 }, '#aaaaaa', [0, 18, 100, 1]],
    [{ quote: true }, '#aaaaaa', [1, 0, 2, 9]],
    [{ bullet: 1 }, '#ffffff', [10, 2, 3, 3]],
    [{ code: true }, '#80808040', [0, 0, 100, 9]],
  ])('%j has its mark', async (block, color, box) => {
    expect(boxOf(await plain([{ runs: [], ...block }], { width: 100 }), color)).toEqual(box);
  });

  test('a list item wraps under its own text', async () => {
    const raster = await plain([{ runs: [{ text: 'aa ' }, ...runs], bullet: 0 }], { width: 30 });
    expect([boxOf(raster, '#ff0000'), art(raster)[12].slice(0, 8)]).toEqual([[8, 9, 8, 8], '........']);
  });

  test('a picture comes from the packs, or else its label is shown', async () => {
    const renderer = await Renderer.open({
      packs: [await folderPack({ 'menu/textures/logo.png': sheet(['rg', 'bk']) })],
    });
    expect(art(await plain(parseLines('![](menu:textures/logo.png)', 'fancymenu'), {}, renderer))).toEqual([
      'rg',
      'bk',
    ]);
    const { notes } = await renderer.draw(parseLines('![](https://x.test/a.png)', 'fancymenu'));
    expect(notes).toEqual(['The picture https://x.test/a.png is in no resource pack here, so its label stands in.']);
  });
});
