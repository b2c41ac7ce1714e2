// Makes the built-in pack's sheets from the drawings in assets/font-drawings: node dist/scripts/font-sheets.js
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { encodePng } from '../src/render/png.ts';
import { createRaster, paste, pixelsOf, type Raster } from '../src/render/raster.ts';

type Drawings = Map<string, Raster>;

const PACK = 'assets/pack/assets';
const COLUMNS = 16;
/** Letters that are a plain letter and one accent, and no wider than the plain letter. */
const COMPOSED = [
  'ÀÁÂÃÄÅÇÈÉÊËÑÒÓÔÕÖÙÚÛÜÝàáâãäåçèéêëñòóôõöùúûüýÿ',
  'ĀāĂăĄąĆćČčĎĒēĖėĘęĚěĞğŃńŇňŌōŐőŔŕŘřŚśŞşŠšŤŪūŮůŰűŲųŸŹźŻżŽž',
].join('');

/** After its opening paragraph, a file is blocks: a line of characters, then their rows side by side. */
async function readDrawings(name: string): Promise<Drawings> {
  const blocks = (await readFile(`assets/font-drawings/${name}.txt`, 'utf8')).trim().split('\n\n').slice(1);
  const drawings: Drawings = new Map();
  for (const block of blocks) {
    const [labels = [], ...rows] = block.split('\n').map((line) => line.split(/ +/));
    labels.forEach((label, column) => {
      const character = label
        .replace('◌', '')
        .replace(/^U\+(.+)/, (_, hex) => String.fromCodePoint(Number(`0x${hex}`)));
      const cells = rows.map((row) => row[column]).join('');
      const glyph = createRaster(cells.length / rows.length, rows.length);
      pixelsOf(glyph).set([...cells].map((cell) => (cell === '#' ? 0xffffffff : 0)));
      drawings.set(character, glyph);
    });
  }
  return drawings;
}

function compose(character: string, plain: Drawings, accents: Drawings): Raster {
  const [letter = '', mark = ''] = character.normalize('NFD');
  const [base, accent] = [plain.get(letter), accents.get(mark)];
  if (!base || !accent) throw new Error(`Nothing to make ${character} from`);
  const hangsBelow = '\u0327\u0328'.includes(mark);
  const glyph = createRaster(base.width, accent.height);
  paste(glyph, base, 0, 3);
  paste(glyph, accent, 0, /[a-z]/.test(letter) && !hangsBelow ? 2 : 0);
  return glyph;
}

async function save(path: string, content: string | Buffer): Promise<void> {
  await mkdir(dirname(`${PACK}/${path}`), { recursive: true });
  await writeFile(`${PACK}/${path}`, content);
}

function saveFont(id: string, providers: object[]): Promise<void> {
  return save(`${id.replace(':', '/font/')}.json`, `${JSON.stringify({ providers }, null, 2)}\n`);
}

/** Saves a sheet and returns the provider that reads it. */
async function saveSheet(
  id: string,
  order: string[],
  drawings: Drawings,
  cell: number,
  ascent: number,
): Promise<object> {
  const rows = Math.ceil(order.length / COLUMNS);
  const sheet = createRaster(COLUMNS * cell, rows * cell);
  order.forEach((character, place) => {
    const glyph = drawings.get(character);
    if (glyph) paste(sheet, glyph, (place % COLUMNS) * cell, Math.floor(place / COLUMNS) * cell);
  });
  await save(id.replace(':', '/textures/'), await encodePng(sheet));
  const chars = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: COLUMNS }, (_, column) => order[row * COLUMNS + column] ?? '\0').join(''),
  );
  return { type: 'bitmap', file: id, height: cell, ascent, chars };
}

const ascii = await readDrawings('ascii');
const symbols = await readDrawings('symbols');
const latin = await readDrawings('latin');
for (const character of COMPOSED) latin.set(character, compose(character, ascii, latin));

// The game's own name and places, so that a pack which only replaces ascii.png works here too.
const byCode = Array.from({ length: 256 }, (_, code) => (code > 32 && code < 127 ? String.fromCharCode(code) : '\0'));
const letters = [...latin.keys()].filter((character) => /\p{L}/u.test(character)).sort();
await saveFont('minecraft:include/default', [
  await saveSheet('minecraft:font/ascii.png', byCode, ascii, 8, 7),
  await saveSheet('herald:font/latin.png', letters, latin, 12, 10),
]);
// A font apart, so that over the game's own assets a symbol which they lack comes from Unifont, as in the game.
await saveFont('herald:symbols', [await saveSheet('herald:font/symbols.png', [...symbols.keys()], symbols, 8, 7)]);
