import { describe, expect, test } from 'vitest';
import { readBook } from '../../../src/items/book.ts';
import { readItems } from '../../../src/items/read.ts';
import { readMenu } from '../../../src/items/syntaxes/tubing.ts';
import { decodeImage } from '../../../src/render/decode.ts';
import { drawItems } from '../../../src/render/items/cards.ts';
import { drawMenu } from '../../../src/render/items/containers.ts';
import { drawPage } from '../../../src/render/items/pages.ts';
import { createRaster, crop, pixelsOf } from '../../../src/render/raster.ts';
import { Renderer } from '../../../src/render/renderer.ts';
import { parse } from '../../../src/text/parse.ts';
import { boxOf, builtIn, colorAt, folderPack, sheet } from '../pictures.ts';

const pixels = async (picture) => decodeImage((await picture).bytes);
const card = (source, renderer = builtIn, scale = 1, findSkin = undefined) =>
  pixels(renderer.picture(drawItems(readItems(source), findSkin), { scale }));
const icon = async (source, renderer, scale = 1, findSkin = undefined) =>
  crop(await card(source, renderer, scale, findSkin), 7 * scale, 7 * scale, 16 * scale, 16 * scale);

const texture = (name, ...rows) => ({ [`minecraft/textures/${name}.png`]: sheet(rows) });
const model = (id) => ({ type: 'minecraft:model', model: id });
const withPack = async (...files) =>
  Renderer.open({ packs: [await folderPack(Object.assign({}, ...files))], warn: expect.fail });
const SLOT = '#8b8b8bff';

test('the tooltip beside the icon is that of the tooltip scene', async () => {
  const text = parse('<aqua>Bow</aqua>\n<gray>Power V</gray>\n<dark_purple><i>Old');
  const expected = await builtIn.raster(text, { scene: 'tooltip', scale: 4 });
  const drawn = await card('bow{enchants=[power:5];lore=[Old]}', builtIn, 4);
  expect(
    Buffer.from(crop(drawn, 32 * 4, 0, drawn.width - 32 * 4, drawn.height).data).equals(Buffer.from(expected.data)),
  ).toBe(true);
});

describe('an icon', () => {
  test.each([
    ['a flat texture', 'stick', [texture('item/stick', 'r')], '#ff0000ff'],
    ['the first frame of an animation', 'stick', [texture('item/stick', 'g', 'r')], '#00ff00ff'],
    ['a pane, flat', 'red_stained_glass_pane', [texture('block/red_stained_glass', 'r')], '#ff0000ff'],
    ['undyed leather', 'leather_boots', [texture('item/leather_boots', '#')], '#a06540ff'],
    ['dyed leather', 'leather_boots{color=#123456}', [texture('item/leather_boots', '#')], '#123456ff'],
    [
      'a potion',
      'potion{Potion:swiftness}',
      [texture('item/potion', '.'), texture('item/potion_overlay', '#')],
      '#33ebffff',
    ],
    ['a neutral tile', 'stick', [texture('item/bow', 'r')], '#6b737cff'],
  ])('is %s', async (_, source, files, color) => {
    expect(colorAt(await icon(source, await withPack(...files)), 8, 8)).toBe(color);
  });

  const models = {
    'minecraft/models/item/red.json': { parent: 'item/generated', textures: { layer0: 'item/red' } },
    'minecraft/models/item/stick.json': {
      textures: { layer0: 'item/green' },
      overrides: [{ predicate: { custom_model_data: 7 }, model: 'item/red' }],
    },
    'minecraft/items/bow.json': {
      model: {
        type: 'range_dispatch',
        property: 'custom_model_data',
        entries: [{ threshold: 2, model: model('item/red') }],
        fallback: model('item/stick'),
      },
    },
    'shop/items/coin.json': { model: { ...model('item/red'), tints: [{ type: 'constant', value: 0x800000 }] } },
  };

  test.each([
    ['stick', '#00ff00ff'],
    ['stick{CustomModelData:7}', '#ff0000ff'],
    ['bow', '#00ff00ff'],
    ['bow[custom_model_data={floats:[3]}]', '#ff0000ff'],
    ['paper[item_model="shop:coin"]', '#800000ff'],
  ])("of %s follows the pack's models", async (source, color) => {
    expect(
      colorAt(await icon(source, await withPack(models, texture('item/red', 'r'), texture('item/green', 'g'))), 8, 8),
    ).toBe(color);
  });

  test('of a block is a cube with its top, side and front, lit as in the game', async () => {
    const renderer = await withPack(
      texture('block/furnace_top', 'r'),
      texture('block/furnace_side', 'g'),
      texture('block/furnace_front', 'b'),
    );
    const cube = await icon('furnace', renderer, 4);
    expect([colorAt(cube, 32, 14), colorAt(cube, 16, 38), colorAt(cube, 48, 38), colorAt(cube, 1, 1)]).toEqual([
      '#ff0000ff',
      '#00a600ff',
      '#000066ff',
      SLOT,
    ]);
    expect(boxOf(cube, '#000066')).toEqual([32, 15, 28, 48]);
  });

  test("of a head wears its owner's skin", async () => {
    const skin = { texture: createRaster(64, 64), slim: false };
    for (let y = 8; y < 16; y++) pixelsOf(skin.texture).fill(0xff0000ff, y * 64 + 8, y * 64 + 16);
    const head = await icon('player_head[profile=Al]', builtIn, 4, async ({ name }) =>
      name === 'Al' ? skin : undefined,
    );
    expect(colorAt(head, 42, 40)).toBe('#660000ff');
  });

  test('glints only where it is drawn', async () => {
    const glinting = await icon('stick[enchantments={smite:1}]', await withPack(texture('item/stick', 'k.', '..')));
    expect([colorAt(glinting, 0, 0), colorAt(glinting, 15, 15)]).toEqual(['#1d0f2fff', SLOT]);
  });

  test.each([
    ['bow[damage=192]', '#ffff00', [2, 13, 7, 1]],
    ['bow[damage=192]', '#000000', [2, 13, 13, 2]],
    ['stone{amount=64}', '#ffffff', [5, 9, 11, 7]],
  ])('of %s has %s at %j', async (source, color, box) => {
    expect(boxOf(await icon(source, builtIn), color)).toEqual(box);
  });
});

test("a menu has the game's measures", async () => {
  const menu = readMenu('<TubingGui size="54"><title>H</title><GuiItem slot="53" material="stick"/></TubingGui>');
  const drawn = await pixels((await withPack(texture('item/stick', 'r'))).picture(drawMenu(menu), { scale: 1 }));
  expect([drawn.width, drawn.height, boxOf(drawn, '#ff0000'), boxOf(drawn, '#404040')]).toEqual([
    176,
    132,
    [152, 108, 16, 16],
    [8, 6, 5, 7],
  ]);
});

test("a brew's qualities stand side by side", async () => {
  const drawn = await card('potion-attributes.name: <red>a/<green>a/<blue>a');
  const [bad, good, excellent] = ['#ff5555', '#55ff55', '#5555ff'].map((color) => boxOf(drawn, color));
  expect([bad[0] < good[0], good[0] < excellent[0], new Set([bad[1], good[1], excellent[1]]).size]).toEqual([
    true,
    true,
    1,
  ]);
});

describe('a book', () => {
  const page = (source, number) => drawPage(builtIn, readBook(source), number, { scale: 1 });

  test('of a long text breaks after 14 lines of 114 pixels', async () => {
    const text = `${'a'.repeat(19 * 14)}b two words`;
    expect(await page(text, 1)).toMatchObject({
      page: 1,
      pages: 2,
      words: Array(14).fill('a'.repeat(19)).join('\n'),
      notes: [],
    });
    expect(await page(text, 9)).toMatchObject({ page: 2, words: 'b two words' });
  });

  test.each([
    [String.raw`Rules:\n&aone`, 'Rules:\none'],
    [String.raw`{"text":"a\nb \\new"}`, 'a\nb \\new'],
    [String.raw`/give @p writable_book[writable_book_content={pages:["a\nb"]}]`, 'a\nb'],
  ])('%s reads %j', async (source, words) => {
    expect((await page(source, 1)).words).toBe(words);
  });

  test('with pages keeps them, and cuts off what does not fit', async () => {
    const book = `<book><title>T</title><pages><page>One</page><page>${'x\n'.repeat(15)}</page></pages></book>`;
    expect(await page(book, 1)).toMatchObject({ pages: 2, words: 'One' });
    expect((await page(book, 2)).notes).toEqual(['The page shows 14 lines, so the last one is cut off.']);
  });
});

test('a hovered item is drawn with its whole tooltip', async () => {
  const drawn = (text) => builtIn.draw(parse(text, 'auto', { itemData: true }));
  const [item, words] = [
    await drawn("<hover:show_item:bow:1:'{Unbreakable:1b}'>a"),
    await drawn("<hover:show_text:'Bow<br><blue>Unbreakable'>a"),
  ];
  expect(item.bytes.equals(words.bytes)).toBe(true);
});
