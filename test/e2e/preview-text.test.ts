// The previews of text: /preview text, gradient and convert.

import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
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

describe('code to paste', () => {
  // Asked by another member, since one may ask for only so many previews in a row.
  const gradient = (options) => world.discord.command(world.staff, 'preview gradient', options);
  const convert = (options) => world.discord.command(world.staff, 'preview convert', options);

  test('a gradient comes as a picture in its colours, and the code to paste', async () => {
    const { content, files } = await gradient({ text: 'Hey', colors: 'ff0000, #0000ff', bold: true });
    expect(content).toBe('```\n&#FF0000&lH&#800080&le&#0000FF&ly\n```');
    const pixels = Buffer.from((await decodeImage(files[0].bytes)).data)
      .toString('hex')
      .match(/.{8}/g);
    expect([...new Set(pixels)]).toEqual(expect.arrayContaining(['ff0000ff', '800080ff', '0000ffff']));
  });

  test.each([
    [{ format: 'minimessage', wrap: '/nick $t' }, '/nick <gradient:#ffaa00:#5555ff>Hi</gradient>'],
    [{ template: '{#$1$2$3$4$5$6}$f$c', italic: true, lowercase: true }, '{#ffaa00}&oH{#5555ff}&oi'],
    [{ text: 'R&D', letters: 3 }, 'may read the &D in your text as a code'],
    [{ shadow: 'black' }, 'Only the minimessage and json formats have shadows.'],
  ])('a gradient with %j', async (options, said) => {
    expect((await gradient({ text: 'Hi', colors: 'gold blue', ...options })).content).toContain(said);
  });

  test('an animation is a GIF, and its long YAML a file', async () => {
    const { files } = await gradient({
      text: 'Welcome to town',
      colors: 'red gold',
      animation: 'bounce',
      name: 'hello',
    });
    expect(files.map(({ name }) => name)).toEqual(['gradient.gif', 'animations.yml']);
    expect(files[0].bytes.toString('latin1', 0, 6)).toBe('GIF89a');
    expect(parseYaml(files[1].bytes.toString()).hello.texts).toHaveLength(30);
  });

  test('an animation of a long text shows as many frames as a picture holds', async () => {
    const { files } = await gradient({ text: 'i'.repeat(700), colors: 'red gold', animation: 'cycle', letters: 14 });
    expect(files.map(({ name }) => name)).toEqual(['gradient.gif', 'animations.yml']);
  });

  test('a wrong colour is refused in private, with the nearest one', async () => {
    expect(await gradient({ text: 'Hi', colors: 'red purpel' })).toMatchObject({
      private: true,
      content: '"purpel" is not a colour. Did you mean purple?',
    });
  });

  test('a conversion says what was left out, and points at a misspelt tag', async () => {
    const { content } = await convert({ text: '<hover:show_text:a><red>Hi <bodl>', to: 'legacy' });
    expect(content.split('\n')).toEqual([
      ...['```', '&cHi <bodl>', '```'],
      'Left out, because legacy cannot express it: hover text.',
      '```',
      '<bodl> is not a tag, so it stays text. Did you mean <bold>?',
      '…ver:show_text:a><red>Hi <bodl>',
      '                         ^^^^^^',
      '```',
    ]);
  });

  test.each([
    [{ text: '&cHi', to: 'ansi' }, '```ansi\n\x1b[31mHi\x1b[0m\n```'],
    [{ text: '**Hi**', from: 'markdown', to: 'snbt' }, '```\n{text:"Hi",bold:true}\n```'],
    [{ text: '<red>', to: 'plain' }, 'Nothing is left to paste.'],
  ])('converting %j', async (options, content) => {
    expect(await convert(options)).toMatchObject({ content });
  });

  test('code that would end its own block comes unchanged, as a file', async () => {
    const { files } = await convert({ text: 'a ``` b', to: 'plain' });
    expect(files[0].bytes.toString()).toBe('a ``` b');
  });
});
