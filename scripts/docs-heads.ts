// Draws the pictures of docs/heads.md, all of the fallback skin.
import { mkdir, writeFile } from 'node:fs/promises';
import { encodePng } from '../src/render/png.ts';
import { createRaster, paste, pixelsOf, type Raster } from '../src/render/raster.ts';
import { Renderer } from '../src/render/renderer.ts';
import { FACE_TEXTS } from '../src/render/skins/as-text.ts';
import { fallbackFace, fallbackSkin } from '../src/render/skins/fallback.ts';
import { drawPart, PART_NAMES } from '../src/render/skins/parts.ts';
import { parse } from '../src/text/parse.ts';

const FOLDER = 'docs/images/heads';
const SIZE = 192;
const CELL = { width: 224, height: 256 };
const COLUMNS = 5;
const DISCORD_GREY = 0xff383331;

const renderer = await Renderer.open();

async function sheetOfParts(): Promise<Raster> {
  const skin = await fallbackSkin();
  const sheet = createRaster(COLUMNS * CELL.width + 32, Math.ceil(PART_NAMES.length / COLUMNS) * CELL.height + 32);
  pixelsOf(sheet).fill(DISCORD_GREY);
  for (const [index, part] of PART_NAMES.entries()) {
    const middle = 16 + ((index % COLUMNS) + 0.5) * CELL.width;
    const top = 32 + Math.floor(index / COLUMNS) * CELL.height;
    const picture = await drawPart(skin, part, { overlay: true, size: SIZE });
    const label = await renderer.raster([{ text: part }], { scene: 'plain', scale: 2 });
    paste(sheet, picture, middle - picture.width / 2, top);
    paste(sheet, label, middle - label.width / 2, top + SIZE + 14);
  }
  return sheet;
}

const pictures = {
  parts: await sheetOfParts(),
  'in-text': await renderer.raster(parse('<head:Herald> <gold>Herald</gold> <gray>»</gray> Hear ye, hear ye!'), {
    scene: 'tooltip',
    scale: 3,
  }),
  blocks: await renderer.raster([{ text: 'Herald\n' }, ...FACE_TEXTS.blocks(await fallbackFace())], {
    scene: 'tooltip',
    scale: 3,
  }),
};

await mkdir(FOLDER, { recursive: true });
for (const [name, picture] of Object.entries(pictures))
  await writeFile(`${FOLDER}/${name}.png`, await encodePng(picture));
