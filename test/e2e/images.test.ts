import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { fallbackFace } from '../../src/render/skins/fallback.ts';
import { parse } from '../../src/text/parse.ts';
import { eventually } from '../eventually.ts';
import { art, boxOf, colorAt } from '../render/pictures.ts';
import { mapped } from '../render/skins/paint.ts';
import { fileOf } from '../script/scripts.ts';
import { codeIn, pictureOf } from './answers.ts';
import { herald } from './terminal.ts';
import { World } from './world.ts';

let world: World;
beforeAll(async () => {
  world = await World.open();
});
afterAll(() => world.close());

const asMember = (path, options?) => world.discord.command(world.member, path, options);
const asStaff = (path, options?) => world.discord.command(world.staff, path, options);
const upload = async (rows) => ({ name: 'Tiles.png', bytes: await fileOf(rows) });
const scriptFile = (...lines) => ({ name: 'mine.sk', bytes: Buffer.from(lines.join('\n')) });
const filled = (hex, width = '2') => `create an image with width ${width} and height 1 with background color "${hex}"`;

test('/preview banner', async () => {
  const answer = await asMember('preview banner', {
    text: 'VIP',
    'background-image': await upload(['b']),
    fill: '#0f0',
    mask: 'hexagon',
    head: 'Al',
    width: 300,
    height: 100,
  });
  const image = await pictureOf(answer);
  expect([image.width, colorAt(image, 0, 0), colorAt(image, 150, 1)]).toEqual([300, '#00000000', '#0000ffff']);
  expect(boxOf(image, '#00ff00')).toBeDefined();
  expect(answer).toMatchObject({ private: false, components: [] });
});

test('/preview pixelart gives the preview and the code', async () => {
  const answer = await asMember('preview pixelart', { image: await upload(['rg']), height: 0, width: 2 });
  expect(parse(codeIn(answer))).toEqual([
    { text: '█', color: '#ff0000' },
    { text: '█', color: '#00ff00' },
  ]);
  expect(boxOf(await pictureOf(answer), '#00ff00')).toBeDefined();
});

describe('/preview head when offline', () => {
  const preview = (options) => asMember('preview head', options);

  test('with no options it is the caller, in the fallback skin, and says why', async () => {
    const answer = await preview({ size: 8 });
    expect(answer.content).toBe('**mia**\n-# This is the fallback skin, because Herald is set to OFFLINE.');
    expect((await pictureOf(answer)).data).toEqual((await fallbackFace()).data);
  });

  test('a skin file is drawn, and a button gives it privately as text, in any dialect', async () => {
    const { discord, member } = world;
    const answer = await preview({ skin: { name: 'my_skin_.png', bytes: await mapped({ mark: 9 }) }, part: 'cube' });
    expect(answer).toMatchObject({
      private: false,
      files: [{ name: 'cube.png', description: 'The cube of my_skin_.png' }],
    });

    const blocks = await discord.press(member, answer, 'Copy as blocks');
    expect([blocks.private, parse(codeIn(blocks))[0]]).toEqual([true, { text: '█', color: '#280809' }]);
    const json = await discord.choose(member, blocks, 'json');
    expect([json.id, parse(String(json.files[0].bytes), 'json')]).toEqual([blocks.id, parse(codeIn(blocks))]);
    const legacy = await discord.choose(member, json, 'legacy');
    expect([legacy.files, parse(codeIn(legacy))[0]]).toEqual([[], { text: '█', color: '#280809' }]);
  });

  test.each([
    [{ player: '@a' }, "is not a player's name"],
    [{ skin: { name: 'a.png', bytes: Buffer.from('words') } }, 'not a picture'],
    [{ skin: { name: 'a.png', bytes: Buffer.alloc(2 ** 20 + 1) } }, 'too large'],
    [{ player: 'Al', skin: { name: 'a.png', bytes: Buffer.of(1) } }, 'not both'],
  ])('bad input is refused privately (%#)', async (options, reason) => {
    expect(await preview(options)).toMatchObject({ private: true, content: expect.stringContaining(reason) });
  });
});

test('/preview script opens a modal, and a slip can be mended', async () => {
  const { discord, member } = world;
  const script = filled('ff0000', 'length of {_text}');
  const wrong = await discord.submit(member, await asMember('preview script', { text: 'abc' }), {
    text: script.replace('height', 'hieght'),
  });
  expect(wrong).toMatchObject({
    private: true,
    content: expect.stringMatching(/Line 1.*Did you mean height.*\^{6}\nNearest pattern: create/s),
  });
  const editor = await discord.press(member, wrong, 'Edit');
  expect(art(await pictureOf(await discord.submit(member, editor, { text: script })))).toEqual(['rrr']);
});

test("staff keep the library, and a member's save does not touch it", async () => {
  expect((await asMember('staff image add', { file: await upload(['r']) })).content).toContain('Only staff');
  expect((await asStaff('staff image add', { file: await upload(['rg']) })).content).toContain('<img:tiles>');
  expect(boxOf(await pictureOf(await asMember('preview text', { text: 'a <img:tiles>' })), '#00ff00').slice(2)).toEqual(
    [32, 32],
  );

  const file = scriptFile('get image from file "tiles"', 'save the image to "copy.png"');
  expect((await asMember('preview script', { file })).files).toMatchObject([{ name: 'copy.png' }]);
  expect((await asStaff('staff image list')).content).toBe('1 file:\ntiles.png');
  expect((await asStaff('preview script', { file })).content).toContain('Saved `copy.png` to the library');
  expect((await asStaff('preview script', { file })).content).toContain('Replaced `copy.png` in the library');
  expect((await asStaff('staff image add', { file: await upload(['r']) })).content).toContain('Replaced `tiles.png`');
  await asStaff('staff image remove', { name: 'tiles' });
  expect((await asStaff('staff image list')).content).toBe('1 file:\ncopy.png');
});

test('staff make emojis, in a script or with the button', async () => {
  const { discord, staff, member } = world;
  const file = scriptFile(filled('ff0000', '512'), 'create an emote using the image named "dot"');
  expect((await asMember('preview script', { file })).content).toContain('Only staff');
  expect((await asStaff('preview script', { file })).content).toMatch(/<:dot:\d+>/);
  const { image } = world.requests.findLast(({ path }) => path.endsWith('/emojis')).body;
  expect((await decodeImage(Buffer.from(image.split(',')[1], 'base64'))).width).toBe(128);

  const gem = await asStaff('preview script', { name: 'gem' });
  expect((await discord.press(member, gem, 'Make emoji')).content).toContain('Only staff');
  expect((await discord.submit(staff, await discord.press(staff, gem, 'Make emoji'), { name: 'gem' })).content).toMatch(
    /<a:gem:\d+>/,
  );
});

test('a stored script draws the title card and the banners, which do without it when it fails', async () => {
  const { minecraft } = world;
  await asStaff('staff script add', { file: scriptFile(filled('0000ff', 'length of {_player}')) });
  for (const as of ['title-card', 'join', 'advancement']) await asStaff('staff script use', { as, name: 'mine' });
  expect((await asStaff('staff script list')).content).toContain('mine (used for title-card, used for join');
  expect(art(await pictureOf(await asMember('title show')))).toEqual(['bbb']);
  const joined = await world.illustrated((game) => game.join('Alex'));
  const advanced = await world.illustrated((game) => game.log('Alex has made the advancement [Stone Age]'));
  expect([...joined.files, ...advanced.files].map(({ description }) => description)).toEqual([
    expect.stringContaining('Alex: joined'),
    'Alex: Stone Age',
  ]);
  expect(art(await decodeImage(joined.files[0].bytes))).toEqual(['bbbb']);

  const broken = await asStaff('staff script add', { name: 'mine', file: scriptFile('get image from file "gone"') });
  expect(broken.content).toContain('Replaced the script `mine`.');
  expect((await pictureOf(await asMember('title show'))).height).toBeGreaterThan(100);
  minecraft.join('Bo');
  await eventually(() => expect(world.embeds().at(-1).author.name).toBe('Bo'));
  expect(world.posts().at(-1).files).toEqual([]);
  await world.logged('The join script "mine" failed');
  expect((await asStaff('staff script remove', { name: 'mine' })).content).toContain(
    'no longer draws: title-card, join, advancement',
  );
});

test('herald render script writes the last image, or says where the script is wrong', async () => {
  const [script, output] = [join(world.home, 'a.sk'), join(world.home, 'a.png')];
  writeFileSync(script, `\ufeff${filled('00ff00', 'length of {_player}')}\r\nsave the image to "a.gif"\r\n`, 'utf16le');
  expect(herald(['render', 'script', script, '-o', output, '--player', 'Al'], { cwd: world.home }).status).toBe(0);
  expect([readFileSync(output).toString('latin1', 1, 4), art(await decodeImage(readFileSync(output)))]).toEqual([
    'PNG',
    ['gg'],
  ]);

  const wrong = herald(['render', 'script', '-', '-o', output], { cwd: world.home, input: '\nget image from url "a"' });
  expect([wrong.status, wrong.stderr]).toEqual([1, expect.stringMatching(/^herald: Line 2: Herald is set to OFFLINE/)]);
});
