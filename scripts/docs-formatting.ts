// Draws the pictures of docs/formatting.md from the examples beside them, so the two cannot disagree.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { Renderer } from '../src/render/renderer.ts';
import type { Dialect } from '../src/text/dialect.ts';
import { animationRuns, gradientRuns } from '../src/text/gradient/index.ts';
import { COLOR_SPACES } from '../src/text/gradient/spaces.ts';
import { parseLines } from '../src/text/lines.ts';

/** A table cell of code or a fenced block, and then a picture whose name begins with the dialect. */
const EXAMPLE =
  /(?:^\| `([^`]+)` \| |^````\n([\s\S]+?)\n````\n\n)!\[[^\]]*\]\(images\/formatting\/((\w+)-[\w-]+\.png)\)/gm;

const folder = 'docs/images/formatting';
const renderer = await Renderer.open();
await mkdir(folder, { recursive: true });

for (const [, cell, block, name, dialect] of (await readFile('docs/formatting.md', 'utf8')).matchAll(EXAMPLE)) {
  const lines = parseLines(block ?? cell?.replaceAll('\\|', '|') ?? '', dialect as Dialect);
  // A tooltip is the smallest frame, but nothing in one can be hovered over.
  const scene = lines.some(({ runs }) => runs.some(({ hover }) => hover)) ? 'chat' : 'tooltip';
  const width = scene === 'chat' ? 140 : undefined;
  await writeFile(`${folder}/${name}`, (await renderer.draw(lines, { scene, width, scale: 2 })).bytes);
}

const spaces = COLOR_SPACES.map((gradientType) => ({
  runs: [
    ...gradientRuns({ text: '█'.repeat(20), colors: ['#ff3b30', '#1e90ff'], gradientType }),
    { text: ` ${gradientType}` },
  ],
}));
await writeFile(`${folder}/spaces.png`, (await renderer.draw(spaces, { scene: 'tooltip', scale: 2 })).bytes);

const banner = { text: 'Welcome to Old Town', colors: ['#ffd84d', '#ff4f79', '#5aa9ff'], bold: true };
const { frames, delayMs } = animationRuns(banner, { speed: 80 }, 200);
await writeFile(
  `${folder}/animation.gif`,
  (await renderer.drawFrames([...frames], { scene: 'tooltip', scale: 2, delayMs })).bytes,
);
