import { Refusal } from '../../text/refusal.ts';
import type { Letter } from './letter.ts';
import type { Paragraph } from './typesetter.ts';

/** FancyMenu's sizes, to the nearest quarter so that they fall on whole pixels at the default scale. */
const HEADLINE_SIZES = { 1: 2, 2: 1.5, 3: 1.25 };
/** Far more than a picture holds, since scenes that cut text off count what they leave out. */
const MOST_ROWS = 5000;
const UNDER_HEADLINE = 4;
export const INDENT = 8;
/** A picture in a text that does not wrap is no wider than chat. */
const WIDEST_PICTURE = 320;

/** One line as it is shown. Lengths are in game pixels. */
export interface Row {
  readonly paragraph: Paragraph;
  readonly letters: readonly Letter[];
  /** How many times the usual size the letters are. */
  readonly size: number;
  readonly indent: number;
  /** Without the indent. */
  readonly width: number;
  readonly height: number;
  readonly isFirst: boolean;
  readonly isLast: boolean;
}

export interface Wrapping {
  /** Without it, nothing wraps. */
  readonly width?: number;
  /** From the top of one row to the top of the next. */
  readonly pitch?: number;
  /** Put before each continuation, after wrapping, as chat does. */
  readonly hang?: number;
  readonly size?: number;
}

export function wrap(paragraphs: readonly Paragraph[], wrapping: Wrapping = {}): Row[] {
  const rows: Row[] = [];
  for (const paragraph of paragraphs) rows.push(...rowsOf(paragraph, wrapping, MOST_ROWS - rows.length));
  return rows;
}

export const heightOf = (rows: readonly Row[]): number => rows.reduce((sum, { height }) => sum + height, 0);

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { indent, width }) => Math.max(most, indent + width), 0);

function rowsOf(
  paragraph: Paragraph,
  { width = Infinity, pitch = 9, hang = 0, size: base = 1 }: Wrapping,
  most: number,
): Row[] {
  const { block, letters, picture } = paragraph;
  const size = base * (block.headline ? HEADLINE_SIZES[block.headline] : 1);
  const indent = INDENT * ((block.quote ? 1 : 0) + (block.bullet ?? -1) + 1) + (block.code ? 2 : 0);
  const room = Math.max(1, width - indent);
  if (picture) {
    const shrink = Math.ceil(picture.width / Math.min(room, WIDEST_PICTURE));
    const shown = { width: Math.ceil(picture.width / shrink), height: Math.ceil(picture.height / shrink) };
    return [{ paragraph, letters, size: 1 / shrink, indent, ...shown, isFirst: true, isLast: true }];
  }
  const parts = breakLines(letters, room / size);
  if (parts.length > most) throw new Refusal('The text wraps into too many lines. Preview it in parts.');
  return parts.map((part, index) => {
    const isLast = index === parts.length - 1;
    return {
      paragraph,
      letters: part,
      size,
      indent: indent + (index > 0 && indent === 0 ? hang : 0),
      width: Math.ceil(part.reduce((sum, { advance }) => sum + advance, 0) * size),
      height: Math.ceil(pitch * size) + (block.headline && isLast ? UNDER_HEADLINE : 0),
      isFirst: index === 0,
      isLast,
    };
  });
}

/** Breaks at the last space, which is dropped, or else in mid-word. A line keeps its first letter, however wide. */
function breakLines(letters: readonly Letter[], room: number): (readonly Letter[])[] {
  const lines: (readonly Letter[])[] = [];
  let start = 0;
  let space = -1;
  let width = 0;
  let isEmpty = true;
  for (let at = 0; at < letters.length; at++) {
    const advance = letters[at]?.advance ?? 0;
    if (letters[at]?.character === ' ') space = at;
    width += advance;
    if (isEmpty || width <= room) {
      isEmpty &&= advance === 0;
      continue;
    }
    lines.push(letters.slice(start, space < 0 ? at : space));
    start = space < 0 ? at : space + 1;
    [at, space, width, isEmpty] = [start - 1, -1, 0, true];
  }
  return start < letters.length || lines.length === 0 ? [...lines, letters.slice(start)] : lines;
}
