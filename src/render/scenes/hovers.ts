import { titleCase } from '../../items/facts/words.ts';
import { hoveredItem } from '../../items/hovered.ts';
import type { Hover, HoveredItem, Run } from '../../text/run.ts';
import { same } from '../../text/runs.ts';
import { type Row, wrap } from '../layout/rows.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { SCREEN_WIDTH } from './scene.ts';
import { drawTooltip, itemRows, TOOLTIP_PITCH, tooltipSize } from './tooltip.ts';

const MOST_HOVERS = 8;
const GAP = 2;

interface Hovered {
  readonly hover: Hover;
  readonly x: number;
}

/** Each different hover in the sketch and where its text starts, up to one more than can be drawn. */
export function findHovers(sketch: Sketch): Hovered[] {
  const found: Hovered[] = [];
  let previous: Hover | undefined;
  for (const { row, x: left } of sketch.writings) {
    let x = left;
    for (const { look, advance } of row.letters) {
      const { hover } = look;
      if (hover && hover !== previous && !found.some((each) => same(each.hover, hover))) found.push({ hover, x });
      if (found.length > MOST_HOVERS) return found;
      previous = hover;
      x += advance * row.size;
    }
  }
  return found;
}

/** Draws the tooltips below the scene, each under its text and clear of the others, so that they hide nothing. */
export async function drawHovers(sketch: Sketch, hovers: readonly Hovered[], scene: Box): Promise<void> {
  if (hovers.length > MOST_HOVERS) sketch.note(`Only the first ${MOST_HOVERS} hover texts are drawn.`);
  const drawn: Box[] = [];
  for (const { hover, x: wanted } of hovers.slice(0, MOST_HOVERS)) {
    const rows = await rowsOf(sketch, hover);
    if (rows.length === 0) continue;
    const { width } = tooltipSize(rows);
    const x = Math.floor(Math.max(scene.x, Math.min(wanted, scene.x + scene.width - width)));
    const above = drawn.filter((other) => other.x < x + width + GAP && x < other.x + other.width + GAP);
    const y = Math.max(scene.y + scene.height, ...above.map((other) => other.y + other.height + GAP));
    drawn.push(drawTooltip(sketch, rows, x, y));
  }
}

async function rowsOf(sketch: Sketch, hover: Hover): Promise<Row[]> {
  if (hover.action !== 'show_item') {
    const text = await sketch.typesetter.typeset([{ runs: wordsOf(hover) }]);
    return wrap(text, { width: SCREEN_WIDTH / 2, pitch: TOOLTIP_PITCH });
  }
  const { item, notes } = hoveredItem(hover);
  for (const note of notes) sketch.note(note);
  return itemRows(sketch, item);
}

function wordsOf(hover: Exclude<Hover, HoveredItem>): readonly Run[] {
  if (hover.action === 'show_text') return hover.runs;
  const name = hover.name ? [...hover.name, { text: '\n' }] : [];
  const type = { translate: `entity.${hover.type.replace(':', '.')}`, fallback: titleCase(hover.type) };
  return [...name, { text: 'Type: ' }, type, { text: `\n${hover.id}` }];
}
