import type { Item } from '../../items/item.ts';
import { bareName } from '../../items/looks.ts';
import type { Agreement } from '../../items/syntaxes/wares.ts';
import { clockOf } from '../../items/tooltip.ts';
import type { Run } from '../../text/run.ts';
import { withBase } from '../../text/runs.ts';
import { writeColumn } from '../layout/column.ts';
import { heightOf, type Row } from '../layout/rows.ts';
import { rasterOf } from '../raster.ts';
import type { Drawing } from '../shot.ts';
import type { Sketch } from '../sketch.ts';
import { ICON } from './icons.ts';
import { drawStacks, type Placed, rowsOf, type SkinFinder } from './slots.ts';

const WIDTH = 200;
const MARGIN = 14;
const INSIDE = WIDTH - 2 * MARGIN;
const MOST_WARES = 12;
const INK = { color: '#3b2a1a', shadow: false };
const FADED = '#8a7250';
const RULE = '#cdbb96';
const MATCHING = { ignore: ' (any data)', weak: '', strong: ' (exactly)' };

const SEAL = rasterOf(
  [
    '.....######.....',
    '...##llllrr##...',
    '..#llrrrrrrrr#..',
    '.#lrrddddddrrr#.',
    '.#lrdrrrrrrlrr#.',
    '#lrdrrrllrrrlrd#',
    '#lrdrrlrrdrrlrd#',
    '#lrdrlrrrrdrlrd#',
    '#rrdrlrrrrdrlrd#',
    '#rrdrrlrrdrrlrd#',
    '#rrdrrrddrrrlrd#',
    '.#rrdrrrrrrlrd#.',
    '.#rrrllllllrrd#.',
    '..#rrrrrrrrdd#..',
    '...##ddddddd#...',
    '.....#######....',
  ],
  { '#': '#5e1420', d: '#82202e', r: '#a82c3a', l: '#cf5560' },
);

function drawPaper(sketch: Sketch, height: number): void {
  sketch.fill(1, 0, WIDTH - 2, height, '#6b5232');
  sketch.fill(0, 1, WIDTH, height - 2, '#6b5232');
  for (const [depth, color] of ['#dcc9a0', '#ecdfc0', '#fbf4e1'].entries()) {
    sketch.fill(1 + depth, 1 + depth, WIDTH - 2 - 2 * depth, height - 2 - 2 * depth, color);
  }
  sketch.outline(6, 6, WIDTH - 12, height - 12, RULE);
}

function termsOf({ ordered, delivered, experience, deliveryTime, expireTimestamp }: Agreement): string {
  return [
    ordered > 0 ? `Delivered: ${delivered} of ${ordered}` : `Delivered: ${delivered}, with no limit`,
    experience > 0 && `Experience: ${experience}`,
    deliveryTime > 0 && `Each takes ${clockOf(deliveryTime)}`,
    expireTimestamp >= 0 && `Expires on day ${Math.floor(expireTimestamp / 24_000)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/** Lays out from the top down. The paper lies under everything but its height is known last, so the marks wait. */
class Sheet {
  y = MARGIN;
  readonly marks: (() => void)[] = [];
  readonly stacks: Placed[] = [];
  readonly #sketch: Sketch;

  constructor(sketch: Sketch) {
    this.#sketch = sketch;
  }

  async write(runs: readonly Run[], align?: 'center', width = INSIDE): Promise<void> {
    if (runs.length === 0) return;
    const rows = await rowsOf(this.#sketch, runs, width);
    this.#place(rows, MARGIN, this.y, align);
    this.y += heightOf(rows) + 2;
  }

  rule(): void {
    const y = this.y + 1;
    this.marks.push(() => this.#sketch.fill(MARGIN, y, INSIDE, 1, RULE));
    this.y += 7;
  }

  async list(heading: string, wares: readonly (Item & { matching?: keyof typeof MATCHING })[]): Promise<void> {
    await this.write([{ text: wares.length > 0 ? heading : `${heading} nothing`, color: FADED }]);
    if (wares.length > MOST_WARES) this.#sketch.note(`Only the first ${MOST_WARES} items of a list are drawn.`);
    for (const item of wares.slice(0, MOST_WARES)) {
      const words = [...bareName(item), { text: MATCHING[item.matching ?? 'weak'], color: FADED }];
      const rows = await rowsOf(this.#sketch, words, INSIDE - ICON - 7);
      const { y } = this;
      this.marks.push(() => {
        this.#sketch.fill(MARGIN, y, ICON + 2, ICON + 2, '#bfab84');
        this.#sketch.outline(MARGIN, y, ICON + 2, ICON + 2, FADED);
      });
      this.stacks.push([item, MARGIN + 1, y + 1]);
      this.#place(rows, MARGIN + ICON + 7, y + (rows.length === 1 ? 5 : 1));
      this.y += Math.max(ICON + 2, heightOf(rows)) + 2;
    }
    this.y += 3;
  }

  #place(rows: readonly Row[], x: number, y: number, align?: 'center'): void {
    this.marks.push(() => writeColumn(this.#sketch, rows, { x, y, width: INSIDE, align, pen: INK }));
  }
}

export function drawAgreement(agreement: Agreement, findSkin?: SkinFinder): Drawing {
  const { title, buyerName, buyerAddress, message, requested, payment } = agreement;
  return async (sketch, scale) => {
    const sheet = new Sheet(sketch);
    await sheet.write(title.length > 0 ? title : [{ text: 'Delivery Agreement' }], 'center');
    await sheet.write(
      withBase([...buyerName, { text: buyerName.length > 0 && buyerAddress.length > 0 ? ', ' : '' }, ...buyerAddress], {
        color: FADED,
      }),
      'center',
    );
    sheet.rule();
    await sheet.write(message);
    if (message.length > 0) sheet.y += 4;
    await sheet.list('Requested:', requested);
    await sheet.list('Payment:', payment);
    sheet.rule();
    await sheet.write([{ text: termsOf(agreement) }], undefined, INSIDE - SEAL.width - 4);

    const height = sheet.y + MARGIN;
    drawPaper(sketch, height);
    for (const mark of sheet.marks) mark();
    sketch.stamp(SEAL, WIDTH - MARGIN - SEAL.width, height - 10 - SEAL.height);
    await drawStacks(sketch, sheet.stacks, scale, findSkin);
    return { x: 0, y: 0, width: WIDTH, height };
  };
}
