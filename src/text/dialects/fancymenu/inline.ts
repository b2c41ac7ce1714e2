import { parseColor } from '../../colors.ts';
import { namespaced } from '../../ids.ts';
import type { Decoration, Run, Style } from '../../run.ts';
import { append } from '../../runs.ts';
import { afterCode, codePattern } from '../legacy.ts';

/** FancyMenu's names are HTML's, not the game's. */
const COLORS = new Map(
  Object.entries({
    black: '#000000',
    silver: '#c0c0c0',
    gray: '#808080',
    grey: '#808080',
    white: '#ffffff',
    maroon: '#800000',
    red: '#ff0000',
    purple: '#800080',
    fuchsia: '#ff00ff',
    magenta: '#ff00ff',
    green: '#008000',
    lime: '#00ff00',
    olive: '#808000',
    yellow: '#ffff00',
    navy: '#000080',
    blue: '#0000ff',
    teal: '#008080',
    aqua: '#00ffff',
    cyan: '#00ffff',
    transparent: 'transparent',
  }),
);

const EMPHASES = new Map<string, Decoration>([
  ['**', 'bold'],
  ['*', 'italic'],
  ['_', 'italic'],
  ['~~', 'strikethrough'],
  ['~', 'strikethrough'],
]);

export const CODE_STYLE: Style = { color: '#aaaaaa' };

const TOKEN = new RegExp(
  [
    ';;(?<plain>(?:[^;]|;(?!;))+);;',
    '`(?<code>[^`]+)`',
    String.raw`\[(?<label>[^[\]]+)\]\((?<target>(?:[^\s()]|\([^\s()]*\))+)\)`,
    String.raw`%#(?<color>\w{0,11})%`,
    String.raw`%!!(?<font>[\w:./-]*)%`,
    `(?<legacy>${codePattern('§')}|${codePattern('&')})`,
    String.raw`(?<emphasis>\*\*?|~~?|(?<![^\W_])_|_(?![^\W_]))`,
    String.raw`https?:\/\/[^\s%*~;§]+`,
  ].join('|'),
  'g',
);

/** Colours and fonts stay open from one line to the next. */
export interface OpenCodes {
  readonly colors: string[];
  readonly fonts: string[];
}

export function linkStyle(target: string): Style {
  // These two only name an event for the layout's own listeners.
  if (target.startsWith('hover:')) return {};
  if (!target.startsWith('click:')) return { underlined: true, click: { action: 'open_url', value: target } };
  const value = target.slice('click:'.length).toLowerCase();
  return namespaced(value) ? { click: { action: 'custom', value } } : {};
}

/** Opens a value, or closes the last one when the code is empty. False when the code means nothing. */
function openOrClose(open: string[], word: string, value: string | undefined): boolean {
  if (word === '') return open.pop() !== undefined;
  if (value !== undefined) open.push(value);
  return value !== undefined;
}

const colorOf = (word: string): string | undefined =>
  COLORS.get(word.toLowerCase()) ?? parseColor(`#${word.length === 8 ? word.slice(0, 6) : word}`);

export function readInline(line: string, base: Style, open: OpenCodes): Run[] {
  const runs: Run[] = [];
  const lastOf = new Map<string | undefined, number>();
  for (const { groups, index } of line.matchAll(TOKEN)) lastOf.set(groups?.emphasis, index);
  const emphases = new Map<string, Decoration>();
  let coded = base;

  const style = (): Style => {
    const [color, font] = [open.colors.at(-1), open.fonts.at(-1)];
    const decorations = Object.fromEntries([...emphases.values()].map((name) => [name, true]));
    return { ...coded, ...decorations, ...(color?.startsWith('#') && { color }), ...(font && { font }) };
  };
  const add = (text: string, extra?: Style): void =>
    append(runs, {
      ...style(),
      ...extra,
      text: open.colors.at(-1) === 'transparent' ? text.replace(/./gu, ' ') : text,
    });

  function act({ 0: token, index, groups = {} }: RegExpExecArray): boolean {
    const { plain, code, label, target = '', color, font, legacy, emphasis = '' } = groups;
    const decoration = EMPHASES.get(emphasis);
    if (color !== undefined) return openOrClose(open.colors, color, colorOf(color));
    if (font !== undefined) return openOrClose(open.fonts, font, namespaced(font));
    if (decoration !== undefined) {
      if (emphases.delete(emphasis)) return true;
      const opens = index < (lastOf.get(emphasis) ?? 0) && /\S/.test(line.charAt(index + token.length));
      if (opens) emphases.set(emphasis, decoration);
      return opens;
    }
    if (legacy !== undefined) coded = afterCode(coded, legacy, base);
    else if (label !== undefined)
      for (const run of readInline(label, { ...style(), ...linkStyle(target) }, open)) append(runs, run);
    else add(plain ?? code ?? token, code === undefined ? {} : CODE_STYLE);
    return true;
  }

  let from = 0;
  for (const token of line.matchAll(TOKEN)) {
    if (from < token.index) add(line.slice(from, token.index));
    from = act(token) ? token.index + token[0].length : token.index;
  }
  add(line.slice(from));
  return runs;
}
