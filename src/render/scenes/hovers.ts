import type { Hover, Run } from '../../text/run.ts';
import { same } from '../../text/runs.ts';
import { wrap } from '../layout/rows.ts';
import type { Box } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import { SCREEN_WIDTH } from './scene.ts';
import { drawTooltip, TOOLTIP_PITCH, tooltipSize } from './tooltip.ts';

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
    const text = await sketch.typesetter.typeset([{ runs: wordsOf(hover) }]);
    const rows = wrap(text, { width: SCREEN_WIDTH / 2, pitch: TOOLTIP_PITCH });
    const { width } = tooltipSize(rows);
    const x = Math.floor(Math.max(scene.x, Math.min(wanted, scene.x + scene.width - width)));
    const above = drawn.filter((other) => other.x < x + width + GAP && x < other.x + other.width + GAP);
    const y = Math.max(scene.y + scene.height, ...above.map((other) => other.y + other.height + GAP));
    drawn.push(drawTooltip(sketch, rows, x, y));
  }
}

function wordsOf(hover: Hover): readonly Run[] {
  if (hover.action === 'show_text') return hover.runs;
  if (hover.action === 'show_item') return [nameOf('item', hover.id, nameOf('block', hover.id))];
  const name = hover.name ? [...hover.name, { text: '\n' }] : [];
  return [...name, { text: 'Type: ' }, nameOf('entity', hover.type), { text: `\n${hover.id}` }];
}

/** The language's name for an id; else `otherwise`, or `minecraft:golden_sword` as "Golden Sword". */
function nameOf(kind: string, id: string, otherwise?: Run): Run {
  const words = id.replace(/^.*:/, '').replaceAll('_', ' ');
  const instead = otherwise ?? { text: words.replace(/\b[a-z]/g, (first) => first.toUpperCase()) };
  return { translate: `${kind}.${id.replace(':', '.')}`, fallback: '%s', with: [[instead]] };
}
