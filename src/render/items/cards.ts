import type { Item } from '../../items/item.ts';
import type { Found } from '../../items/syntaxes/syntax.ts';
import { widthOf } from '../layout/rows.ts';
import { SCREEN_WIDTH } from '../scenes/scene.ts';
import { drawTooltip, itemRows, noteOverflow, tooltipSize } from '../scenes/tooltip.ts';
import type { Drawing } from '../shot.ts';
import { drawAgreement } from './agreement.ts';
import { drawHollow, drawPanel, drawStacks, type Placed, rowsOf, type SkinFinder, writeLabel } from './slots.ts';

export const MOST_CARDS = 27;
const ACROSS = 3;
/** The panel around an icon's slot. */
const FRAME = 30;
const CAPTION = 19;
const BESIDE = 2;
const GAP = 6;

/** Each item's icon with its tooltip beside it, three to a row. */
function drawCards(all: readonly Item[], captions: readonly string[], findSkin?: SkinFinder): Drawing {
  return async (sketch, scale) => {
    if (all.length > MOST_CARDS) sketch.note(`Only the first ${MOST_CARDS} of ${all.length} items are drawn.`);
    const stacks: Placed[] = [];
    let [x, top, right, bottom] = [0, 0, 0, -GAP];
    for (const [index, item] of all.slice(0, MOST_CARDS).entries()) {
      const caption = captions[index];
      // Brews stay side by side however wide they are.
      if (index % ACROSS === 0 || (!caption && x > SCREEN_WIDTH)) [x, top] = [0, bottom + GAP];
      const rows = await itemRows(sketch, item);
      const label = caption ? await rowsOf(sketch, [{ text: caption }]) : [];
      const width = Math.max(FRAME + (rows.length > 0 ? BESIDE + tooltipSize(rows).width : 0), widthOf(label) + 15);
      const y = caption ? top + CAPTION + BESIDE : top;
      if (caption) {
        drawPanel(sketch, { x, y: top, width, height: CAPTION });
        writeLabel(sketch, label, x + 8, top + 6);
      }

      drawPanel(sketch, { x, y, width: FRAME, height: FRAME });
      drawHollow(sketch, x + 7, y + 7);
      stacks.push([item, x + 7, y + 7]);
      if (rows.length === 0) sketch.note('An item hides its whole tooltip, so only its icon is drawn.');
      else {
        // A tooltip of a line or two is centred on the icon.
        const box = drawTooltip(
          sketch,
          rows,
          x + FRAME + BESIDE,
          y + Math.max(0, (FRAME - tooltipSize(rows).height) >> 1),
        );
        noteOverflow(sketch, box);
        bottom = Math.max(bottom, box.y + box.height);
      }
      [right, bottom] = [Math.max(right, x + width), Math.max(bottom, y + FRAME)];
      x += width + GAP;
    }
    await drawStacks(sketch, stacks, scale, findSkin);
    return { x: 0, y: 0, width: right, height: bottom };
  };
}

/** Whatever an input held: items, a brew's qualities, or an agreement. */
export const drawItems = ({ items, captions = [], agreement }: Found, findSkin?: SkinFinder): Drawing =>
  agreement ? drawAgreement(agreement, findSkin) : drawCards(items, captions, findSkin);
