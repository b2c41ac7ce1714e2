import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Renderer } from '../../src/render/renderer.ts';
import { advanceOf, art, folderPack, plain, readOnCanvas } from '../render/pictures.ts';
import { readShared, sharedIsAbsent } from './folder.ts';

// Mojang's sheets stay outside the project. Name a folder that holds them, such as data/26.1/font of npm minecraft-assets.
const { FONT_SHEETS } = process.env;
const withSheets = test.skipIf(sharedIsAbsent || !FONT_SHEETS);

/** A renderer with the real font, and each character's cell as read by the canvas. */
async function realFont() {
  const font = JSON.parse(readShared('facts/default-font.json'));
  const files = { 'minecraft/font/include/default.json': font };
  const cells = new Map();
  for (const { file, chars, ascent } of font.providers) {
    const bytes = readFileSync(join(FONT_SHEETS, file.split('/').at(-1)));
    files[file.replace(':', '/textures/')] = bytes;
    const { data, width, height } = await readOnCanvas(bytes);
    const [across, down] = [width / 16, height / chars.length];
    for (const [place, character] of [...chars.join('')].entries()) {
      const isInked = (x, y) => data[(((place >> 4) * down + y) * width + (place % 16) * across + x) * 4 + 3] > 0;
      const rows = Array.from({ length: down }, (_, y) =>
        Array.from({ length: across }, (_, x) => (isInked(x, y) ? '#' : '.'))
          .join('')
          .replace(/\.+$/, ''),
      );
      if (!cells.has(character) && !'\0 '.includes(character)) cells.set(character, { rows, ascent });
    }
  }
  return { cells, renderer: await Renderer.open({ packs: [await folderPack(files)] }) };
}

const advanceIn = ({ rows }) => Math.max(...rows.map((row) => row.length)) + 1;

withSheets("every glyph of the game's font is drawn as its sheet has it", async () => {
  const { cells, renderer } = await realFont();
  expect(cells.size).toBeGreaterThan(2000);
  for (const [text, cell] of cells) {
    // Below an empty line, so that accents have room.
    const drawn = art(await plain([{ text: `\n${text}`, shadow: '#00000000' }], {}, renderer));
    const expected = '\n'.repeat(9 + 7 - cell.ascent) + cell.rows.join('\n');
    expect([text, drawn.map((row) => row.replace(/\.+$/, '')).join('\n')]).toEqual([text, expected.trimEnd()]);
    expect([text, await advanceOf(text, {}, renderer)]).toEqual([text, advanceIn(cell)]);
  }
});

withSheets("every built-in glyph advances as the game's does", async () => {
  const { cells } = await realFont();
  const characters = ['minecraft/font/include/default', 'herald/font/symbols']
    .flatMap(
      (font) => JSON.parse(readFileSync(new URL(`../../assets/pack/assets/${font}.json`, import.meta.url))).providers,
    )
    .flatMap(({ chars }) => [...chars.join('').replaceAll('\0', '')]);
  for (const text of characters) {
    const wanted = cells.has(text) ? advanceIn(cells.get(text)) : await advanceOf(text, { font: 'uniform' });
    expect([text, await advanceOf(text)]).toEqual([text, wanted]);
  }
});
