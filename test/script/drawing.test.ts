import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { art, boxOf, colorAt } from '../render/pictures.ts';
import { drawn, failure, fileOf, on, run, said } from './scripts.ts';

const TEMPLATE = 'get image from file "template.png"';
const RED_TO_BLUE = 'gradient with colors "ff0000" and "0000ff"';
const near = (hex) => [...Buffer.from(hex, 'hex')].map((byte) => expect.closeTo(byte, -0.7));

/** `place` is `x,y`, counted from 1 as in scripts. */
function bytesAt(raster, place) {
  const [x, y] = place.split(',');
  return [...Buffer.from(colorAt(raster, x - 1, y - 1).slice(1), 'hex')];
}

test.each([
  ['draw a rectangle with width 2 and height 1 on the image at 2, 2', ['.....', '.##..']],
  ['draw rectangle with height 1, width 2 with color rgb(255, 0, 0) on image the image', ['rr...']],
  ['draw a rectangle outline with width 4 and height 3 on the image', ['####.', '#..#.', '####.']],
  [
    'draw a rectangle with width 3 and height 1 with rotation 90 degrees on the image at 3, 1',
    ['.#...', '.#...', '.#...'],
  ],
  [
    'draw a rectangle with width 2 and height 1 with rotation 180 degrees using origin location 3, 2 on the image',
    ['.....', '..##.'],
  ],
  ['draw a line with color hex "#0f0" on the image from 2,2 to 4,2', ['.....', '.ggg.']],
  ['draw a line with flat cap with width 2 on the image between locations 2, 2 and 3, 2', ['###..', '###..']],
  ['draw a line with rotation 90 degrees on the image from 2, 1 to 4, 1', ['.#...', '.#...', '.#...']],
  ['draw a polygon on the image using corner locations (1, 1), (3, 1), (3, 3) and (1, 3)', ['##...', '##...']],
  [
    'draw a polygon outline with square corners on the image at locations 1, 1, 3, 1, 3, 3, 1, 3',
    ['###..', '#.#..', '###..'],
  ],
  ['paste the image from file "template.png" on the image at 2, 2', ['.....', '.rg..', '.b#..']],
  ['merge the image from file "template.png" with the image at 3, 1 with rotation 90 degrees', ['br...', '#g...']],
  ['set pixel at 5, 1 of the image to "0000ff"', ['....b']],
])('%s', async (line, rows) => {
  expect(art(await on(5, 5, line))).toEqual(rows);
});

test.each([
  ['draw a circle with radius 10 on the image at 21, 21', '21,12 12,21 29,21', '21,10 31,21 12,12'],
  ['draw a circle outline with width 4 with radius 10 on the image at 21, 21', '21,10 31,21', '21,21 21,7'],
  ['draw an oval with vertical radius 4 and horizontal radius 15 on the image at 21, 21', '8,21', '21,15'],
  [
    'draw an oval with horizontal radius 15, vertical radius 4 with rotation 45 degrees on the image at 21, 21',
    '29,29',
    '29,13',
  ],
  ['draw a polygon with vertices 3 with radius 18 on the image at 21, 21', '21,8', '21,33'],
  ['draw a polygon with vertices 3 with radius 18 with angle 0 degrees on the image at 21, 21', '21,33', '21,8'],
  [
    'draw a rounded rectangle with arc width 40 and height 8 with width 40 and height 40 on the image',
    '2,6 21,2',
    '4,1',
  ],
  ['draw a line with width 10 on the image from 11, 11 to 30, 11', '8,11 20,7', '6,6'],
  ['fill the image at 1, 1 with white\nmake the image circle', '21,2 9,9', '5,5 40,40'],
  ['fill the image at 1, 1 with white\nround the image with arc width 16 and height 16', '5,5', '1,1 40,1'],
])('%s fills %s and leaves %s', async (line, filled, empty) => {
  const image = await on(40, 40, line);
  for (const place of filled.split(' ')) expect(bytesAt(image, place), place).toEqual(near('ffffffff'));
  for (const place of empty.split(' ')) expect(bytesAt(image, place)[3], place).toBe(0);
});

test.each([
  [`a linear ${RED_TO_BLUE} from 1, 1 to 41, 1`, { '1,9': 'ff0000', '21,9': '800080', '60,9': '0000ff' }],
  [`a linear ${RED_TO_BLUE} with fractions 50 and 100 from 1, 1 to 1, 41`, { '5,21': 'ff0000', '5,31': '800080' }],
  [`a linear ${RED_TO_BLUE} and fractions 0, 0.5 from 1, 1 to 1, 41`, { '5,11': '800080', '5,21': '0000ff' }],
  [`a repeating linear ${RED_TO_BLUE} from 21, 1 to 41, 1`, { '6,1': 'bf0040', '46,1': 'bf0040', '60,1': '0d00f2' }],
  [`a reflected linear ${RED_TO_BLUE} from 21, 1 to 41, 1`, { '6,1': '4000bf', '46,1': '4000bf', '61,1': 'ff0000' }],
  [`a radial ${RED_TO_BLUE} and radius 20 at 31, 31`, { '31,31': 'ff0000', '41,31': '800080', '1,1': '0000ff' }],
  [`a repeating radial ${RED_TO_BLUE} with radius 20 at 31, 31`, { '56,31': 'bf0040' }],
  [`a reflected circular ${RED_TO_BLUE} with radius 20 at 31, 31`, { '56,31': '4000bf' }],
  [
    `a radial ${RED_TO_BLUE} with radius 20 at 31, 31 using focus location 21, 31`,
    { '21,31': 'ff0000', '36,31': '800080', '16,31': '800080' },
  ],
  [
    `a radial ${RED_TO_BLUE} with horizontal radius 20 and vertical radius 10 at 31, 31`,
    { '41,31': '800080', '31,36': '800080' },
  ],
])('%s', async (paint, colors) => {
  const image = await on(64, 64, `draw a rectangle with width 64 and height 64 with gradient ${paint} on the image`);
  for (const [place, hex] of Object.entries(colors)) expect(bytesAt(image, place)).toEqual(near(`${hex}ff`));
});

test.each([
  [['resize the image to width 4 and height 2'], ['rrgg', 'bb##']],
  [['scale the image by 200 percent using algorithm 4'], ['rrgg', 'rrgg', 'bb##', 'bb##']],
  [['scale the image by height 100 and width 200 using algorithm 99'], ['rrgg', 'bb##']],
  [
    ['get part of the image from 2, 2 to 2, 1 and store result in {_p}', 'save {_p} to "p"'],
    ['g', '#'],
  ],
  [['delete pixel 1, 1 of the image'], ['.g', 'b#']],
  [
    ['set {_c} to a copy of the image', "set {_c}'s pixel 1, 1 to black"],
    ['rg', 'b#'],
  ],
  [
    ['set {_c} to the image', "set {_c}'s pixel 1, 1 to black"],
    ['kg', 'b#'],
  ],
  [['draw a rectangle with width 1 and height 2 on the image and store it in {_c}'], ['rg', 'b#']],
  [
    ['draw a rectangle with width 1 and height 2 on the image and store it in {_c}', 'upload {_c}'],
    ['#g', '##'],
  ],
  [
    ['set {_b} to base64 encoded image the image', 'delete the image', 'get image from base 64 {_b}'],
    ['rg', 'b#'],
  ],
  [
    [
      'save the image to "x.png"',
      'fill the image at 1, 1 with black',
      'get image from file "x.png"',
      'upload the image',
    ],
    ['rg', 'b#'],
  ],
  [['get the image from url "https://cdn.test/a.png"'], ['b']],
  [
    [
      'set {_a} to the image',
      'create image with width 2 and height 2',
      'set pixel 2, 1 of the image to black',
      'mask {_a} by the image',
      'save {_a} to "a"',
    ],
    ['.g'],
  ],
])('%j', async (lines, rows) => {
  expect(art(await drawn([TEMPLATE, ...lines]))).toEqual(rows);
});

test.each([
  ['pixel 1, 1 of the image', [TEMPLATE, 'resize the image to width 1 and height 1'], '#808080'],
  ['pixel 1, 1 of the image', [TEMPLATE, 'set the opacity of the image to 20'], '#ff000033'],
  ['pixel 1, 1 of the image', ['set pixel 1, 1 of the image to color from rgb 1, 2, 3 with opacity 20'], '#01020333'],
  [
    'pixel 1, 1 of the image',
    [
      'create image with width 1 and height 1 with bg color black',
      'draw a rectangle with width 1 and height 1 with white with opacity 20 on the image',
    ],
    '#333333',
  ],
  [
    'pixel 1, 1 of the image',
    ['create image with width 256 and height 256 with bg black', 'set pixel 1, 1 of the image to "12345610"'],
    '#12345610',
  ],
  [
    'pixel 1, 1 of the image% %pixel 9, 1 of the image',
    [
      'create image with width 128 and height 128 with bg black',
      'loop 8 times:',
      ' set pixel loop-number, 1 of the image to red',
    ],
    '#ff5555 #000000',
  ],
  ['opacity of "ff000033"', [], '20'],
  ['{_c}', ['set {_c} to "ff0000"', 'set the opacity of {_c} to 50'], '#ff000080'],
  ['opacity of {_c}% %{_c}', ['set {_c} to color dark red', "set {_c}'s opacity to 50"], '50 #aa000080'],
  ['colors light blue and "00FF00"', [], '#55ffff and #00ff00'],
])('%s after %j', async (expression, lines, value) => {
  expect(await said(expression, lines)).toBe(value);
});

describe('bucket fill', () => {
  const fill = async (rows, tail) =>
    art(
      await drawn(
        [TEMPLATE, `bucket fill the image at 1, 1 with replacement color "0000ff"${tail}`],
        {},
        { file: () => fileOf(rows) },
      ),
    );

  test('it goes around corners, and not through diagonal gaps', async () => {
    expect(await fill(['#k###', '#k#k#', '###k#', 'kkkk#', '###kk'], '')).toEqual([
      'bkbbb',
      'bkbkb',
      'bbbkb',
      'kkkkb',
      '###kk',
    ]);
  });

  test('it ends although the new colour is within the tolerance', async () => {
    expect(await fill(['#k', 'rg'], ' with tolerance 100 percent')).toEqual(['bb', 'bb']);
  });
});

describe('text', () => {
  const TEXT = ['create image text named "t" with content "|"', 'set size of text "t" to 8'];
  const written = async (...lines) => art(await on(6, 12, ...TEXT, ...lines, 'write text "t" on the image at 2, 2'));

  test.each([
    [[], '.#....'],
    [['set color of "t" to "ff0000"'], '.r....'],
    [['set bold state of "t" to true'], '.##...'],
    [['set background color of "t" to color "0000ff"'], '.#b...'],
    [['set outline of "t" to true'], 'k#k...'],
    [['set only outline of "t" to true', 'set outline color of "t" to "00ff00"'], 'g.g...'],
    [['set outline of "t" to true', 'add 1 to outline width of "t"'], 'k#kk..'],
    [['increase size of "t" by 8'], '.##...'],
    [['set color of "t" to black', 'reset color of "t"'], '.#....'],
  ])('%j', async (lines, row) => {
    expect((await written(...lines))[3]).toBe(row);
  });

  test('variables decide whether "write" is of a text or to a file', async () => {
    const lines = [...TEXT, 'set {_a} to "t"', 'set {_b} to the image', 'write {_a} to {_b}', 'write {_b} to {_a}'];
    const { last } = await run(['create an image with width 2 and height 1', ...lines]);
    expect([last.name, art(await decodeImage(last.bytes))]).toEqual(['t.png', ['#.']]);
  });

  test('an underline is below the baseline', async () => {
    expect((await written('set underlined of "t" to true'))[9]).toBe('###...');
  });

  test('a gradient lies on the image, not on the text', async () => {
    const paint = `set color of "t" to a linear ${RED_TO_BLUE} from 1, 1 to 41, 1`;
    expect(bytesAt(await on(41, 9, ...TEXT, paint, 'write "t" on the image at 21, 1'), '21,3')).toEqual(
      near('800080ff'),
    );
  });

  test.each([
    ['width of "t"', 24],
    ['height of image text "t"', 36],
    ['image text "t"\'s ascent', 14],
    ['the descent of "t"', 4],
    ['font of "t"', 'Minecraft'],
    ['all image texts', 't'],
  ])('%s is %s', async (expression, value) => {
    expect(await said(expression, ['create text "T" with text "ab\\nc"'])).toBe(String(value));
  });

  test('a registered font is drawn and measured, and is gone in the next run', async () => {
    const file = createRequire(import.meta.url).resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff2');
    const fonts = { fonts: async () => [readFileSync(file)] };
    const lines = [
      'register font from file "a"',
      'create text "t" with text "abc"',
      'set font of "t" to "unifontexmono"',
    ];
    expect(await said('width of "t"', lines, {}, fonts)).toBe('24');
    const image = await drawn(['create image with width 40, height 20', ...lines, 'write "t" on the image'], {}, fonts);
    expect(boxOf(image, '#ffffff')[2]).toBe(22);
    expect(await failure(lines.slice(1))).toContain('There is no font "unifontexmono"');
    await expect(said('1', [...lines, 'set font of "t" to "a"'], {}, fonts)).rejects.toThrow(
      /not its file. There are: unifontexmono,/i,
    );
  });
});

describe("Herald's own", () => {
  test('heads, titles and formatted text are images', async () => {
    expect(art(await drawn('set {_h} to the head of {_player} at size 2', { player: 'Al' }))).toEqual(['rg', 'rg']);
    expect(boxOf(await drawn('set {_t} to the title of "Al"'), '#00ff00')[2]).toBe(2);
    expect(art(await drawn('set {_t} to formatted text "<#ff0000>|&f|" at size 8'))[2]).toBe('r?#s');
  });

  test('frames are a GIF, each as it was when added', async () => {
    const { files } = await run([
      TEMPLATE,
      'set the frame delay to 50',
      'loop 3 times:',
      ' add the image as a frame',
      ' fill the image at 1, 1 with black',
    ]);
    expect(files.map(({ name }) => name)).toEqual(['animation.gif']);
    expect(files[0].bytes.toString('hex').match(/21f904..0500/g)).toHaveLength(3);
    expect(art(await decodeImage(files[0].bytes))).toEqual(['rg', 'b#']);
  });

  test('the result is what was saved or uploaded, in its type', async () => {
    const { files, messages } = await run([
      TEMPLATE,
      'save the image to "a.jpg"',
      'upload the last image with format "webp" with message "hi" to event-channel with "bot" and store it in {_m}',
    ]);
    expect(files.map(({ name, bytes }) => [name, bytes.toString('hex', 0, 2)])).toEqual([
      ['a.jpg', 'ffd8'],
      ['image-2.webp', '5249'],
    ]);
    expect(messages).toEqual(['hi']);
  });

  test.each([
    ['save the image to "own.gif"', ['own.gif']],
    ['create an emoji from the image with type "gif" named "own"', ['animation.gif']],
  ])('frames and then %s give %j', async (line, names) => {
    const { files } = await run([TEMPLATE, 'add the image as a frame', line], { isStaff: true });
    expect(files.map(({ name }) => name)).toEqual(names);
  });

  test('only staff create emojis', async () => {
    const lines = [TEMPLATE, 'create an emote from the image named "tiles" in event-guild'];
    expect((await run(lines, { isStaff: true })).emojis).toMatchObject([{ name: 'tiles' }]);
    expect(await failure(lines)).toContain('Only staff');
  });
});

test.each([
  ['mask the image by the head of "Al"', 'The mask is 64 by 64 pixels, but the image is 2 by 2'],
  ['set {_c} to pixel 0, 1 of the image', 'outside the image, which runs from 1, 1 to 2, 2'],
  ['draw a polygon on the image at locations 1, 1, 2, 2', 'from 3 to'],
  ['write "nothing" on the image', 'There is no text named "nothing"'],
  ['save the image to "../up.png"', 'a path cannot leave it'],
  ['save the image to "a.exe"', 'not a type that Herald writes'],
  ['get image from base64 "aGk="', 'not a picture'],
  [`set {_g} to a linear ${RED_TO_BLUE} with fractions 60 and 40 from 1, 1 to 2, 2`, 'must rise'],
])('%s says what is wrong', async (line, message) => {
  expect(await failure([TEMPLATE, line])).toContain(message);
});
