import { readingAsJson } from '../../src/items/describe.ts';
import { readItems } from '../../src/items/read.ts';
import { headSkins } from '../../src/minecraft/skins/heads.ts';
import { drawItems } from '../../src/render/items/cards.ts';
import { readText, writeOutputFile } from './input.ts';
import { openRenderer } from './render-setup.ts';
import { tell } from './tell.ts';

export interface ItemFlags {
  readonly output: string;
  readonly json?: boolean;
  readonly scale?: number;
  readonly pack?: readonly string[];
}

export async function renderItemToFile(argument: string, { output, json, scale, pack = [] }: ItemFlags): Promise<void> {
  const reading = readItems(await readText(argument));
  const { renderer, skins } = await openRenderer(pack);
  const gif = /\.gif$/i.test(output);
  const { bytes, notes } = await renderer.picture(drawItems(reading, headSkins(skins)), { scale, gif, animate: gif });
  await writeOutputFile(output, bytes);
  if (json) console.log(JSON.stringify(readingAsJson(reading)));
  for (const note of [...reading.notes, ...notes]) tell(note);
}
