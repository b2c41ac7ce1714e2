import { isSpan, type Nested, nest, type Span } from '../../nest.ts';
import type { FormatOptions } from '../../options.ts';
import { DECORATIONS, type Run } from '../../run.ts';
import { append, only, type StyleKey, type TextRun, without } from '../../runs.ts';
import { spellOut } from '../../spell.ts';
import { linkOf, percentEncode } from '../../url.ts';
import { bareUrlAt, MARKERS, SEPARATOR } from './syntax.ts';

/** Words are escaped; an address or a token is written as it is. */
type Piece = TextRun & { readonly kind?: 'url' | 'token'; readonly startsLine?: boolean };

const KEYS: readonly StyleKey[] = ['obfuscated', 'strikethrough', 'underlined', 'bold', 'italic', 'click'];

/** Markers; a `<` that could open a mention, emoji, time or link; `@everyone`; and the `](` of a masked link. */
const INLINE = /[\\*_~|`]|<(?=[@#:/+]|[^\s<>:@]{1,64}[:@]|$)|(?<=<)@|@(?=everyone|here)|(?<=\])\(/g;
/** What starts a header, subtext, quote or list, and the indent or number before it. */
const LINE_MARKER = /(?<=^|\n)([^\S\n]*(?:\d+(?=\.))?)(#(?=#{0,2}(?:\s|$))|>|-(?=#?(?:\s|$))|(?<=\d)\.(?=\s|$))/g;
/** What Discord leaves out of an address that it follows. */
const ENDS_URL = /^[.,:;"')\]]*(?:\s|$)/;

/** Nothing can be escaped in an address, so it goes without any style whose marker it would upset. */
const UPSETS = {
  bold: /\*|\\$/,
  italic: /\*|\\$/,
  underlined: /__|[_\\]$/,
  strikethrough: /~~|[~\\]$/,
  obfuscated: /\|\||[|\\]$/,
};

function escapeWords({ text, startsLine }: Piece, brackets: boolean): string {
  const inline = text.replace(INLINE, '\\$&');
  return (brackets ? inline.replace(/[[\]]/g, '\\$&') : inline).replace(LINE_MARKER, (found, lead, marker, at) =>
    at > 0 || startsLine ? `${lead}\\${marker}` : found,
  );
}

/** Only what markdown can show, merged, so that an address in a gradient is whole again. */
function toPieces(runs: readonly Run[], verbatim: FormatOptions['verbatim']): Piece[] {
  const clicks = new Set(runs.map(({ click }) => click));
  const links = new Set([...clicks].filter((click) => linkOf({ click })));
  const stretches: Piece[][] = [[]];
  for (const run of runs) {
    const token = verbatim?.(run);
    if (token !== undefined) stretches.push([{ ...only(run, DECORATIONS), text: token, kind: 'token' }], []);
    else {
      for (const piece of spellOut([run])) {
        const style = only(piece, links.has(piece.click) ? KEYS : DECORATIONS);
        append(stretches.at(-1) ?? [], { ...style, text: piece.text });
      }
    }
  }
  let startsLine = true;
  return stretches
    .flat()
    .flatMap((piece) => (piece.kind ? piece : splitUrls(piece)))
    .map((piece) => {
      const placed = { ...piece, startsLine };
      const lastLine = piece.text.slice(piece.text.lastIndexOf('\n') + 1);
      startsLine = (startsLine || lastLine !== piece.text) && lastLine.trim() === '';
      return placed;
    });
}

function splitUrls({ text, ...style }: Piece): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const { index } of text.matchAll(/https?:\/\//g)) {
    const url = index >= from ? bareUrlAt(text, index) : undefined;
    if (url === undefined) continue;
    const upset = DECORATIONS.filter((name) => UPSETS[name].test(url));
    // Discord links and underlines an address by itself.
    const given: StyleKey[] = style.click?.value === url && text === url ? ['click', 'underlined'] : [];
    pieces.push(
      { ...style, text: text.slice(from, index) },
      { ...without(style, [...upset, ...given]), text: url, kind: 'url' },
    );
    from = index + url.length;
  }
  return [...pieces, { ...style, text: text.slice(from) }].filter((piece) => piece.text !== '');
}

const leavesOf = (node: Nested<Piece>): Piece[] => (isSpan(node) ? node.children.flatMap(leavesOf) : [node]);

function writeLink(span: Span<Piece>): string {
  const leaves = leavesOf(span);
  const label = writeNodes(span.children, true);
  const address = linkOf(span.style)?.replace(/[()*]|_(?=_)|~(?=~)/g, percentEncode);
  if (address === undefined || leaves.every(({ text }) => text.trim() === '')) return label;
  // Discord does not mask a link behind another address.
  return leaves.some(({ kind }) => kind === 'url') ? `${label} (<${address}>)` : `[${label}](${address})`;
}

function writeSpan(span: Span<Piece>, brackets: boolean): string {
  const decoration = DECORATIONS.find((name) => name === span.key);
  if (decoration === undefined) return writeLink(span);
  const marker = MARKERS[decoration];
  const inside = writeNodes(span.children, brackets);
  if (decoration !== 'italic') {
    // These two end at the first pair of their character, escaped or not.
    const clashes = (marker === '~~' || marker === '||') && inside.endsWith(marker.charAt(0));
    return `${marker}${inside}${clashes ? SEPARATOR : ''}${marker}`;
  }
  const words = inside.trim();
  return words === '' ? inside : inside.replace(words, () => `*${words}*`);
}

/** Written from the right, since how an address or a closing marker is read depends on what follows it. */
function writeNodes(nodes: readonly Nested<Piece>[], brackets: boolean): string {
  const parts: string[] = [];
  let next = '';
  for (const node of nodes.toReversed()) {
    let part: string;
    if (isSpan(node)) {
      part = writeSpan(node, brackets);
      if (/^(?:\*\*|__|~_)$/.test(part.slice(-1) + next.charAt(0))) part += SEPARATOR;
    } else if (node.kind === 'url') part = ENDS_URL.test(next) ? node.text : `<${node.text}>`;
    else part = node.kind === 'token' ? node.text : escapeWords(node, brackets);
    parts.push(part);
    next = (part.slice(0, 32) + next).slice(0, 32);
  }
  return parts.reverse().join('');
}

/** Markdown that Discord shows as these runs: nothing in the text itself becomes a style, a link or a mention. */
export function writeMarkdown(runs: readonly Run[], { verbatim }: FormatOptions): string {
  const pieces = toPieces(runs, verbatim);
  const mayLink = pieces.some(({ text, click }) => click !== undefined || text.includes(']('));
  return writeNodes(nest(pieces, KEYS), mayLink);
}
