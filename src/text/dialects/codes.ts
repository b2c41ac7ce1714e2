import { anyColor } from '../css-colors.ts';
import type { ParseOptions } from '../options.ts';
import type { Style } from '../run.ts';
import type { RunBuilder } from '../tags/builder.ts';
import { gradientPaint } from '../tags/paint.ts';
import type { TextReader } from '../tags/read.ts';
import { afterEscape, ESCAPE_PATTERN } from './ansi.ts';
import { afterCode, codePattern, decorationOfCode } from './legacy.ts';

/** One reading of one text. */
interface Reading {
  readonly builder: RunBuilder;
  readonly options: ParseOptions;
  hasAmpersandCodes: boolean;
  /** The colours of the CMI gradient that is open; its closing code supplies the second. */
  stops?: string[];
}

/** A kind of markup that stands in the text between tags. */
export interface Code {
  /** With no capturing groups. */
  readonly pattern: string;
  /** Acts on a match, and says what became of it: a number of characters that stay text, or `used`. */
  read(match: string, reading: Reading): number | 'used';
}

export const MONOSPACE: Style = { font: 'minecraft:uniform' };
const BRACE_STYLES = new Map<string, Style>([
  ['{b}', { bold: true }],
  ['{i}', { italic: true }],
  ['{u}', { underlined: true }],
  ['{m}', MONOSPACE],
]);
const CMI_GRADIENT = '{>}';
const AMPERSAND_CODE = new RegExp(codePattern('&'));

function applyCode(code: string, { builder }: Reading): 'used' {
  builder.restyle(afterCode(builder.style, code, builder.base), decorationOfCode(code) === undefined);
  return 'used';
}

export const SECTION_CODES: Code = { pattern: codePattern('§'), read: applyCode };

export const AMPERSAND_CODES: Code = {
  pattern: codePattern('&'),
  read(code, reading) {
    reading.hasAmpersandCodes = true;
    return applyCode(code, reading);
  },
};

/** An `&` in an address is part of it. But in `&9https://x.test&7.` there is no query for it to belong to. */
export const ADDRESSES: Code = {
  pattern: String.raw`(?:https?:\/\/|www\.|\?[\w-]{1,64}=)[^\s<{§\x1b]{0,2048}`,
  read(address, { hasAmpersandCodes }) {
    const code = hasAmpersandCodes ? address.search(/[?=]/.test(address) ? /&r\W?$/ : AMPERSAND_CODE) : -1;
    return code < 0 ? address.length : code;
  },
};

export const ANSI_CODES: Code = {
  pattern: ESCAPE_PATTERN,
  read(sequence, { builder }) {
    const style = afterEscape(builder.style, sequence, builder.base);
    builder.restyle(style, style.color !== builder.style.color);
    return 'used';
  },
};

export const BRACE_TAGS: Code = {
  pattern: String.raw`\{(?:[biumBIUM/]|link:[^\s{}]+)\}`,
  read(tag, { builder }) {
    if (tag === '{/}') return builder.closeInnermost() ? 'used' : tag.length;
    const click = { action: 'open_url', value: tag.slice('{link:'.length, -1) } as const;
    builder.open('{}', [], { style: BRACE_STYLES.get(tag.toLowerCase()) ?? { click } });
    return 'used';
  },
};

/** `{#ff8800}`, `{#gray}` and `{#orange}`; `{#a>}` starts a gradient, `{#b<}` ends it, and `{#b<>}` does both. */
export const BRACE_COLORS: Code = {
  pattern: String.raw`\{#\w{3,24}<?>?\}`,
  read(code, reading) {
    const { builder } = reading;
    const color = anyColor(code.replace(/\W/g, ''));
    if (color === undefined) return code.length;
    if (code.includes('<')) {
      if (!builder.close(CMI_GRADIENT)) return code.length;
      reading.stops?.splice(1, 1, color);
    }
    if (code.includes('>')) {
      const stops = [color, color];
      reading.stops = stops;
      builder.open(CMI_GRADIENT, [], { paint: (index, length) => gradientPaint(stops)(index, length) });
    } else if (!code.includes('<')) builder.open('{}', [], { color });
    return 'used';
  },
};

export const CHAT_HEADS: Code = {
  pattern: String.raw`%chathead(?:_self|_other:[\w.*-]{1,36})?%`,
  read(placeholder, { builder, options }) {
    const name = /:(.+)%/.exec(placeholder)?.[1] ?? options.player;
    if (name === undefined) return placeholder.length;
    builder.add({ object: { type: 'head', name, hat: true } });
    return 'used';
  },
};

/** Makes readers for text that holds these codes. `clean` is applied to whatever stays text. */
export function codeReader(
  codes: readonly Code[],
  clean: (text: string) => string = (text) => text,
): (source: string, builder: RunBuilder, options: ParseOptions) => TextReader {
  const anyCode = new RegExp(codes.map(({ pattern }) => `(${pattern})`).join('|'), 'g');
  return (source, builder, options) => {
    const reading: Reading = { builder, options, hasAmpersandCodes: false };
    return (start, end) => {
      const text = source.slice(start, end);
      let from = 0;
      const addText = (to: number): void => {
        if (to === from) return;
        options.onLiteral?.(source, start + from, start + to);
        builder.add(clean(text.slice(from, to)));
        from = to;
      };
      anyCode.lastIndex = 0;
      for (let match = anyCode.exec(text); match !== null; match = anyCode.exec(text)) {
        addText(match.index);
        const outcome = codes[match.indexOf(match[0], 1) - 1]?.read(match[0], reading) ?? match[0].length;
        if (outcome === 'used') from = anyCode.lastIndex;
        else anyCode.lastIndex = match.index + outcome;
      }
      addText(text.length);
    };
  };
}
