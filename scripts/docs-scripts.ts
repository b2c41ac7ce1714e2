// Rewrites the reference at the end of docs/scripts.md from the pattern tables, and draws the pictures of that page
// and of docs/images.md.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import type { Banner } from '../src/render/banner/banner.ts';
import { COLOR_WORDS } from '../src/render/drawing/color.ts';
import { Renderer } from '../src/render/renderer.ts';
import { fallbackFace } from '../src/render/skins/fallback.ts';
import { LOOP } from '../src/script/grammar/loops.ts';
import type { Row } from '../src/script/grammar/syntax.ts';
import { SUBJECTS } from '../src/script/tables/index.ts';
import { MATHS } from '../src/script/tables/maths.ts';
import { Studio } from '../src/studio/studio.ts';
import { parse } from '../src/text/parse.ts';
import { joinLines } from '../src/text/runs.ts';

const PAGE = 'docs/scripts.md';
const FOLDER = 'docs/images/scripts';
const MARK = '<!-- The rest is made from src/script/tables by `npm run docs`. -->';

const code = (words: Iterable<string>): string => Array.from(words, (word) => `\`${word}\``).join(', ');

function entry({ name, about, patterns }: Row, kind: string): string {
  return `**${name}** (${kind}). ${about}\n\n\`\`\`\n${patterns.map(({ shown }) => shown).join('\n')}\n\`\`\``;
}

const reference = [
  ...SUBJECTS.flatMap(({ name, effects = [], expressions = [], conditions = [] }) => [
    `### ${name}`,
    ...effects.map((row) => entry(row, 'effect')),
    ...expressions.map((row) => entry(row, row.isList ? `list of ${row.type}s` : row.type)),
    ...conditions.map((row) => entry(row, 'condition')),
  ]),
  entry(LOOP, 'section'),
  '### Built-in functions',
  code(Array.from(MATHS.values(), ({ signature }) => signature)),
  '### Colour names',
  code(COLOR_WORDS),
];
const [prose] = (await readFile(PAGE, 'utf8')).split(MARK);
await writeFile(PAGE, `${prose}${MARK}\n\n${reference.join('\n\n')}\n`);

const renderer = await Renderer.open();
const studio = new Studio({
  dataDir: FOLDER,
  packs: () => renderer.packs,
  downloads: { offline: true, hosts: () => [] },
  face: () => fallbackFace(),
  title: async () => parse('<b><gradient:#ffd84d:#ff6b4a>Dragon Slayer'),
});
await mkdir(FOLDER, { recursive: true });

const TEXTS = { welcome: 'joined the game', advancement: 'Stone Age', card: '3 titles unlocked', gem: '' };
for (const [name, text] of Object.entries(TEXTS)) {
  const { last } = await studio.runStored(name, { player: 'Herald', text });
  await writeFile(`${FOLDER}/${last.name.replace(/^\w+/, name)}`, last.bytes);
}

const face = await fallbackFace();
const sky = await studio.run(
  'create an image with width 64 and height 64 with background a reflected linear gradient with "22d3ee", "a78bfa" and "fb7185" from 1, 1 to 13, 9',
);
const BANNERS: Record<string, Banner> = {
  default: { text: parse('Dragon Slayer'), face },
  hexagon: {
    text: parse('<b>MVP+'),
    background: '45deg #0ea5e9 #1e3a8a',
    fill: 'white',
    mask: 'hexagon',
    width: 400,
    height: 128,
  },
  circle: { text: parse('Owner'), face, background: 'radial #ff5f6d #5c0a26', mask: 'circle', width: 256 },
  fill: { text: parse('<b>Season 4'), background: '#10121c', fillImage: sky.last.bytes, mask: 'rounded', height: 128 },
};
for (const [name, banner] of Object.entries(BANNERS))
  await writeFile(`${FOLDER}/banner-${name}.png`, await studio.banner(banner));

const { lines } = await studio.blocks(await readFile(`${FOLDER}/gem.gif`), { height: 14 });
await writeFile(
  `${FOLDER}/pixelart.png`,
  (await renderer.draw(joinLines(lines), { scene: 'tooltip', scale: 2 })).bytes,
);
