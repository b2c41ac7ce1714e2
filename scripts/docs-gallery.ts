// Draws the pictures of docs/previews.md and the one at the top of the README, with the built-in pack alone.
import { mkdir, writeFile } from 'node:fs/promises';
import { type DrawOptions, type Picture, Renderer } from '../src/render/renderer.ts';
import { SCENE_NAMES, type SceneName } from '../src/render/scenes/index.ts';
import type { Dialect } from '../src/text/dialect.ts';
import { animationRuns } from '../src/text/gradient/index.ts';
import { parseLines } from '../src/text/lines.ts';

const SLAYER = '<gradient:#ffd84d:#ff6b4a>⚔ Dragon Slayer</gradient>';
const MAYOR = '<gradient:#6ef3d6:#5aa9ff>★ Mayor</gradient>';
const STARGAZER = '<gradient:#c9a2ff:#ff8ad8>✦ Stargazer</gradient>';

const README = [
  '<yellow>Alex joined the game</yellow>',
  `${SLAYER} Alex <gray>»</gray> Who wants to raid the End?`,
  `${MAYOR} Steve <gray>»</gray> Meet at the <aqua><u>north gate</u></aqua> at dusk`,
  `<#8c9eff>[Discord]</#8c9eff> ${STARGAZER} Kai <gray>»</gray> <i>On my way!</i> <red>❤</red>`,
  'Alex has completed the challenge <light_purple>[Adventuring Time]</light_purple>',
];

const SCENE_TEXTS: Record<SceneName, string[]> = {
  chat: [
    `${MAYOR} Steve <gray>»</gray> The market opens at noon, so bring your <green>emeralds</green> and something to trade.`,
    `<hover:show_text:'<gold>Dragon Slayer</gold><br><gray>Freed the End'>${SLAYER}</hover> Alex <gray>»</gray> On my way`,
  ],
  plain: ['<b><gradient:#ffb627:#ff4f79:#9d6bff>✦ Legendary ✦'],
  tooltip: [
    '<gradient:#6ef3d6:#5aa9ff>Tidecaller</gradient>',
    '<gray>Riptide III</gray>',
    '<i><dark_purple>It hums before a storm.</dark_purple></i>',
    '',
    '<gold>★★★★</gold><dark_gray>★</dark_gray> <yellow>Rare',
  ],
  nametag: [`${MAYOR} Steve`],
  tab: [`${SLAYER} Alex`, `${MAYOR} Steve`, `${STARGAZER} Kai`, '<gray><i>Sunny'],
  actionbar: ['<red>❤ 20</red>   <aqua>✦ 140 mana</aqua>   <gold>⚑ Old Town'],
  bossbar: ['<b><gradient:#ff8ad8:#c9a2ff>The Hollow King</gradient></b> <gray>·</gray> Phase 2'],
  title: ['<b><gradient:#ffd84d:#ff6b4a>Victory!</gradient></b>', 'The End is free'],
  sign: ['<dark_blue><b>[Shop]</b></dark_blue>', '16 Diamonds', '<dark_red>for 1 Elytra</dark_red>', '» Ask Alex «'],
  book: [
    '<dark_red><b>Town Charter</b></dark_red>',
    '',
    'Build what you love, and mend what you break.',
    '',
    '<dark_green>✔</dark_green> Replant crops',
    '<dark_green>✔</dark_green> Light the roads',
    '<dark_red>✘</dark_red> Floating trees',
    '',
    '<i><dark_gray>Signed, the Mayor',
  ],
  motd: [
    '<b><gradient:#6ef3d6:#5aa9ff>Old Town</gradient></b> <dark_gray>»</dark_gray> <white>Survival, with friends</white>',
    '<gold>★</gold> Season 4 has begun',
  ],
};

const STYLES = [
  '<b>Bold</b> <i>Italic</i> <u>Underlined</u> <st>Struck</st> <shadow:#d12f7a:1>Shadow</shadow> <rainbow>Rainbow</rainbow>',
  'Déjà vu, Grüße, mañana, Łódź <head:Steve> Привет 你好 ꜱᴍᴀʟʟ ᴄᴀᴘꜱ 😀',
  '★ ☆ ✦ ✧ ❤ ♦ ♠ ♣ ⚔ ⛏ 🗡 🛡 ☠ ⚡ 🔥 ❄ ☀ ☽ ⚑ ✔ ✘ ♫ « » ▶ █▓▒░',
];

const MENU = [
  '^^^',
  '# %#ffd84d%Season 4%#%',
  '^^^',
  '### What is new',
  '- A **larger** world',
  '  - with _two_ new towns',
  '- Weekly %#6ef3d6%boat races%#%',
  '---',
  '> Be kind. Bring torches.',
  '',
  '|||',
  'See you there!',
  '|||',
];

const renderer = await Renderer.open();

function draw(lines: readonly string[], options: DrawOptions, dialect?: Dialect): Promise<Picture> {
  return renderer.draw(parseLines(lines.join('\n'), dialect), options);
}

async function save(name: string, { bytes, type, notes }: Picture): Promise<void> {
  if (notes.length > 0) throw new Error(`${name}: ${notes.join(' ')}`);
  await writeFile(`docs/images/${name}.${type}`, bytes);
}

await mkdir('docs/images', { recursive: true });
await save('herald', await draw(README, { landscape: true }));
for (const scene of SCENE_NAMES) await save(`scene-${scene}`, await draw(SCENE_TEXTS[scene], { scene }));
await save('text-styles', await draw(STYLES, { scene: 'tooltip' }));
await save('text-blocks', await draw(MENU, { scene: 'tooltip', width: 160 }, 'fancymenu'));
await save(
  'text-obfuscated',
  await draw(['<gold><obf>xx</obf> <b>Mystery Crate</b> <obf>xx'], { scene: 'tooltip', animate: true }),
);

const { frames, delayMs } = animationRuns(
  { text: 'Welcome to Old Town', colors: ['#6ef3d6', '#5aa9ff', '#ff8ad8'], bold: true },
  {},
  200,
);
await save('text-gradient', await renderer.drawFrames([...frames], { scene: 'tooltip', delayMs }));
