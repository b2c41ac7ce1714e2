// Which lines of a page are read together. As in CMI each stands alone, so a colour ends with its line.

import type { ReadableDialect } from '../text/dialect.ts';

export interface Block {
  /** Of its first line, from 1. */
  readonly line: number;
  readonly text: string;
}

const PAGE_BREAK = /<NextPage>/i;
const IMAGE_LINE = /^img(?:text)?:/;
/** CMI's own parts end with their line. */
const TAG = /<(\/?)(?!(?:T|H|C|CCI?|SC|SI|URL)>)(!?[\w#]+)(?=[:>])/g;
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

/** Gives, for each line in turn, the earliest line with a tag that it closes, or else its own place. */
function openerFinder(): (text: string, place: number) => number {
  const open = new Map<string, number[]>();
  return (text, place) => {
    let earliest = place;
    for (const [, slash, spelled = ''] of text.matchAll(TAG)) {
      const name = spelled.toLowerCase();
      const places = open.get(name) ?? [];
      open.set(name, places);
      if (slash) earliest = Math.min(earliest, places.pop() ?? place);
      else places.push(place);
    }
    return earliest;
  };
}

/** A sheet's lines, with those joined that a tag or the dialect holds together. Nothing is joined across an image. */
export function blocksOf(lines: readonly Block[], dialect: ReadableDialect): Block[] {
  if (dialect === 'auto' && isJson(joined(lines).text)) return [joined(lines)];
  let openerOf = openerFinder();
  const starts: number[] = [];
  let afterImage = 0;
  for (const [place, { text }] of lines.entries()) {
    starts.push(place);
    if (IMAGE_LINE.test(text)) {
      afterImage = place + 1;
      openerOf = openerFinder();
      continue;
    }
    const opener = SPANS_LINES.includes(dialect) ? afterImage : openerOf(text, place);
    while ((starts.at(-1) ?? 0) > opener) starts.pop();
  }
  return starts.map((start, index) => joined(lines.slice(start, starts[index + 1])));
}
