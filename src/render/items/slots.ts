import type { Item, Profile } from '../../items/item.ts';
import { wearOf } from '../../items/looks.ts';
import { toHex } from '../../text/colors.ts';
import type { Run } from '../../text/run.ts';
import { writeColumn } from '../layout/column.ts';
import { type Row, widthOf, wrap } from '../layout/rows.ts';
import { type Box, type Raster, rasterOf } from '../raster.ts';
import type { Sketch } from '../sketch.ts';
import type { Skin } from '../skins/skin.ts';
import { headIcon, ICON, neutralTile } from './icons.ts';

export const SLOT = 18;
const LABEL = { color: '#404040', shadow: false };
const GREYS = { k: '#000000', w: '#ffffff', g: '#c6c6c6', d: '#555555' };
const BAR = 13;

/** A panel's corners, clockwise from the top left. */
const CORNERS = [
  ['..kk', '.kww', 'kwww', 'kwww'],
  ['k...', 'wk..', 'wgk.', 'gddk'],
  ['dddk', 'dddk', 'ddk.', 'kk..'],
  ['kwwg', '.kgd', '..kd', '...k'],
].map((rows) => rasterOf(rows, GREYS));

/** Finds the skin of a head. One that it cannot find wears Herald's own. */
export type SkinFinder = (profile: Profile) => Promise<Skin | undefined>;

/** An item, with the top left of its icon. */
export type Placed = readonly [item: Item, x: number, y: number];

/** The grey, bevelled ground of the game's menus. */
export function drawPanel(sketch: Sketch, { x, y, width, height }: Box): void {
  const [right, bottom] = [x + width - 4, y + height - 4];
  sketch.fill(x + 4, y + 4, width - 8, height - 8, GREYS.g);
  const lit = ['k', 'w', 'w', 'g'] as const;
  const dark = ['g', 'd', 'd', 'k'] as const;
  for (const step of [0, 1, 2, 3] as const) {
    sketch.fill(x + 4, y + step, width - 8, 1, GREYS[lit[step]]);
    sketch.fill(x + step, y + 4, 1, height - 8, GREYS[lit[step]]);
    sketch.fill(x + 4, bottom + step, width - 8, 1, GREYS[dark[step]]);
    sketch.fill(right + step, y + 4, 1, height - 8, GREYS[dark[step]]);
  }
  for (const [index, corner] of CORNERS.entries())
    sketch.stamp(corner, index % 3 === 0 ? x : right, index < 2 ? y : bottom);
}

/** A hollow whose inside starts at (x, y). */
export function drawHollow(sketch: Sketch, x: number, y: number, width = ICON, height = ICON): void {
  sketch.fill(x - 1, y - 1, width + 2, height + 2, '#8b8b8b');
  sketch.fill(x - 1, y - 1, width + 1, 1, '#373737');
  sketch.fill(x - 1, y, 1, height, '#373737');
  sketch.fill(x, y + height, width + 1, 1, '#ffffff');
  sketch.fill(x + width, y, 1, height, '#ffffff');
}

export const rowsOf = async (sketch: Sketch, runs: readonly Run[], width?: number): Promise<Row[]> =>
  wrap(await sketch.typesetter.typeset([{ runs }]), { width });

export function writeLabel(sketch: Sketch, rows: readonly Row[], x: number, y: number): void {
  writeColumn(sketch, rows, { x, y, width: widthOf(rows), pen: LABEL });
}

async function iconOf(sketch: Sketch, item: Item, scale: number, findSkin?: SkinFinder): Promise<Raster | undefined> {
  const { resources } = sketch.typesetter;
  const icon = await resources.icons.of(item, scale);
  if (icon || item.id !== 'minecraft:player_head') return icon;
  const skin = item.profile && (await findSkin?.(item.profile));
  return headIcon(item, skin ?? (await resources.standIn()), scale);
}

/** It runs from green through yellow to red as the item wears. */
function drawWear(sketch: Sketch, share: number, x: number, y: number): void {
  const [red, green] = [Math.min(1, 2 - 2 * share), Math.min(1, 2 * share)];
  sketch.fill(x + 2, y + 13, BAR, 2, '#000000');
  sketch.fill(x + 2, y + 13, Math.round(BAR * share), 1, toHex(red * 255, green * 255, 0));
}

/** Icons with their durability bars and counts. All the pictures and skins are sought at once. */
export async function drawStacks(
  sketch: Sketch,
  stacks: readonly Placed[],
  scale: number,
  findSkin?: SkinFinder,
): Promise<void> {
  const shown = stacks.filter(([{ id }]) => id !== 'minecraft:air');
  const icons = await Promise.all(shown.map(([item]) => iconOf(sketch, item, scale, findSkin)));
  if (icons.includes(undefined))
    sketch.note('A plain tile stands for an item that no resource pack here has a picture of.');
  for (const [index, [item, x, y]] of shown.entries()) {
    const icon = icons[index] ?? neutralTile(item);
    sketch.stamp(icon, x, y, ICON / icon.width);
    const wear = wearOf(item);
    if (wear) drawWear(sketch, wear.left / wear.of, x, y);
    if (item.count > 1)
      writeColumn(sketch, await rowsOf(sketch, [{ text: String(item.count) }]), {
        x,
        y: y + 9,
        width: ICON + 1,
        align: 'right',
      });
  }
}
