import type { Item } from '../../items/item.ts';
import { holdsPotion, potionColor } from '../../items/looks.ts';
import { toHex } from '../../text/colors.ts';
import { shortKey } from '../../text/ids.ts';
import { pixelOf, pixelsOf, type Raster } from '../raster.ts';
import type { Tint } from './models.ts';

const GRASS = '#7cbd6b';
const GLINT = [0x80, 0x40, 0xcc];

/** The first layer's tint where the packs name none: before 1.21.4 it was in the game's code. */
const OWN_TINTS: readonly (readonly [RegExp, string])[] = [
  [/^leather_/, '#a06540'],
  [/^(?:grass_block|(?:short|tall)_grass|(?:large_)?fern|bush)$/, GRASS],
  [/^spruce_leaves$/, '#619961'],
  [/^birch_leaves$/, '#80a755'],
  [/^mangrove_leaves$/, '#92c648'],
  [/^(?:(?:dark_)?oak|jungle|acacia)_leaves$|^vine$/, '#48b518'],
  [/^lily_pad$/, '#71c35c'],
];

function colorOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return toHex(value[0] * 255, value[1] * 255, value[2] * 255);
  return typeof value === 'number' ? toHex(value >> 16, value >> 8, value) : undefined;
}

function ownTint(item: Item): string | undefined {
  if (holdsPotion(item)) return potionColor(item);
  const usual = OWN_TINTS.find(([names]) => names.test(shortKey(item.id)))?.[1];
  return usual && (item.color ?? usual);
}

/** The colour that a layer or a face with this index is multiplied by. */
export function tintOf(item: Item, tints: readonly Tint[] | undefined, index = -1): string | undefined {
  if (!tints) return index === 0 ? ownTint(item) : undefined;
  const tint = tints[index];
  const kind = shortKey(tint?.type ?? '');
  if (kind === 'potion') return potionColor(item);
  if (kind === 'grass') return GRASS;
  return (kind === 'dye' ? item.color : undefined) ?? colorOf(tint?.value ?? tint?.default);
}

export function tinted(texture: Raster, color: string | undefined): Raster {
  if (color === undefined) return texture;
  const by = pixelOf(color);
  return { ...texture, data: texture.data.map((value, at) => (value * ((by >>> ((at % 4) * 8)) & 255)) / 255) };
}

/** One moment of the enchanted shimmer: slanting bands of purple, added to whatever is drawn. */
export function glinting(icon: Raster): Raster {
  const shining = { ...icon, data: icon.data.slice() };
  for (const [at, pixel] of pixelsOf(icon).entries()) {
    if (pixel >>> 24 === 0) continue;
    const along = ((at % icon.width) * 2 + Math.floor(at / icon.width)) / icon.width;
    const strength = 0.22 + 0.4 * Math.sin(along * 3.2 + 0.4) ** 4;
    for (const [channel, value] of GLINT.entries())
      shining.data[at * 4 + channel] = (icon.data[at * 4 + channel] ?? 0) + value * strength;
  }
  return shining;
}
