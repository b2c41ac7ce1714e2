// The items that the game draws with an entity's model, not with one from a pack.

import { shortKey } from '../../text/ids.ts';
import type { Raster } from '../raster.ts';
import type { Element, Pose, Vector } from './models.ts';
import type { Solid } from './solid.ts';

/** A box, and where its six sides lie unfolded in a texture 64 across. */
type Part = readonly [from: Vector, size: Vector, at: readonly [number, number], swell?: number];

interface Figure {
  readonly parts: readonly Part[];
  readonly pose: Pose;
  readonly isFrontLit?: true;
  /** Since 1.15 a chest's texture has every side upside down. */
  readonly isUpturned?: true;
}

const SKULL: Part = [
  [4, 0, 4],
  [8, 8, 8],
  [0, 0],
];
const HAT: Part = [[4, 0, 4], [8, 8, 8], [32, 0], 0.25];
const HEAD_POSE: Pose = { rotation: [30, 45, 0], translation: [0, 3, 0] };
const BOX_POSE: Pose = { rotation: [30, 45, 0], scale: [0.625, 0.625, 0.625] };

const MOB_HEAD: Figure = { parts: [SKULL], pose: HEAD_POSE };
export const PLAYER_HEAD: Figure = { parts: [SKULL, HAT], pose: HEAD_POSE };
// biome-ignore format: a part each
const CHEST: Figure = { pose: BOX_POSE, isUpturned: true, parts: [
  [[1, 0, 1], [14, 10, 14], [0, 19]],
  [[1, 9, 1], [14, 5, 14], [0, 0]],
  [[7, 7, 15], [2, 4, 1], [0, 0]],
] };
// biome-ignore format: a part each
const SHULKER_BOX: Figure = { pose: BOX_POSE, parts: [
  [[0, 0, 0], [16, 8, 16], [0, 28]],
  [[0, 4, 0], [16, 12, 16], [0, 0]],
] };

// biome-ignore format: a part each
const SHIELD: Figure = { pose: { rotation: [15, -25, -5], translation: [2, 3, 0], scale: [0.65, 0.65, 0.65] }, isFrontLit: true, parts: [
  [[-6, -11, 1], [12, 22, 1], [0, 0]],
] };

/** An id's pattern, and the texture that it becomes. */
const FIGURES: readonly (readonly [RegExp, string, Figure])[] = [
  [/^chest$/, 'chest/normal', CHEST],
  [/^(trapped|ender)_chest$/, 'chest/$1', CHEST],
  [/^(?:waxed_)?copper_chest$/, 'chest/copper', CHEST],
  [/^(?:waxed_)?(\w+)_copper_chest$/, 'chest/copper_$1', CHEST],
  [/^shield$/, 'shield/shield_base_nopattern', SHIELD],
  [/^shulker_box$/, 'shulker/shulker', SHULKER_BOX],
  [/^(\w+)_shulker_box$/, 'shulker/shulker_$1', SHULKER_BOX],
  [/^(\w*skeleton)_skull$/, 'skeleton/$1', MOB_HEAD],
  [/^(zombie|creeper)_head$/, '$1/$1', MOB_HEAD],
];

export function figureOf(id: string): { figure: Figure; texture: string } | undefined {
  const name = shortKey(id);
  const [pattern, texture = '', figure] = FIGURES.find(([each]) => each.test(name)) ?? [];
  return pattern && figure && { figure, texture: `entity/${name.replace(pattern, texture)}` };
}

export function solidOf({ parts, pose, isFrontLit, isUpturned }: Figure, texture: Raster): Solid {
  const [across, down] = [16 / 64, (16 / 64) * (texture.width / texture.height)];
  const elements = parts.map(([[x, y, z], [width, height, depth], [u, v], swell = 0]): Element => {
    const face = (left: number, top: number, wide: number, tall: number): NonNullable<Element['faces']['up']> => ({
      texture: '',
      uv: [left * across, top * down, (left + wide) * across, (top + tall) * down],
    });
    const wall = (left: number, wide: number): ReturnType<typeof face> =>
      isUpturned ? face(left + wide, v + depth + height, -wide, -height) : face(left, v + depth, wide, height);
    return {
      from: [x - swell, y - swell, z - swell],
      to: [x + width + swell, y + height + swell, z + depth + swell],
      faces: {
        up: isUpturned ? face(u + depth + width, v + depth, width, -depth) : face(u + depth, v, width, depth),
        west: wall(u, depth),
        east: wall(u + depth + width, depth),
        south: wall(isUpturned ? u + 2 * depth + width : u + depth, width),
      },
    };
  });
  return { elements, pose, isFrontLit, textureOf: () => texture };
}
