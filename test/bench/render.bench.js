// From source text to PNG bytes, against the usual way of drawing the same line on a canvas.
import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { gradient } from '../../dist/commands/slash/preview/gradient.js';
import { renderText } from '../../dist/src/render/render-text.js';
import { Renderer } from '../../dist/src/render/renderer.js';
import { parse } from '../../dist/src/text/parse.js';
import { best, race, report } from './measure.js';

const LINE = 'Dragon Slayer Alex: who wants to raid the End tonight?!!';
const SCALE = 2;

let serial = 0;
/** New colours each time, so that nothing drawn before could be reused. */
function source(times) {
  const from = (0x800000 + ((serial++ * 7919) % 0x7fffff)).toString(16);
  return `<gradient:#${from}:#5aa9ff>${LINE.repeat(times)}</gradient>`;
}

const herald = (times) => renderText(parse(source(times)), { scale: SCALE });

const sample = await herald(1);
const [width, height] = [sample.readUInt32BE(16), sample.readUInt32BE(20)];
const font = createRequire(import.meta.url).resolve('@fontsource/unifontex/files/unifontex-latin-400-normal.woff2');
GlobalFonts.registerFromPath(font, 'Pixel');

function usual() {
  const canvas = createCanvas(width, height);
  const context = canvas.getContext('2d');
  context.fillStyle = '#0000007f';
  context.fillRect(0, 0, width, height);
  context.font = `${8 * SCALE}px Pixel`;
  let x = 4 * SCALE;
  for (const { text, color } of parse(source(1))) {
    const shadow = `#${((Number.parseInt(color.slice(1), 16) & 0xfcfcfc) >> 2).toString(16).padStart(6, '0')}`;
    for (const character of text) {
      context.fillStyle = shadow;
      context.fillText(character, x + SCALE, 9 * SCALE);
      context.fillStyle = color;
      context.fillText(character, x, 8 * SCALE);
      x += 5.5 * SCALE;
    }
  }
  return canvas.toBuffer('image/png');
}

/** The longest that the event loop waits while `work` runs, in milliseconds. */
async function longestBlock(work) {
  let last = performance.now();
  let longest = 0;
  const tick = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  const timer = setInterval(tick, 1);
  await work();
  tick();
  clearInterval(timer);
  return longest;
}

const [canvas, once, tenfold] = (await race([usual, () => herald(1), () => herald(10)], { spanMs: 40 })).map(best);
report(`A gradient line of ${LINE.length} characters, in ${once.toFixed(2)} ms`, canvas / once, 'times as fast', [
  'at least',
  5,
]);
report('Ten times the text', tenfold / once, 'times the time', ['at most', 12]);

const renderer = await Renderer.open();
const heavy = {
  'first use of Unifont': () => renderText(parse('Привет 你好 😀')),
  '4,000 decorated characters at scale 16': () =>
    renderText(parse(`<b><i><u><st><obf><rainbow>${'wide words '.repeat(360)}`), { scale: 16 }),
  'the largest picture': () => renderText(parse(`${'W'.repeat(168)}\n`.repeat(112)), { scene: 'plain' }),
  'the longest gradient animation': () =>
    gradient.run({ text: 'a'.repeat(316), colors: 'red blue', animation: 'left-to-right' }, { renderer }),
};
for (const [what, work] of Object.entries(heavy)) {
  const longest = await longestBlock(work);
  report(`Longest block: ${what}`, longest, 'ms', ['at most', 50]);
}
