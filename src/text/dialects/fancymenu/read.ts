import type { Line } from '../../line.ts';
import type { ParseOptions } from '../../options.ts';
import type { Run, Style } from '../../run.ts';
import { joinLines, mergeRuns, splitLines, withBase } from '../../runs.ts';
import { readIfJson } from '../json/read.ts';
import { CODE_STYLE, linkStyle, type OpenCodes, readInline } from './inline.ts';

const ALIGNMENTS = new Map<string, Line['align']>([
  ['^^^', 'center'],
  ['|||', 'right'],
]);
const HEADLINES = [1, 2, 3] as const;
const IMAGE = /^!\[([^\]]*)\]\((\S+)\)$/;
const LINKED_IMAGE = /^\[!\[([^\]]*)\]\(([^\s\]]+)\)\]\((\S+)\)$/;

function readBlock(text: string, base: Style, open: OpenCodes): Line {
  const trimmed = text.trim();
  if (/^-{3,}$/.test(trimmed)) return { runs: [], rule: true };

  const [, label, image, target] = LINKED_IMAGE.exec(trimmed) ?? IMAGE.exec(trimmed) ?? [];
  if (image !== undefined) {
    const name = label || image.slice(image.lastIndexOf('/') + 1);
    return { runs: [{ ...base, ...(target && linkStyle(target)), text: `[${name}]` }], image };
  }
  const headline = HEADLINES.find((level) => text.startsWith(`${'#'.repeat(level)} `));
  if (headline) return { runs: readInline(text.slice(headline + 1), base, open), headline };

  const indent = /^([ \t]*)- /.exec(text)?.[1];
  if (indent === undefined) return { runs: readInline(text, base, open) };
  const bullet = Math.floor(indent.replaceAll('\t', '  ').length / 2);
  return { runs: readInline(text.slice(indent.length + 2), base, open), bullet };
}

/** FancyMenu's markdown, or the JSON component that its labels may be instead. */
export function readFancyMenuLines(input: string, options: ParseOptions): Line[] {
  const component = readIfJson(input, options);
  if (component !== undefined) return splitLines(component).map((runs) => ({ runs }));

  const { base = {} } = options;
  const texts = input.split(/\r?\n/);
  const lastOf = new Map(texts.map((text, index) => [text.trim(), index]));
  const open: OpenCodes = { colors: [], fonts: [] };
  const lines: Line[] = [];
  let fence: string | undefined;
  let align: Line['align'];
  let quoted = false;

  for (const [index, text] of texts.entries()) {
    const trimmed = text.trim();
    const marker = /^```\w*$/.test(trimmed) ? '```' : trimmed;
    const isClosed = index < (lastOf.get(marker) ?? 0);
    const alignment = ALIGNMENTS.get(marker);
    const add = (line: Line): number =>
      lines.push({ ...line, ...(align && { align }), ...(quoted && { quote: true }) });

    if (marker === fence) fence = undefined;
    else if (fence !== undefined) add({ runs: mergeRuns([{ ...base, text }]), ...(fence === '```' && { code: true }) });
    else if ((marker === '```' || marker === ';;;') && isClosed) fence = marker;
    else if (alignment && alignment === align) align = undefined;
    else if (alignment && isClosed) align = alignment;
    else {
      quoted = text.startsWith('> ') || (quoted && trimmed !== '');
      add(readBlock(text.replace(/^> /, ''), base, open));
    }
  }
  return lines;
}

/** A line as near as runs alone can come to its block. */
function flatten({ runs, headline, quote, bullet, rule, code }: Line, base: Style): Run[] {
  const lead = `${quote ? '| ' : ''}${bullet === undefined ? '' : `${'  '.repeat(bullet)}• `}`;
  const style: Style = headline ? { bold: true, underlined: true } : code ? CODE_STYLE : {};
  const body = rule ? [{ ...base, text: ' '.repeat(40), strikethrough: true } as const] : withBase(runs, style);
  return [{ ...base, text: lead }, ...body];
}

export function readFancyMenu(input: string, options: ParseOptions): Run[] {
  const lines = readFancyMenuLines(input, options).map((line) => flatten(line, options.base ?? {}));
  return joinLines(lines, options.base);
}
