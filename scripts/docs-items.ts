// The pictures of docs/items.md. Their textures are drawn here, since the game's own may not be shipped.

import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { readBook } from '../src/items/book.ts';
import { WORN } from '../src/items/item.ts';
import { readItems } from '../src/items/read.ts';
import { readMenu } from '../src/items/syntaxes/tubing.ts';
import { drawItems } from '../src/render/items/cards.ts';
import { drawInventory, drawMenu } from '../src/render/items/containers.ts';
import { drawPage } from '../src/render/items/pages.ts';
import { encodePng } from '../src/render/png.ts';
import { rasterOf } from '../src/render/raster.ts';
import { type Picture, Renderer } from '../src/render/renderer.ts';

// biome-ignore format: a palette
const INKS = {
  k: '#1d2233', w: '#ffffff', s: '#c9d3e0', c: '#8ff0e6', C: '#35b8c4', y: '#ffd84d', Y: '#d99a26',
  b: '#a8733f', B: '#7a4e2a', g: '#6fe08a', G: '#27a058', r: '#c8404f', p: '#4b3f7280', P: '#7566a8',
};

/** Each is 16 by 16 once it is centred. */
// biome-ignore format: pictures
const TEXTURES: Record<string, string> = {
  'item/diamond_sword': '....kk.... ...kwck... ...kwCk... ...kcCk... ...kwCk... ...kcCk... ...kcCk... ...kcCk... .kkkcCkkk. kyyyrrYYYk .kkkbBkkk. ...kbBk... ...kyYk... ....kk....',
  'item/potion': '...kkkkkk... ...kbbbBk... ....kssk.... ....kwsk.... ...kwsssk... ..k......k.. .k.w......k. k.w........k k.w........k k..........k .k........k. ..k......k.. ...kkkkkk...',
  'item/potion_overlay': '............ ............ ............ ............ ............ ...wwwwww... ..wwwwwwws.. .wwwwwwwwss. .wwwwwwwwss. .wwwwwwwsss. ..wwwwssss.. ...ssssss... ............',
  'item/emerald': '..kkkkkkkk.. .kwggwgggGk. kwgggggggGGk kggGGGGGGGGk .kggggGGGGk. ..kgggGGGk.. ...kggGGk... ....kgGk.... .....kk.....',
  'item/book': '.kkkkkkkkkk kBrrrrrrrrk kBrryyyyrrk kBrrrrrrrrk kBrrryyrrrk kBrrrrrrrrk kBrrrrrrrrk kBrrrrrrrrk kBkkkkkkkkk kBwwwwwwwsk .kkkkkkkkkk',
  'item/leather_helmet': '...kkkkkk... ..kwwwwwsk.. .kwwwwwwssk. kwwwwwwwsssk kwkkkkkkkksk kwk......ksk kwk......ksk .k........k.',
  'block/purple_stained_glass': ['P'.repeat(16), ...Array(14).fill(`P${'p'.repeat(14)}P`), 'P'.repeat(16)].join(' '),
  'block/gold_block': ['Y'.repeat(16), `Y${'w'.repeat(13)}yY`, ...Array(13).fill(`Yw${'y'.repeat(13)}Y`), 'Y'.repeat(16)].join(' '),
  'block/oak_log': Array(4).fill('bbBbbbbBbbbBbbbB bbBbbbBbbbbBbbbB bBbbbbBbbbBbbbbB bbBbbbbBbbbBbbBb').join(' '),
  'block/oak_log_top': ['B'.repeat(16), ...Array(14).fill(`B${'Y'.repeat(14)}B`), 'B'.repeat(16)].join(' '),
};

const SWORD = `/give @p diamond_sword[custom_name={text:"Dawnbreaker",color:"gold",italic:false},
  lore=["Forged in the last light"],enchantments={sharpness:5,looting:3,mending:1},damage=420]`;

const BREW = `potion-attributes:
  name: <!i>Murky Mead/<!i>Mead/<!i><gold>Golden Mead
  color: 6b5a22/d99a26/ffd84d
  lore: [+Barely sweet, ++Smooth, +++Fit for a king]
effects: [+nausea/200/0, +++regeneration/600/1]`;

const AGREEMENT = `wares:delivery_agreement{title:'"Timber for the Harbour"',buyerName:'"The Shipwrights"',
  message:'"The new pier must stand before winter. Any wood will do."',
  requestedItems:[{id:"#minecraft:logs",Count:32}],paymentItems:[{id:"minecraft:emerald",Count:5}],ordered:10}`;

const BOOK = '&4&lThe Town Charter&r\n\nBuild where you like, but leave the roads clear. '.concat(
  'Replant what you harvest, and light what you dig. '.repeat(8),
);

const WARES = new Map([
  [10, 'diamond_sword'],
  [11, 'potion'],
  [13, 'player_head'],
  [15, 'gold_block'],
  [16, 'emerald'],
  [22, 'book'],
]);
const slots = Array.from({ length: 27 }, (_, slot) => {
  const material = WARES.get(slot) ?? (slot > 9 && slot < 17 ? 'air' : 'purple_stained_glass_pane');
  return `<GuiItem slot="${slot}" material="${material}"/>`;
});
const MENU = `<TubingGui size="27"><title>Market</title>${slots.join('')}</TubingGui>`;

const CARRIED = [
  [0, SWORD],
  [1, 'potion{Potion:healing}'],
  [2, 'oak_log{amount=48}'],
  [8, 'book'],
  [9, 'emerald{amount=12}'],
  [10, 'gold_block{amount=3}'],
  [WORN.head, 'leather_helmet{color=#3c6ed8}'],
] as const;

function centred(picture: string): string[] {
  const rows = picture.split(' ').map((row) => row.padStart((16 + row.length) >> 1, '.').padEnd(16, '.'));
  return Array.from({ length: 16 }, (_, y) => rows[y - ((16 - rows.length) >> 1)] ?? '.'.repeat(16));
}

const pack = await mkdtemp(join(tmpdir(), 'herald-docs-'));
for (const [name, picture] of Object.entries(TEXTURES)) {
  const path = join(pack, `assets/minecraft/textures/${name}.png`);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, await encodePng(rasterOf(centred(picture), INKS)));
}

const renderer = await Renderer.open({ packs: [pack] });
const size = { scale: 3 };
const inventory = new Map(CARRIED.map(([slot, source]) => [slot, readItems(source).items[0]]));
const pictures: Record<string, Picture> = {
  tooltip: await renderer.picture(drawItems(readItems(SWORD)), size),
  brew: await renderer.picture(drawItems(readItems(BREW)), { scale: 2 }),
  agreement: await renderer.picture(drawItems(readItems(AGREEMENT)), size),
  book: await drawPage(renderer, readBook(BOOK), 1, size),
  menu: await renderer.picture(drawMenu(readMenu(MENU)), size),
  inventory: await renderer.picture(drawInventory({ name: 'Alex' }, inventory), size),
};
await rm(pack, { recursive: true });

await mkdir('docs/images/items', { recursive: true });
for (const [name, { bytes, notes }] of Object.entries(pictures)) {
  if (notes.length > 0) throw new Error(`${name}: ${notes.join(' ')}`);
  await writeFile(`docs/images/items/${name}.png`, bytes);
}
