// Runs scripts in this process, with a host of made-up files and players.
import { decodeImage } from '../../src/render/decode.ts';
import { typesetWith } from '../../src/render/drawing/game-text.ts';
import { PackStack } from '../../src/render/packs/stack.ts';
import { encodePng } from '../../src/render/png.ts';
import { rasterOf } from '../../src/render/raster.ts';
import { Resources } from '../../src/render/resources.ts';
import { runScript } from '../../src/script/run.ts';
import { Refusal } from '../../src/text/refusal.ts';

export const INKS = { r: '#ff0000', g: '#00ff00', b: '#0000ff', '#': '#ffffff', k: '#000000' };
export const fileOf = (rows) => encodePng(rasterOf(rows, INKS));

export const host = {
  typeset: typesetWith(new Resources(await PackStack.open([], () => {})), async () => undefined),
  file: (name) => (name.endsWith('template.png') ? fileOf(['rg', 'b#']) : Promise.reject(new Refusal('No such file.'))),
  fonts: async () => [],
  download: () => fileOf(['b']),
  face: async () => rasterOf(Array(8).fill('rrrrgggg'), INKS),
  title: async (player) => (player === 'Al' ? [{ text: '|', color: '#00ff00' }] : []),
};

export const run = (lines, inputs = {}, more = {}) =>
  runScript([lines].flat().join('\n'), inputs, { ...host, ...more });

export const drawn = async (lines, inputs?, more?) => decodeImage((await run(lines, inputs, more)).files.at(-1).bytes);

/** The result of these lines on a new transparent image. */
export const on = (width, height, ...lines) =>
  drawn([`create an image with width ${width} and height ${height}`, ...lines]);

/** An expression's value as text, after these lines. */
export async function said(expression, lines = [], inputs?, more?) {
  const upload = `upload the image with message "%${expression}%"`;
  return (await run(['create an image with width 4 and height 2', ...lines, upload], inputs, more)).messages[0];
}

export const failure = (lines, inputs?) =>
  run(lines, inputs).then(
    () => 'It ran.',
    (error) => (error instanceof Refusal ? error.message : Promise.reject(error)),
  );
