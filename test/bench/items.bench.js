// From source text to PNG bytes, against one line of chat, with a pack loaded. `PACK=path` tries another pack.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MATERIALS } from '../../dist/src/items/facts/materials.js';
import { readItems } from '../../dist/src/items/read.js';
import { readMenu } from '../../dist/src/items/syntaxes/tubing.js';
import { tooltipOf } from '../../dist/src/items/tooltip.js';
import { drawItems } from '../../dist/src/render/items/cards.js';
import { drawMenu } from '../../dist/src/render/items/containers.js';
import { encodePng } from '../../dist/src/render/png.js';
import { createRaster, pixelsOf } from '../../dist/src/render/raster.js';
import { Renderer } from '../../dist/src/render/renderer.js';
import { parse } from '../../dist/src/text/parse.js';
import { best, race, report } from './measure.js';

const BLOCKS = MATERIALS.filter((name) => /_(?:wool|ore)$/.test(name)).slice(0, 27);
const FLAT = MATERIALS.filter((name) => /_(?:sword|axe|boots|hoe)$/.test(name)).slice(0, 27);

/** Speckled as the game's textures are, since flat colours would be quicker to write. */
async function speckledPack() {
  const folder = mkdtempSync(join(tmpdir(), 'herald-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true }));
  let seed = 1;
  for (const [kind, names] of Object.entries({ block: BLOCKS, item: FLAT })) {
    const textures = join(folder, 'assets/minecraft/textures', kind);
    mkdirSync(textures, { recursive: true });
    for (const name of names) {
      const texture = createRaster(16, 16);
      const pixels = pixelsOf(texture);
      for (const at of pixels.keys()) {
        seed = (seed * 48_271) % 0x7fffffff;
        if (kind === 'block' || Math.abs((at % 16) + (at >> 4) - 15) < 4)
          pixels[at] = 0xff406080 + (seed % 6) * 0x101010;
      }
      writeFileSync(join(textures, `${name}.png`), await encodePng(texture));
    }
  }
  return folder;
}

const renderer = await Renderer.open({ packs: [process.env.PACK ?? (await speckledPack())] });

let serial = 0;
/** A new one each time, so that no text drawn before could be reused. */
const color = () => `#${(0x800000 + ((serial++ * 7919) % 0x7fffff)).toString(16)}`;

const line = () => `<gradient:${color()}:#5aa9ff>Dragon Slayer Alex: who wants to raid the End tonight?!!</gradient>`;
const sword = () =>
  `diamond_sword{display-name=<gradient:${color()}:#5aa9ff>Dragon Slayer;enchants=[sharpness:5,looting:3,mending];lore=[Forged in the End,<gray>Bound to Alex]}`;
const slots = [...BLOCKS, ...FLAT].map(
  (name, slot) =>
    `<GuiItem slot="${slot}" material="${name}"><name>&6Ware ${slot}</name><Lore><LoreLine>&7Click to buy</LoreLine></Lore></GuiItem>`,
);
const shop = () => `<TubingGui size="54"><title>&${color()}Shop</title>${slots.join('\n')}</TubingGui>`;

if (tooltipOf(readItems(sword()).items[0]).length !== 10 || readMenu(shop()).slots.size !== 54)
  throw new Error('The samples are not of the sizes reported.');

for (const scale of [4, 2]) {
  const entrants = [
    () => renderer.draw(parse(line()), { scale }),
    () => renderer.picture(drawItems(readItems(sword())), { scale }),
    () => renderer.picture(drawMenu(readMenu(shop())), { scale }),
  ];
  const [chat, tooltip, menu] = (await race(entrants, { spanMs: 40 })).map(best);
  report(`A ten-line tooltip with its icon, scale ${scale}`, tooltip / chat, 'chat lines', ['at most', 10]);
  report(`A full 54-slot menu, scale ${scale}`, menu / chat, 'chat lines', ['at most', 50]);
}
