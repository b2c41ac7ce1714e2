import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { renderText } from '../../src/render/render-text.ts';
import { parse } from '../../src/text/parse.ts';
import { folderPack, readGif } from '../render/pictures.ts';
import { scratchFolder } from '../scratch.ts';
import { herald } from './terminal.ts';

const packOf = (advances) =>
  folderPack({ 'minecraft/font/default.json': { providers: [{ type: 'space', advances }] } });

test('standard input is drawn to a file, with warnings and notes on standard error', async () => {
  const cwd = scratchFolder();
  const { status, stdout, stderr } = herald('render text - -o a.png --scene nametag --scale 2'.split(' '), {
    cwd,
    input: '\ufeff<gold>Hi <bodl>\r\nHo\r\n',
  });
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toMatch(/Did you mean <bold>\?.*herald: A name tag shows one line, so the last one is cut off\.\n$/s);
  expect(readFileSync(join(cwd, 'a.png'))).toEqual(
    await renderText(parse('<gold>Hi <bodl>'), { scene: 'nametag', scale: 2 }),
  );
});

test('a .gif animates', async () => {
  const cwd = scratchFolder();
  herald('render text &kHi --dialect legacy -o a.gif --scale 1'.split(' '), { cwd });
  expect(await readGif(readFileSync(join(cwd, 'a.gif')))).toHaveLength(20);
});

test("packs lie over the config's, and those over the game's own assets", async () => {
  const [cwd, official] = [scratchFolder(), await packOf({ a: 9, b: 9, c: 9, d: 1 })];
  writeFileSync(join(cwd, 'herald.yml'), JSON.stringify({ packs: [await packOf({ a: 9, b: 9, c: 10 })] }));
  cpSync(official, join(cwd, 'data/minecraft-assets'), { recursive: true });
  writeFileSync(join(cwd, 'data/minecraft-assets/pack.mcmeta'), '{}');
  const packs = ['--pack', await packOf({ a: 9, b: 100 }), '--pack', await packOf({ a: 1000 })];
  const { stdout } = herald([...'render text abcd -o - --scene plain --scale 1'.split(' '), ...packs], {
    cwd,
    encoding: 'buffer',
  });
  expect(stdout.readUInt32BE(16)).toBe(1111);
});

test.each([
  ['a -o a.png --scene toltip', 2, 'Allowed choices are chat, plain'],
  ['a -o a.png --scale 1.5', 2, 'Give a whole number from 1 up.'],
  ['a -o a.jpg', 2, 'Herald writes PNG and GIF'],
  ['a -o a.png --pack none', 1, 'herald: Cannot use the resource pack none. There is no such file or folder.\n'],
])('render text %s ends with %i', async (args, code, message) => {
  const { status, stderr } = herald(['render', 'text', ...args.split(' ')], { cwd: scratchFolder() });
  expect([status, stderr]).toEqual([code, expect.stringContaining(message)]);
});
