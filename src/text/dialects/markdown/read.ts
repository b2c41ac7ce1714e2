import { NAMED_COLORS } from '../../colors.ts';
import type { ParseOptions } from '../../options.ts';
import type { Run, Style } from '../../run.ts';
import { append, joinLines, splitLines, withBase } from '../../runs.ts';
import { plainText } from '../../spell.ts';
import { matchAt } from '../../sticky.ts';
import { readAnsi } from '../ansi.ts';
import { type Paired, pairFinder } from './pairs.ts';
import { bareUrlAt, SEPARATOR } from './syntax.ts';
import { tokenReaders } from './tokens.ts';

/** Where in a message a piece of text stands. */
interface Place {
  readonly style: Style;
  /** What it is inside of. Nothing nests in itself, which bounds the depth. */
  readonly within: readonly string[];
  readonly tokens: ReturnType<typeof tokenReaders>;
}

/** What was read, and where the text goes on. */
type Found = readonly [runs: readonly Run[], end: number];

const MUTED: Style = { color: NAMED_COLORS.gray };

const ORDINARY = /.[^\\*_~|`<[h\n\u200b]*/sy;
const ESCAPED = /\\([^0-9A-Za-z\s])/uy;
const JOINT = new RegExp(`(?<=[*_~|])${SEPARATOR}(?=[*_~|]|$)`, 'y');
const ANGLED_URL = /<(https?:\/\/[^\s<>]+)>/y;
const MASKED_LINK =
  /\[((?:\\.|[^[\]\\]|\[[^[\]\\]*\])+)\]\(<?(https?:\/\/(?:[^\s()<>]|\([^\s()<>]*\))+)>?(?: "[^"\n]*")?\)/sy;
const HEADER = / *(#{1,3}|-#) +(\S.*)/y;
const LIST_ITEM = /( *)[-*] +(?=\S)/y;
const QUOTE = /(?: *>>> [\s\S]+| *> .*(?:\n *> .*)*)/y;

const enter = (place: Place, what: string, style: Style = {}): Place => ({
  ...place,
  style: { ...place.style, ...style },
  within: [...place.within, what],
});

const linkTo = (value: string): Style => ({ underlined: true, click: { action: 'open_url', value } });

function readBlock(text: string, at: number, place: Place): Found | undefined {
  const quote = place.within.includes('quote') ? undefined : matchAt(QUOTE, text, at)?.[0];
  if (quote !== undefined) {
    const inside = /^ *>>>/.test(quote) ? quote.replace(/^ *>>> /, '') : quote.replace(/^ *> /gm, '');
    const bar = { ...place.style, ...MUTED, text: '| ' };
    const lines = splitLines(readText(inside, enter(place, 'quote'), true)).map((line) => [bar, ...line]);
    return [joinLines(lines, place.style), at + quote.length];
  }
  const header = matchAt(HEADER, text, at);
  if (header) {
    const style = header[1] === '-#' ? MUTED : ({ bold: true } as const);
    return [readText(header[2] ?? '', enter(place, 'header', style)), at + header[0].length];
  }
  const item = matchAt(LIST_ITEM, text, at);
  return item ? [[{ ...place.style, text: `${item[1]}• ` }], at + item[0].length] : undefined;
}

function readPair({ effect, inside }: Paired, place: Place): Run[] {
  const code = { ...place.style, ...MUTED };
  if (effect === 'code') return [{ ...code, text: inside.replace(/^ (?=`)|(?<=`) $/g, '') }];
  if (effect === 'block') {
    // A console line pasted with its colours keeps them, and no escape sequence reaches the game.
    return readAnsi(inside.replace(/^[\w+#.-]*\n(?=.)/s, '').replace(/\n$/, ''), { base: code });
  }
  if (effect !== 'obfuscated') return readText(inside, enter(place, effect, { [effect]: true }));
  const runs = readText(inside, { ...enter(place, effect), style: {} });
  return [{ ...place.style, text: plainText(runs).replace(/./gu, '█'), hover: { action: 'show_text', runs } }];
}

function readLink(text: string, at: number, place: Place): Found | undefined {
  const angled = matchAt(ANGLED_URL, text, at);
  const url = angled?.[1] ?? bareUrlAt(text, at);
  if (url !== undefined) return [[{ ...place.style, ...linkTo(url), text: url }], at + (angled?.[0] ?? url).length];

  const [whole, label = '', address = ''] = matchAt(MASKED_LINK, text, at) ?? [];
  if (whole === undefined || label.trim() === '') return undefined;
  const hover = { action: 'show_text', runs: [{ text: address }] } as const;
  const runs = readText(label, enter(place, 'link', { ...linkTo(address), hover }));
  // A label that looks like an address could pass one site off as another.
  return /https?:\/\//.test(plainText(runs)) ? undefined : [runs, at + whole.length];
}

function readToken(text: string, at: number, place: Place): Found | undefined {
  for (const [pattern, read] of place.tokens) {
    const match = matchAt(pattern, text, at);
    const runs = match && read(match.slice(1));
    if (runs) return [withBase(runs, place.style), at + match[0].length];
  }
  return undefined;
}

function readText(text: string, place: Place, startsLine = false): Run[] {
  const pairAt = pairFinder(text, (effect) => !place.within.includes(effect));
  const literal = (shown: string, end: number): Found => [[{ ...place.style, text: shown }], end];

  function readInline(at: number): Found | undefined {
    const char = text.charAt(at);
    if (char === '\n') return literal(char, at + 1);
    if (char === SEPARATOR) return matchAt(JOINT, text, at) ? [[], at + 1] : undefined;
    if (char === '\\') {
      const escaped = matchAt(ESCAPED, text, at);
      return escaped ? literal(escaped[1] ?? '', at + escaped[0].length) : undefined;
    }
    if ('<[h'.includes(char)) {
      const link = place.within.includes('link') ? undefined : readLink(text, at, place);
      return link ?? (char === '<' ? readToken(text, at, place) : undefined);
    }
    const pair = pairAt(at);
    return pair && [readPair(pair, place), pair.end];
  }

  const runs: Run[] = [];
  for (let at = 0; at < text.length; ) {
    const isLineStart = at === 0 ? startsLine : text[at - 1] === '\n';
    let found = (isLineStart ? readBlock(text, at, place) : undefined) ?? readInline(at);
    if (found === undefined) {
      const ordinary = matchAt(ORDINARY, text, at)?.[0] ?? '';
      found = literal(ordinary, at + ordinary.length);
    }
    for (const run of found[0]) append(runs, run);
    at = found[1];
  }
  return runs;
}

/** Discord's markdown, as near as the game can show it. */
export const readMarkdown = (input: string, options: ParseOptions): Run[] =>
  readText(input, { style: options.base ?? {}, within: [], tokens: tokenReaders(options) }, true);
