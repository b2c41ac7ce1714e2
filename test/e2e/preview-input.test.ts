import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
beforeAll(async () => {
  world = await World.open();
});
afterAll(() => world.close());

const preview = (what, options) => world.discord.command(world.member, `preview ${what}`, options);

test('a typed \\n breaks a line of a banner, and is not warned of', async () => {
  const answer = await preview('banner', { text: 'a\\nb', width: 128 });
  expect(answer).toMatchObject({ content: '', files: [{ description: 'a\nb' }] });
});

test("a script's size does not depend on how it was saved", async () => {
  const source = `\ufeffcreate an image with width 1 and height 1\n${'#'.repeat(60_000)}`;
  const file = { name: 'a.sk', bytes: Buffer.from(source, 'utf16le') };
  expect((await preview('script', { file })).files).toMatchObject([{ name: 'image.png' }]);
});

test('a lost indent is pointed out, in a preview and when the script is stored', async () => {
  const file = { name: 'lost.sk', bytes: Buffer.from('loop 2 times:\ncreate an image with width 1 and height 1') };
  const note = 'Line 1: nothing is indented under this line';
  expect(await preview('script', { file })).toMatchObject({ content: expect.stringContaining(note), files: [{}] });
  expect(await world.answer(world.staff, 'staff script add', { file })).toContain(note);
});

test("a head that names nobody is the linked player's", async () => {
  world.minecraft.join('Al');
  await eventually(() => expect(world.embeds()).toHaveLength(1));
  await world.discord.command(world.staff, 'staff link', { player: 'Al', user: world.member });
  expect((await preview('head', { size: 8 })).content).toMatch(/^\*\*Al\*\*/);
});

test('a script that the relay could not use is refused as it is chosen', async () => {
  const asStaff = (what, options) => world.discord.command(world.staff, `staff script ${what}`, options);
  await asStaff('add', {
    file: {
      name: 'own.sk',
      bytes: Buffer.from(`set the image to the head of "Al" at size 8\nsave the image to "a.jpg"`),
    },
  });
  expect((await asStaff('use', { as: 'join', name: 'own' })).content).toContain('must make a PNG or a GIF, not a.jpg');
});
