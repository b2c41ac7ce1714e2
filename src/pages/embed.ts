// A page as Discord's markdown, in pieces that each fit an embed.

import { LIMITS } from '../discord/post.ts';
import type { Values } from '../template/values.ts';
import { halvesOfLine } from '../text/cut.ts';
import { format } from '../text/format.ts';
import type { Run } from '../text/run.ts';
import { plainText, spellOut } from '../text/spell.ts';
import { linkOf } from '../text/url.ts';
import type { Image } from './image.ts';
import type { Page } from './page.ts';
import { imagesIn, wordsOf } from './printer.ts';

export interface Leaf {
  readonly markdown: string;
  readonly links: readonly { readonly label: string; readonly url: string }[];
  readonly images: readonly Image[];
  readonly color?: string;
}

const markdownOf = (line: readonly Run[]): string => format(line, 'markdown');

/** A line that is longer than an embed, in halves until each fits. */
function fitting(line: readonly Run[]): (readonly Run[])[] {
  if (markdownOf(line).length < LIMITS.description) return [line];
  // Only a link's address can make one character that long.
  return halvesOfLine(line)?.flatMap(fitting) ?? [[{ text: plainText(line) }]];
}

/** Each address once, under the words that first lead to it. */
function linksIn(lines: readonly (readonly Run[])[]): Leaf['links'] {
  const labels = new Map<string, string>();
  for (const line of lines) {
    for (const url of line.flatMap((run) => linkOf(run) ?? [])) {
      if (!labels.has(url)) labels.set(url, plainText(line.filter((run) => linkOf(run) === url)).trim() || url);
    }
  }
  return Array.from(labels, ([url, label]) => ({ label, url }));
}

/** One for each sheet, and more for a sheet that is too long: nothing is cut. */
export function leavesOf({ sheets }: Page, values: Values): Leaf[] {
  return sheets.flatMap((sheet) => {
    const groups: (readonly Run[])[][] = [[]];
    let length = 0;
    for (const line of wordsOf(sheet, values).map(spellOut).flatMap(fitting)) {
      const own = markdownOf(line).length + 1;
      length += own;
      if (length > LIMITS.description) {
        groups.push([]);
        length = own;
      }
      groups.at(-1)?.push(line);
    }
    return groups.map((lines, index) => ({
      markdown: lines.map(markdownOf).join('\n'),
      links: linksIn(lines),
      images: index === 0 ? imagesIn(sheet) : [],
      color: lines.flat().find(({ color }) => color)?.color,
    }));
  });
}
