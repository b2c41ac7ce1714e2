import { type Inventory, type Item, WORN } from '../../items/item.ts';
import type { Menu } from '../../items/syntaxes/tubing.ts';
import { widthOf } from '../layout/rows.ts';
import { crop } from '../raster.ts';
import type { Drawing } from '../shot.ts';
import type { Sketch } from '../sketch.ts';
import { drawPart } from '../skins/parts.ts';
import { drawHollow, drawPanel, drawStacks, type Placed, rowsOf, type SkinFinder, SLOT, writeLabel } from './slots.ts';

type Places = readonly (readonly [slot: number, x: number, y: number])[];

const WIDTH = 176;
const LEFT = 8;
const ROW = 9;
/** In the game's picture of a chest, 256 square: the part above the slots, and the lower edge. */
const [HEAD, FOOT, FOOT_AT] = [17, 7, 215];

const grid = (first: number, rows: number, top: number): Places =>
  Array.from({ length: rows * ROW }, (_, index) => [
    first + index,
    LEFT + (index % ROW) * SLOT,
    top + Math.floor(index / ROW) * SLOT,
  ]);

const INVENTORY: Places = [
  ...[WORN.head, WORN.chest, WORN.legs, WORN.feet].map((slot, index) => [slot, LEFT, 8 + index * SLOT] as const),
  [WORN.offhand, 77, 62],
  ...grid(ROW, 3, 84),
  ...grid(0, 1, 142),
];

const stacksAt = (places: Places, items: ReadonlyMap<number, Item>): Placed[] =>
  places.flatMap(([slot, x, y]) => {
    const item = items.get(slot);
    return item ? [[item, x, y] as const] : [];
  });

function drawGround(sketch: Sketch, height: number, places: Places): void {
  drawPanel(sketch, { x: 0, y: 0, width: WIDTH, height });
  for (const [, x, y] of places) drawHollow(sketch, x, y);
}

/** A chest as the game opens it, without the player's own inventory below. */
export function drawMenu({ title, rows, slots }: Menu): Drawing {
  return async (sketch, scale) => {
    const places = grid(0, rows, HEAD + 1);
    const height = HEAD + rows * SLOT + FOOT;
    const chest = await sketch.typesetter.resources.stack.texture('gui/container/generic_54.png', {
      mayBeAbsent: true,
    });
    if (chest) {
      const fine = chest.width / 256;
      sketch.stamp(crop(chest, 0, 0, Math.ceil(WIDTH * fine), Math.ceil((height - FOOT) * fine)), 0, 0, 1 / fine);
      sketch.stamp(
        crop(chest, 0, Math.floor(FOOT_AT * fine), Math.ceil(WIDTH * fine), Math.ceil(FOOT * fine)),
        0,
        height - FOOT,
        1 / fine,
      );
    } else drawGround(sketch, height, places);

    const label = (await rowsOf(sketch, title)).slice(0, 1);
    if (widthOf(label) > WIDTH - LEFT) sketch.note('The title runs past the edge of the menu.');
    writeLabel(sketch, label, LEFT, 6);
    await drawStacks(sketch, stacksAt(places, slots), scale);
    return { x: 0, y: 0, width: WIDTH, height };
  };
}

/** The game's inventory screen, with the player's name where it has the crafting grid. */
export function drawInventory(
  player: { name: string; uuid?: string },
  inventory: Inventory,
  findSkin?: SkinFinder,
): Drawing {
  return async (sketch, scale) => {
    const height = 166;
    const skin = findSkin?.(player);
    drawGround(sketch, height, INVENTORY);
    drawHollow(sketch, 26, 8, 49, 70);
    sketch.fill(26, 8, 49, 70, '#000000');
    writeLabel(sketch, await rowsOf(sketch, [{ text: player.name }], WIDTH - 80 - LEFT + 2), 80, 8);
    await drawStacks(sketch, stacksAt(INVENTORY, inventory), scale, findSkin);
    const worn = (await skin) ?? (await sketch.typesetter.resources.standIn());
    sketch.stamp(await drawPart(worn, 'body', { overlay: true, size: 32 }), 34, 11, 2);
    return { x: 0, y: 0, width: WIDTH, height };
  };
}
