import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadDraft, saveDraft } from '../../commands/slash/preview/text-drafts.ts';
import { decodeImage } from '../../src/render/decode.ts';
import { renderText } from '../../src/render/render-text.ts';
import { Store } from '../../src/store/store.ts';
import { parseLines } from '../../src/text/lines.ts';
import { World } from './world.ts';

let world: World;
beforeAll(async () => {
  world = await World.open({ hardWorking: true });
});
afterAll(() => world.close());

const preview = (options) => world.discord.command(world.member, 'preview text', options);
const sceneOf = ({ components }) => components[0].components[0].options.find((option) => option.default).value;

async function expectPicture({ files }, text, options = {}) {
  const expected = await renderText(parseLines(text, options.dialect), options);
  expect(files.map(({ bytes }) => expected.equals(bytes))).toEqual([true]);
}

test('a preview is a picture with alt text, in the scene, dialect and scale asked for', async () => {
  const options = { scene: 'tooltip', dialect: 'fancymenu', scale: 2 };
  const answer = await preview({ text: '# **Hello**', ...options });
  await expectPicture(answer, '# **Hello**', options);
  expect(answer).toMatchObject({ private: false, content: '', files: [{ name: 'preview.png', description: 'Hello' }] });
});

test('with no text it opens a modal for several lines', async () => {
  const answer = await world.discord.submit(world.member, await preview({ scene: 'sign' }), { text: '&cOne\nTwo' });
  await expectPicture(answer, '&cOne\nTwo', { scene: 'sign' });
  expect(answer.private).toBe(false);
});

test('the scene menu and Edit redraw it in place, after a restart too', async () => {
  const { discord, member } = world;
  const first = await preview({ text: '<gold>Mayor' });
  await world.stop();
  await world.start();

  const moved = await discord.choose(member, first, 'book');
  await expectPicture(moved, '<gold>Mayor', { scene: 'book' });
  const editor = await discord.press(member, moved, 'Edit');
  expect(editor.modal.components[0].components[0].value).toBe('<gold>Mayor');
  const edited = await discord.submit(member, editor, { text: '<red>Knight' });
  await expectPicture(edited, '<red>Knight', { scene: 'book' });
  expect([moved.id, edited.id, sceneOf(edited)]).toEqual([first.id, first.id, 'book']);
});

test("somebody else gets a private copy, and the author's stays as it was", async () => {
  const { discord, staff } = world;
  const { id } = await preview({ text: 'Mine' });
  const original = () => discord.messages().find((message) => message.id === id);

  const moved = await discord.choose(staff, original(), 'tab');
  const edited = await discord.submit(staff, await discord.press(staff, original(), 'Edit'), { text: 'Theirs' });
  expect([moved.private, edited.private]).toEqual([true, true]);
  await expectPicture(edited, 'Theirs');
  await expectPicture(original(), 'Mine');
  expect((await discord.choose(staff, edited, 'plain')).id).toBe(edited.id);
});

test('it points at a misspelt tag and says what is cut off', async () => {
  const { content } = await preview({ text: '<gradeint:red:blue>Hello', scene: 'sign' });
  expect(content).toMatch(/^```\n.*Did you mean <gradient>\?\n.*\n\^+\n```\n-# Line 1 is cut off/);
});

test('obfuscated text is a GIF', async () => {
  const [{ name, bytes }] = (await preview({ text: '<obf>secret' })).files;
  expect([name, bytes.toString('latin1', 0, 6)]).toEqual(['preview.gif', 'GIF89a']);
});

test('the longest text and the largest scale stay within the limits', async () => {
  const { files, content } = await preview({ text: '<i><nope>many words '.repeat(200), scale: 16 });
  const { width, height } = await decodeImage(files[0].bytes);
  expect(Math.max(width, height)).toBeLessThanOrEqual(4096);
  expect(content).toContain('The scale is lowered');
});

test('a refused edit leaves the preview alone, and can be edited in its turn', async () => {
  const { discord, member } = world;
  const first = await preview({ text: '{"text":"Hi"}', dialect: 'json' });
  const refused = await discord.submit(member, await discord.press(member, first, 'Edit'), { text: '{"text":"Ho"' });
  expect(refused).toMatchObject({ private: true, files: [], content: expect.stringContaining('line 1') });
  await expectPicture(
    discord.messages().find(({ id }) => id === first.id),
    'Hi',
  );
  expect((await discord.press(member, refused, 'Edit')).modal.components[0].components[0].value).toBe('{"text":"Ho"');
});

test('only the latest 2,000 drafts are kept', async () => {
  const kept = new Map();
  const store = new Store(kept);
  for (let count = 1; count <= 2001; count++)
    await saveDraft(store, { author: '1', text: `${count}`, dialect: 'auto', player: 'Al' });
  expect([kept.size, (await loadDraft(store, 2)).text]).toEqual([2001, '2']);
  await expect(loadDraft(store, 1)).rejects.toThrow('That preview is too old to change.');
});
