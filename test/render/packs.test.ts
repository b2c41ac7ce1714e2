import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { Cache } from '../../src/render/packs/cache.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { parse } from '../../src/text/parse.ts';
import { scratchFolder } from '../scratch.ts';
import { advanceOf, art, boxOf, builtIn, folderPack, plain, savedAs, sheet, zipOf } from './pictures.ts';

const FONT = 'minecraft/font/default.json';
const fontOf = (advances) => ({ [FONT]: { providers: [{ type: 'space', advances }] } });
const open = async (...packs) => Renderer.open({ packs: await Promise.all(packs) });

describe('stacking', () => {
  const files = fontOf({ a: 20 });
  const json = JSON.stringify(files[FONT], null, 2);

  test.each([
    ['a folder', () => folderPack(files)],
    ['a zip', () => savedAs('a.zip', zipOf(files, 'assets/'))],
    [
      'an uncompressed jar',
      () => savedAs('a.jar', zipOf({ 'a.class': '', [`assets/${FONT}`]: json }, '', { level: 0 })),
    ],
    ['a zip of the folder', () => savedAs('a.zip', zipOf(files, 'My Pack/assets/'))],
    ['a zip with backslashes', () => savedAs('a.zip', zipOf({ 'assets\\minecraft\\font\\default.json': json }))],
    ['JSON with a BOM and CRLF', () => folderPack({ [FONT]: `\ufeff${json.replaceAll('\n', '\r\n')}` })],
    ['JSON in UTF-16', () => folderPack({ [FONT]: Buffer.from(`\ufeff${json}`, 'utf16le') })],
  ])('%s lies over the built-in pack', async (_, pack) => {
    expect(await advanceOf('ai', {}, await open(pack()))).toBe(22);
  });

  test('later packs win, and fonts are merged', async () => {
    expect(
      await advanceOf('ab', {}, await open(folderPack(fontOf({ a: 1, b: 10 })), folderPack(fontOf({ a: 2 })))),
    ).toBe(12);
  });

  test('packs can be replaced, the last call winning, and stay if the new ones are refused', async () => {
    const renderer = await open();
    const [slow, quick] = [await folderPack(fontOf({ a: 1 })), await folderPack(files)];
    await Promise.all([renderer.usePacks(new Array(20).fill(slow)), renderer.usePacks([quick])]);
    await expect(renderer.usePacks([`${quick}/none`])).rejects.toThrow('no such file');
    expect(await advanceOf('a', {}, renderer)).toBe(20);
  });

  test.each([
    [async () => `${scratchFolder()}/none`, 'There is no such file or folder.'],
    [scratchFolder, 'It has no assets folder.'],
    [() => savedAs('a.zip', zipOf({ 'a.txt': '' })), 'It has no assets folder.'],
    [() => savedAs('a.zip', ''), 'It is not a zip, or it is cut short.'],
    [() => savedAs('a.zip', zipOf(files, 'assets/').subarray(0, -30)), 'It is not a zip, or it is cut short.'],
  ])('what is no pack is refused by name (%#)', async (pack, reason) => {
    const path = await pack();
    await expect(open(path)).rejects.toThrow(`Cannot use the resource pack ${path}. ${reason}`);
  });

  test.each([
    ['more than the limit', 2 ** 31, 'It is 2048 MB, and the limit is 4 MB.'],
    ['less than it holds', 10, 'It is damaged'],
  ])('a zip entry that declares %s is left out', async (_, size, reason) => {
    const zip = zipOf(files, 'assets/');
    zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
    const warnings = [];
    const renderer = await Renderer.open({
      packs: [await savedAs('a.zip', zip)],
      warn: (message) => warnings.push(message),
    });
    expect([await advanceOf('a', {}, renderer), warnings]).toEqual([6, [expect.stringContaining(reason)]]);
  });
});

describe('language', () => {
  const LANGUAGE = {
    'minecraft/lang/en_us.json': {
      hit: '%s hit %s',
      back: '%2$s, %1$s: 5%%',
      red: '§cRed',
      'key.jump': 'Jump',
      'key.chat': 'Chat',
    },
    'mod/lang/en_us.json': { 'mod.name': 'Mod', twice: '%1$s%1$s' },
  };

  test.each([
    ['<lang:hit:Al:Bo>', 'Al hit Bo'],
    ['<lang:back:Al:Bo>', 'Bo, Al: 5%'],
    ["<red><lang:hit:'<b>Al':'<green>Bo'>", '<red><b>Al</b> hit <green>Bo'],
    ['<lang:hit:Al>', '%s hit %s'],
    ['<lang:red>', '<red>Red'],
    ['<lang:mod.name>', 'Mod'],
    ["<lang_or:none:'Hi %s':Al>", 'Hi Al'],
    ['<lang_or:mod.name:Other>', 'Mod'],
    ['<lang:constructor>', 'constructor'],
    ['<key:key.jump>', 'Jump'],
    ['<key:key.none>', 'key.none'],
    ['<selector:@p>', '@p'],
    ['<score:Al:kills>', 'kills'],
  ])('%s reads %s', async (text, words) => {
    expect(await plain(text, {}, await open(folderPack(LANGUAGE)))).toEqual(await plain(words));
  });

  test('a keybind is its default key where the language names keys', async () => {
    const renderer = await open(
      folderPack(LANGUAGE),
      folderPack({ 'minecraft/lang/en_us.json': { 'key.keyboard.space': 'Space' } }),
    );
    expect(await plain('<key:key.jump></key> <key:key.chat>', {}, renderer)).toEqual(await plain('Space T'));
  });

  test('a translation that doubles itself without end is refused', async () => {
    let run = { text: '' };
    for (let depth = 0; depth < 60; depth++) run = { translate: '%1$s%1$s', with: [[run]] };
    await expect(builtIn.draw([run])).rejects.toThrow('at most 65,536 characters');
  });
});

describe('sprites', () => {
  const red = sheet(['rr', 'rr']);

  test.each([
    ['<sprite:block/a>', { 'minecraft/textures/block/a.png': red }],
    ["<sprite:items:'x:item/a'>", { 'x/textures/item/a.png': red }],
    ['<sprite:gui:hud/a>', { 'minecraft/textures/gui/sprites/hud/a.png': red }],
    ['<sprite:block/a>', { 'minecraft/textures/block/a.png': sheet(['r', 'g', 'b']) }],
    [
      '<sprite:coin>',
      {
        'x/textures/a.png': red,
        'minecraft/atlases/blocks.json': { sources: [{ type: 'single', resource: 'x:a', sprite: 'coin' }] },
      },
    ],
    [
      '<sprite:p/a>',
      {
        'minecraft/textures/art/a.png': red,
        'minecraft/atlases/blocks.json': { sources: [{ type: 'directory', source: 'art', prefix: 'p/' }] },
      },
    ],
  ])('%s is drawn 8 by 8 (%#)', async (text, files) => {
    expect(boxOf(await plain(text, {}, await open(folderPack(files))), '#ff0000')).toEqual([0, 0, 8, 8]);
  });

  test('a missing one is the chequer, with a note', async () => {
    expect(art(await plain('<!shadow><sprite:block/a>'))[0]).toBe('kkkk????');
    expect((await builtIn.draw(parse('<sprite:block/a>'))).notes).toEqual([
      'No resource pack here has the sprite minecraft:block/a.',
    ]);
  });

  test('a name cannot lead out of the textures', async () => {
    const renderer = await open(folderPack({ 'minecraft/a.png': red, 'minecraft/textures/b.png': red }));
    expect(boxOf(await plain('<sprite:../a>', {}, renderer), '#ff0000')).toBeUndefined();
  });
});

test('a cache shares loads, remembers absences and forgets the oldest when it is full', async () => {
  const cache = new Cache(25_000, (value) => value.length);
  const loads = [];
  const get = (key, size) =>
    cache.get(key, async () => {
      loads.push(key);
      return setTimeout(1, size && new Uint8Array(size));
    });
  await Promise.all([get('a', 10_000), get('a', 10_000)]);
  for (const [key, size] of [['b', 10_000], ['none'], ['none'], ['c', 10_000], ['b', 10_000], ['a', 10_000]])
    await get(key, size);
  expect(loads).toEqual(['a', 'b', 'none', 'c', 'a']);
  expect(await get('huge', 30_000)).toHaveLength(30_000);
});
