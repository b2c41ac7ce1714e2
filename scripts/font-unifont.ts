// Makes the built-in pack's unifont.zip from UnifontEX: node dist/scripts/font-unifont.js
// As outlines the font holds up the event loop for 200 ms; as hex lines it loads like the game's own copy.
import { readFile, writeFile } from 'node:fs/promises';
import { inflateSync } from 'node:zlib';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { zipSync } from 'fflate';
import { characterMap } from '../src/render/fonts/character-map.ts';

const SIDE = 16;
const BASELINE = 14;

const woff = await readFile(
  new URL(import.meta.resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff')),
);
const entry = woff.indexOf('cmap');
const holds = characterMap(inflateSync(woff.subarray(woff.readUInt32BE(entry + 4))));

GlobalFonts.register(woff, 'Unifont');
const context = createCanvas(SIDE, SIDE).getContext('2d');
context.font = `${SIDE}px Unifont`;

function hexLine(character: string): string {
  // A combining mark has no advance, and is drawn to the left of where it is put.
  const { width: advance, actualBoundingBoxLeft: reach } = context.measureText(character);
  const width = (advance || reach) > 8 ? 16 : 8;
  context.clearRect(0, 0, SIDE, SIDE);
  context.fillText(character, advance === 0 && reach > 0 ? width : 0, BASELINE);
  const { data } = context.getImageData(0, 0, width, SIDE);
  const bits = Buffer.alloc((width * SIDE) / 8);
  for (let at = 0; at < width * SIDE; at++) {
    if ((data[at * 4 + 3] ?? 0) > 127) bits[at >> 3] = (bits[at >> 3] ?? 0) | (128 >> (at & 7));
  }
  return `${character.codePointAt(0)?.toString(16).padStart(4, '0')}:${bits.toString('hex')}\n`.toUpperCase();
}

const lines: string[] = [];
for (let code = 0x20; code <= 0x10ffff; code++) {
  const character = String.fromCodePoint(code);
  // Private-use characters are left to server packs, as in the game.
  if (holds(code) && !/[\p{Co}\p{Cs}]/u.test(character)) lines.push(hexLine(character));
}

const terms = await readFile(new URL(import.meta.resolve('@fontsource/unifontex/LICENSE')), 'utf8');
const credit = 'Glyphs of GNU Unifont (https://unifoundry.com/unifont/), from UnifontEX by stgiga.\n\n';
const license = Buffer.from(credit + terms.slice(terms.indexOf('This Font Software')));
const files = { 'glyphs.hex': Buffer.from(lines.join('')), 'LICENSE.txt': license };
await writeFile(
  'assets/pack/assets/minecraft/font/unifont.zip',
  zipSync(files, { level: 9, mtime: '2000-01-01T12:00' }),
);
