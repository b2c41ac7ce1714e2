import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { decodeImage } from '../../src/render/decode.ts';
import { parse } from '../../src/text/parse.ts';
import { art, boxOf, colorAt } from '../render/pictures.ts';
import { fileOf } from '../script/scripts.ts';
import { herald } from './terminal.ts';
import { eventually, World } from './world.ts';

let world: World;
beforeAll(async () => {
  world = await World.open();
});
afterAll(() => world.close());

const asMember = (path, options?) => world.discord.command(world.member, path, options);
const asStaff = (path, options?) => world.discord.command(world.staff, path, options);
const pictureOf = ({ files: [{ bytes }] }) => decodeImage(bytes);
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
  expect(parse(/```\n(.*)\n```/s.exec(answer.content)[1])).toEqual([
    { text: '█', color: '#ff0000' },
    { text: '█', color: '#00ff00' },
  ]);
  expect(boxOf(await pictureOf(answer), '#00ff00')).toBeDefined();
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
  expect((await asStaff('staff image list')).content).toBe('The library has 1 file.\ntiles.png');
  expect((await asStaff('preview script', { file })).content).toContain('saved `copy.png` to the library');
  await asStaff('staff image remove', { name: 'tiles' });
  expect((await asStaff('staff image list')).content).toBe('The library has 1 file.\ncopy.png');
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
  minecraft.join('Alex');
  minecraft.log('Alex has made the advancement [Stone Age]');
  const files = () => world.posts().flatMap((post) => post.files);
  await eventually(() =>
    expect(files().map(({ description }) => description)).toEqual([
      expect.stringContaining('Alex: joined'),
      'Alex: Stone Age',
    ]),
  );
  expect(art(await decodeImage(files()[0].bytes))).toEqual(['bbbb']);

  await asStaff('staff script add', { name: 'mine', file: scriptFile('get image from file "gone"') });
  expect((await pictureOf(await asMember('title show'))).height).toBeGreaterThan(100);
  minecraft.join('Bo');
  await eventually(() => expect(world.embeds().at(-1).author.name).toBe('Bo'));
  expect(files()).toHaveLength(2);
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
