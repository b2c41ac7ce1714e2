import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { decodeImage } from '../../src/render/decode.ts';
import { herald } from './terminal.ts';
import { World } from './world.ts';

describe('in Discord', () => {
  let world: World;
  beforeAll(async () => {
    world = await World.open({ hardWorking: true });
  });
  afterAll(() => world.close());

  const gradient = (options) => world.discord.command(world.member, 'preview gradient', options);
  const convert = (options) => world.discord.command(world.member, 'preview convert', options);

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

test.each([
  [['&6Hi', '--to', 'minimessage'], 0, '<gold>Hi\n', ''],
  [['-', '--to', 'section'], 0, '§cone\ntwo\n', ''],
  [['<#ff5050>a', '--to', 'json', '--game-version', '1.12'], 0, '{"text":"a","color":"red"}\n', 'exact colours'],
  [['{"text":', '--to', 'plain'], 1, '', 'line 1, column 9'],
  [['a', '--to', 'json', '--game-version', 'new'], 1, '', 'not a Minecraft version'],
  [['a', '--to', 'yaml'], 2, '', 'Allowed choices'],
])('herald convert %j', (args, status, stdout, message) => {
  const result = herald(['convert', ...args], { input: '\ufeff<red>one\r\ntwo\r\n' });
  expect(result).toMatchObject({ status, stdout, stderr: message && expect.stringContaining(message) });
});
