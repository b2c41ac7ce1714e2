import { COLOR_NAMES, NAMED_COLORS, nameOfColor, nearestNamedColor } from '../colors.ts';
import type { FormatOptions, ParseOptions } from '../options.ts';
import { notFenced } from '../pasted.ts';
import { DECORATIONS, type Decoration, type Run, type Style } from '../run.ts';
import { only, same, without } from '../runs.ts';
import { spellOut } from '../spell.ts';
import { isAtLeast } from '../version.ts';
import { readSwitches } from './switches.ts';

export const DECORATION_CODES = {
  bold: 'l',
  italic: 'o',
  underlined: 'n',
  strikethrough: 'm',
  obfuscated: 'k',
} as const satisfies Record<Decoration, string>;

const COLOR_OF = new Map(COLOR_NAMES.map((name, index) => [index.toString(16), NAMED_COLORS[name]]));
const DECORATION_OF = new Map<string, Decoration>(DECORATIONS.map((name) => [DECORATION_CODES[name], name]));

/** The pattern of one code that begins with `sign`: `&c`, `&#ff8800` or `&x&f&f&8&8&0&0`. */
export const codePattern = (sign: string): string =>
  `${sign}(?:#[0-9a-fA-F]{6}|x(?:${sign}[0-9a-fA-F]){6}|[0-9a-fk-orA-FK-OR])`;

const CODES = {
  '&': new RegExp(codePattern('&'), 'g'),
  '§': new RegExp(codePattern('§'), 'g'),
  '`': new RegExp(`${codePattern('`')}|${codePattern('§')}`, 'g'),
};

export const decorationOfCode = (code: string): Decoration | undefined =>
  DECORATION_OF.get(code.slice(1).toLowerCase());

/** The style after a code. A colour or a reset ends every decoration, even one that the game supplied. */
export function afterCode(style: Style, code: string, base: Style): Style {
  const decoration = decorationOfCode(code);
  if (decoration) return { ...style, [decoration]: true };
  const digits = code
    .slice(1)
    .toLowerCase()
    .replace(/[^0-9a-f]/g, '');
  if (digits === '') return { ...without(base, DECORATIONS), ...only(style, ['click', 'hover', 'insertion']) };
  return { ...without(style, DECORATIONS), color: COLOR_OF.get(digits) ?? `#${digits}` };
}

const readCodes = (input: string, sign: keyof typeof CODES, { base }: ParseOptions): Run[] =>
  readSwitches(input, CODES[sign], afterCode, base);

export const readLegacy = (input: string, options: ParseOptions): Run[] =>
  readCodes(input, input.includes('§') ? '§' : '&', options);
export const readSection = (input: string, options: ParseOptions): Run[] => readCodes(input, '§', options);
export const readPgm = (input: string, options: ParseOptions): Run[] => readCodes(input, '`', options);

/** The code for a colour, in the hex spelling that goes with the sign: plugins read `&#`, and Bukkit `§x`. */
function colorCode(sign: '&' | '§', color: string | undefined, hasHex: boolean): string {
  if (color === undefined) return `${sign}r`;
  const name = hasHex ? nameOfColor(color) : nearestNamedColor(color);
  if (name !== undefined) return sign + COLOR_NAMES.indexOf(name).toString(16);
  return sign === '&' ? `&${color}` : `§x${color.slice(1).replace(/./g, '§$&')}`;
}

function writeCodes(runs: readonly Run[], sign: '&' | '§', { base = {}, version = 'any' }: FormatOptions): string {
  const hasHex = isAtLeast(version, '1.16');
  const codesOf = (style: Style): [color: string, ...decorations: string[]] => [
    colorCode(sign, style.color ?? base.color, hasHex),
    ...DECORATIONS.filter((name) => style[name]).map((name) => sign + DECORATION_CODES[name]),
  ];

  const spelled = spellOut(runs);
  // One § anywhere makes readers take § for the sign, so it cannot stand beside &-codes at all.
  const usesAmpersands =
    sign === '&' && spelled.some((run) => run.text.includes('&') || !same(codesOf(run), codesOf(base)));
  const sectionSigns = usesAmpersands ? /§/g : /(?<!§)§+(?=[0-9a-fk-or]|#[0-9a-f]{6})/gi;

  const pieces: string[] = [];
  let active = codesOf(base);
  for (const run of spelled) {
    const wanted = codesOf(run);
    const onlyAdds = active.every((code) => wanted.includes(code));
    const codes = (onlyAdds ? wanted.filter((code) => !active.includes(code)) : wanted).join('');
    // There is no escape. A § that would start a code is dropped; an & is parted from its letter by an idle code.
    const text = run.text.replace(sectionSigns, '');
    const separator = wanted.at(-1) ?? '';
    const followsSign = sign === '&' && codes === '' && pieces.at(-1)?.endsWith('&');
    pieces.push(followsSign ? separator : codes);
    pieces.push(sign === '&' ? text.replace(/&(?=[0-9a-fk-orx#])/gi, `&${separator}`) : text);
    active = wanted;
  }
  return notFenced(pieces.join(''), codesOf(base).join(''));
}

export const writeLegacy = (runs: readonly Run[], options: FormatOptions): string => writeCodes(runs, '&', options);
export const writeSection = (runs: readonly Run[], options: FormatOptions): string => writeCodes(runs, '§', options);
