import { type ColorName, NAMED_COLORS, nearestNamedColor, toHex, toRgb } from '../colors.ts';
import type { FormatOptions, ParseOptions } from '../options.ts';
import { DECORATIONS, type Decoration, type Run, type Style } from '../run.ts';
import { without } from '../runs.ts';
import { spellOut } from '../spell.ts';
import { readSwitches } from './switches.ts';

/** The game's colours as servers print them: the eight normal console colours, then the eight bright ones. */
const CONSOLE: readonly ColorName[] = [
  ...(['black', 'dark_red', 'dark_green', 'gold', 'dark_blue', 'dark_purple', 'dark_aqua', 'gray'] as const),
  ...(['dark_gray', 'red', 'green', 'yellow', 'blue', 'light_purple', 'aqua', 'white'] as const),
];

const SWITCHES = {
  bold: { on: 1, off: 22 },
  italic: { on: 3, off: 23 },
  underlined: { on: 4, off: 24 },
  strikethrough: { on: 9, off: 29 },
  obfuscated: { on: 5, off: 25 },
} as const satisfies Record<Decoration, { on: number; off: number }>;

/** The pattern of any escape sequence, whole or cut short: a control sequence, a string such as a title, or the rest. */
export const ESCAPE_PATTERN = String.raw`(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[\]PX^_][^\x07\x1b\n]*(?:\x07|\x1b\\)?|\x1b[ -/]*[0-~]?`;
const ESCAPES = new RegExp(ESCAPE_PATTERN, 'g');

function indexedColor(index: number): string {
  const name = CONSOLE[index];
  if (name !== undefined) return NAMED_COLORS[name];
  const grey = 8 + (Math.min(index, 255) - 232) * 10;
  if (index >= 232) return toHex(grey, grey, grey);
  const level = (place: number): number => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / place) % 6] ?? 0;
  return toHex(level(36), level(6), level(1));
}

function parametersOf(sequence: string): number[] {
  const list = /^.\[?([\d;:]*)m$/.exec(sequence)?.[1];
  if (list === undefined) return [];
  // Spigot prints a bright colour as the normal one with "bold" after it, and bold itself as 21.
  if (/^0;3[0-7];1$/.test(list)) return [0, Number(list.slice(2, 4)) + 60];
  return list
    .replace(/\b([345]8:2):\d*(:\d+:\d+:\d+)/g, '$1$2')
    .replace(/(?<=^|;)4:(\d)/g, (_, kind) => (kind === '0' ? '24' : '4'))
    .split(/[;:]/)
    .map(Number);
}

/** The style after an escape sequence. Only those that set the look of text change it. */
export function afterEscape(before: Style, sequence: string, base: Style): Style {
  let style = before;
  const codes = parametersOf(sequence).reverse();
  const byte = (): number => Math.min(255, codes.pop() ?? 0);
  for (let code = codes.pop(); code !== undefined; code = codes.pop()) {
    const on = code === 21 ? 'bold' : DECORATIONS.find((name) => SWITCHES[name].on === code);
    const off = DECORATIONS.find((name) => SWITCHES[name].off === code);
    if (code === 0) style = base;
    else if (on) style = { ...style, [on]: true };
    else if (off) style = without(style, [off]);
    else if (code === 39) style = base.color ? { ...style, color: base.color } : without(style, ['color']);
    else if (code >= 30 && code <= 37) style = { ...style, color: indexedColor(code - 30) };
    else if (code >= 90 && code <= 97) style = { ...style, color: indexedColor(code - 82) };
    else if (code === 38 || code === 48 || code === 58) {
      const color = codes.pop() === 2 ? toHex(byte(), byte(), byte()) : indexedColor(byte());
      if (code === 38) style = { ...style, color };
    }
  }
  return style;
}

export const readAnsi = (input: string, { base }: ParseOptions): Run[] =>
  readSwitches(input, ESCAPES, afterEscape, base);

const PALETTES = {
  discord: {
    decorations: ['bold', 'underlined'],
    color: (hex: string) => `3${CONSOLE.indexOf(nearestNamedColor(hex)) % 8}`,
    // The text goes inside a code block, which three backticks would end.
    protect: (text: string) => text.replace(/`(?=`|$)/g, '`\u200b'),
  },
  truecolor: {
    decorations: DECORATIONS,
    color: (hex: string) => `38;2;${toRgb(hex).join(';')}`,
    protect: (text: string) => text,
  },
} as const;

export function writeAnsi(runs: readonly Run[], { palette = 'discord' }: FormatOptions): string {
  const { decorations, color, protect } = PALETTES[palette];
  let written = '';
  let active: string[] = [];
  let activeColor: string | undefined;
  for (const run of spellOut(runs)) {
    const wanted = decorations.filter((name) => run[name]).map((name) => String(SWITCHES[name].on));
    const wantedColor = run.color && color(run.color);
    const resets = active.some((code) => !wanted.includes(code)) || (activeColor && !wantedColor);
    const codes = resets ? ['0', ...wanted] : wanted.filter((code) => !active.includes(code));
    if (wantedColor && (resets || wantedColor !== activeColor)) codes.push(wantedColor);
    if (codes.length > 0) written += `\x1b[${codes.join(';')}m`;
    written += run.text.replace(/[^\P{Cc}\n\t]/gu, '');
    [active, activeColor] = [wanted, wantedColor];
  }
  return protect(active.length > 0 || activeColor ? `${written}\x1b[0m` : written);
}
