// A banner script from source to PNG, against the same drawing written on the canvas; and a large bucket fill.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createCanvas, GlobalFonts, ImageData, PngFilter } from '@napi-rs/canvas';
import { bucketFill } from '../../dist/src/render/drawing/bucket.js';
import { Budget } from '../../dist/src/render/drawing/budget.js';
import { rgba, WHITE } from '../../dist/src/render/drawing/color.js';
import { oval } from '../../dist/src/render/drawing/shapes.js';
import { Surface } from '../../dist/src/render/drawing/surface.js';
import { fallbackFace } from '../../dist/src/render/skins/fallback.js';
import { Studio } from '../../dist/src/studio/studio.js';
import { median, race, report, timed } from './measure.js';

const face = await fallbackFace();
const dataDir = mkdtempSync(join(tmpdir(), 'herald-bench-'));
const packs = [];
const studio = new Studio({
  dataDir,
  packs: () => packs,
  downloads: { offline: true, hosts: () => [] },
  face: async () => face,
  title: async () => [],
});

/** Other words and colours each round, so that nothing drawn before could be reused. */
const colorOf = (round) => `#${(0x301070 + round * 0x000301).toString(16)}`;

const script = (round) =>
  studio.run(
    `create an image with width 1024 and height 256 and store it in {_mask}
draw a rounded rectangle with arc width 96 and height 96 with width 1024 and height 256 on {_mask}
create an image with width 1024 and height 256 with background a linear gradient with "${colorOf(round)}" and "#d4587a" from 1, 1 to 1024, 256
paste the head of {_player} at size 160 on the image at 49, 49
create text "name" with content "Dragon Slayer ${round}"
set the size of "name" to 64
write "name" on the image at 257, 97
mask the image by {_mask}`,
    { player: 'Al' },
  );

const font = createRequire(import.meta.url).resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff2');
GlobalFonts.registerFromPath(font, 'Pixel');

/** Herald's own. The canvas's default takes longer than all of the drawing, and would flatter the script. */
const PACKING = { compressionLevel: 4, filters: PngFilter.Sub };

function direct(round) {
  const mask = createCanvas(1024, 256).getContext('2d');
  mask.roundRect(0, 0, 1024, 256, 48);
  mask.fill();
  const context = createCanvas(1024, 256).getContext('2d');
  // A script's points are the middles of pixels. The slope changes how long the PNG takes to pack.
  const gradient = context.createLinearGradient(0.5, 0.5, 1023.5, 255.5);
  gradient.addColorStop(0, colorOf(round));
  gradient.addColorStop(1, '#d4587a');
  context.fillStyle = gradient;
  context.fillRect(0, 0, 1024, 256);
  const head = createCanvas(8, 8).getContext('2d');
  head.putImageData(new ImageData(face.data, 8, 8), 0, 0);
  context.imageSmoothingEnabled = false;
  context.drawImage(head.canvas, 48, 48, 160, 160);
  Object.assign(context, { font: '80px Pixel', fillStyle: '#ffffff' }).fillText(`Dragon Slayer ${round}`, 256, 152);
  context.globalCompositeOperation = 'destination-in';
  context.drawImage(mask.canvas, 0, 0);
  return context.canvas.encode('png', PACKING);
}

/** Around 400 dots, and counting the pixels' way out of the canvas and back. */
function fill() {
  const image = new Surface(new Budget(), 1000, 1000);
  image.cover(WHITE);
  for (let dot = 0; dot < 400; dot++)
    image.fill(oval([25 + (dot % 20) * 50, 25 + Math.floor(dot / 20) * 50], [8, 8]), rgba(0, 0, 0));
  image.pixel(0, 0);
  return () => {
    bucketFill(image.raster, 0, 0, rgba(255, 0, 0), 10);
    image.context.getImageData(0, 0, 1, 1);
  };
}

const [ours, canvas] = await race([script, direct], { rounds: 200 });
rmSync(dataDir, { recursive: true });
// Some colours pack much faster than others, so each round is compared with itself.
const ratio = median(ours.map((time, round) => time / canvas[round]));
report(`A banner script in its own process, in ${median(ours).toFixed(1)} ms`, ratio, 'times the canvas', [
  'at most',
  1.5,
]);

const fills = [];
while (fills.length < 10) fills.push(await timed(fill()));
report('A bucket fill of a megapixel', median(fills), 'ms', ['under', 100]);
