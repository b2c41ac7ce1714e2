import { inBands } from '../pace.ts';
import { blend, createRaster, pixelsOf, type Raster } from '../raster.ts';
import { type Layer, limbsOf, type Side, sideOf } from './model.ts';
import type { Skin } from './skin.ts';

/** Towards the player's left, down, and backwards. */
type Vector = readonly [x: number, y: number, z: number];

interface Wall {
  /** Where the top left of its texture is, on a cube from -1 to 1, and the way that its rows and columns run. */
  readonly corner: Vector;
  readonly across: Vector;
  readonly down: Vector;
  readonly light: number;
}

const WALLS: Record<Side, Wall> = {
  top: { corner: [-1, -1, 1], across: [2, 0, 0], down: [0, 0, -2], light: 1 },
  front: { corner: [-1, -1, -1], across: [2, 0, 0], down: [0, 2, 0], light: 0.92 },
  right: { corner: [-1, -1, 1], across: [0, 0, -2], down: [0, 2, 0], light: 0.7 },
  left: { corner: [1, -1, -1], across: [0, 0, 2], down: [0, 2, 0], light: 0.55 },
  back: { corner: [1, -1, 1], across: [-2, 0, 0], down: [0, 2, 0], light: 0.55 },
  bottom: { corner: [-1, 1, 1], across: [2, 0, 0], down: [0, 0, -2], light: 0.5 },
};
const NEAR: readonly Side[] = ['top', 'front', 'right'];
const FAR: readonly Side[] = ['left', 'back', 'bottom'];

/** The hat stands half a pixel off the head on every side. */
const HAT_SCALE = 9 / 8;

// Turned 35° and tipped 21°: at these angles the edges climb by exactly 1 in 4 and 1 in 2, so their steps are even.
const [SIN_TURN, COS_TURN] = [Math.sqrt(1 / 3), Math.sqrt(2 / 3)];
const [SIN_TIP, COS_TIP] = [Math.sqrt(1 / 8), Math.sqrt(7 / 8)];

function project([x, y, z]: Vector, scale: number): [x: number, y: number] {
  return [scale * (x * COS_TURN - z * SIN_TURN), scale * (y * COS_TIP - (x * SIN_TURN + z * COS_TURN) * SIN_TIP)];
}

function shade(texture: Raster, light: number): Uint32Array {
  return pixelsOf({ ...texture, data: texture.data.map((value, at) => (at % 4 === 3 ? value : value * light)) });
}

/** Each pixel of the picture takes the one texel under its centre, so nothing is smoothed. */
function drawWall(picture: Raster, texture: Raster, wall: Wall, scale: number): Promise<boolean> {
  const [pixels, texels, size] = [pixelsOf(picture), shade(texture, wall.light), picture.width];
  const [cornerX, cornerY] = project(wall.corner, scale);
  const [acrossX, acrossY] = project(wall.across, scale);
  const [downX, downY] = project(wall.down, scale);
  const texelsPerArea = 8 / (acrossX * downY - acrossY * downX);
  // The nudge keeps pixel centres off the edges, where rounding could leave one to neither wall.
  const [left, top] = [size / 2 + cornerX - 0.501, size / 2 + cornerY - 0.503];

  return inBands(picture, (first, end) => {
    for (let y = first; y < end; y++) {
      for (let x = 0; x < size; x++) {
        const column = Math.floor(((x - left) * downY - (y - top) * downX) * texelsPerArea);
        const row = Math.floor(((y - top) * acrossX - (x - left) * acrossY) * texelsPerArea);
        if (column < 0 || column > 7 || row < 0 || row > 7) continue;
        pixels[y * size + x] = blend(texels[row * 8 + column] ?? 0, pixels[y * size + x] ?? 0);
      }
    }
  });
}

/** The head in three-quarter view, on a square. It is as large without its hat as under it. */
export async function drawCube(skin: Skin, { overlay, size }: { overlay: boolean; size: number }): Promise<Raster> {
  const picture = createRaster(size, size);
  const [, lowest] = project([-1, 1, -1], HAT_SCALE);
  const scale = size / 2 / lowest;
  // From back to front: the inside of the hat shows around the head.
  const coats: [Layer, readonly Side[]][] = [
    ['overlay', FAR],
    ['base', NEAR],
    ['overlay', NEAR],
  ];
  for (const [layer, sides] of coats.filter(([layer]) => overlay || layer === 'base')) {
    for (const side of sides) {
      const texture = sideOf(skin.texture, limbsOf(skin).head, layer, side);
      await drawWall(picture, texture, WALLS[side], layer === 'base' ? scale : scale * HAT_SCALE);
    }
  }
  return picture;
}
