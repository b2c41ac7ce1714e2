// Which lines of a page are read together. As in CMI each stands alone, so a colour ends with its line.

import type { ReadableDialect } from '../text/dialect.ts';

export interface Block {
  /** Of its first line, from 1. */
  readonly line: number;
  readonly text: string;
}

const PAGE_BREAK = /<NextPage>/i;
const IMAGE_LINE = /^img(?:text)?:/;
const SPANS_LINES: readonly ReadableDialect[] = ['json', 'snbt', 'markdown', 'fancymenu'];

const joined = (blocks: readonly Block[]): Block => ({
  line: blocks[0]?.line ?? 1,
  text: blocks.map(({ text }) => text).join('\n'),
});

/** A break may have a line to itself, or stand within one. */
export function sheetsOf(lines: readonly Block[]): Block[][] {
  const sheets: Block[][] = [[]];
  for (const { line, text } of lines) {
    const parts = text.split(PAGE_BREAK);
    for (const [index, part] of parts.entries()) {
      if (index > 0) sheets.push([]);
      if (parts.length === 1 || part.trim() !== '') sheets.at(-1)?.push({ line, text: part });
    }
  }
  return sheets.filter((sheet) => sheet.some(({ text }) => text.trim() !== ''));
}

function isJson(text: string): boolean {
  try {
    return /^\s*[[{]/.test(text) && Boolean(JSON.parse(text));
  } catch {
    return false;
  }
}

/** The earliest block with a tag that this line closes. */
function openerOf(text: string, before: readonly Block[]): number {
  const places = Array.from(text.matchAll(/<\/([a-z_#][\w#]*)/g), ({ 1: name, index }) => {
    const opens = new RegExp(`<${name}[:>]`);
    return opens.test(text.slice(0, index)) ? -1 : before.findLastIndex((block) => opens.test(block.text));
  });
  return Math.min(before.length, ...places.filter((place) => place >= 0));
}

/** A sheet's lines, with those joined that a tag or the dialect holds together. */
export function blocksOf(lines: readonly Block[], dialect: ReadableDialect): Block[] {
  if (dialect === 'auto' && isJson(joined(lines).text)) return [joined(lines)];
  const blocks: Block[] = [];
  let afterImage = 0;
  for (const line of lines) {
    if (IMAGE_LINE.test(line.text)) {
      afterImage = blocks.push(line);
      continue;
    }
    const from = SPANS_LINES.includes(dialect) ? 0 : openerOf(line.text, blocks.slice(afterImage));
    blocks.push(joined([...blocks.splice(afterImage + from), line]));
  }
  return blocks;
}
