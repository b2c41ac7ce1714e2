import { Pace } from '../pace.ts';
import { FAINTEST } from '../paint.ts';
import { blend, createRaster, pixelsOf, type Raster } from '../raster.ts';
import type { Element, Pose, Vector } from './models.ts';

type Side = keyof Element['faces'];
type Move = (point: Vector) => Vector;

/** Boxes with pictures on their sides, in a block 16 across. */
export interface Solid {
  readonly elements: readonly Element[];
  /** As a block's unless given. */
  readonly pose?: Pose;
  readonly isFrontLit?: boolean;
  /** The picture for a face, tinted already. */
  textureOf(name: string, tint: number | undefined): Raster | undefined;
}

/** A face as it lies in the picture: its texture's top left corner, and where its rows and columns lead. */
interface Facet {
  readonly corners: readonly [Vector, Vector, Vector];
  readonly texture: Raster;
  readonly uv: readonly [number, number, number, number];
  readonly light: number;
}

const BLOCK_POSE: Pose = { rotation: [30, 225, 0], scale: [0.625, 0.625, 0.625] };

/** The corners of each side from its top left, clockwise. A digit says for x, y and z which end of the box is meant. */
const CORNERS: Record<Side, string> = {
  down: '001 101 100 000',
  up: '010 110 111 011',
  north: '110 010 000 100',
  south: '011 111 101 001',
  west: '010 011 001 000',
  east: '111 110 100 101',
};

/** The part of the texture that a side shows unless it says otherwise. */
const UVS: Record<Side, (from: Vector, to: Vector) => Facet['uv']> = {
  down: (from, to) => [from[0], 16 - to[2], to[0], 16 - from[2]],
  up: (from, to) => [from[0], from[2], to[0], to[2]],
  north: (from, to) => [16 - to[0], 16 - to[1], 16 - from[0], 16 - from[1]],
  south: (from, to) => [from[0], 16 - to[1], to[0], 16 - from[1]],
  west: (from, to) => [from[2], 16 - to[1], to[2], 16 - from[1]],
  east: (from, to) => [16 - to[2], 16 - to[1], 16 - from[2], 16 - from[1]],
};

const plus = (a: Vector, b: Vector, times = 1): Vector => [
  a[0] + b[0] * times,
  a[1] + b[1] * times,
  a[2] + b[2] * times,
];
const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];
const unit = (a: Vector): Vector => plus([0, 0, 0], a, 1 / Math.hypot(...a));

function turned([x, y, z]: Vector, axis: 'x' | 'y' | 'z', degrees = 0): Vector {
  const [sin, cos] = [Math.sin((degrees * Math.PI) / 180), Math.cos((degrees * Math.PI) / 180)];
  if (axis === 'x') return [x, y * cos - z * sin, y * sin + z * cos];
  return axis === 'y' ? [x * cos + z * sin, y, z * cos - x * sin] : [x * cos - y * sin, x * sin + y * cos, z];
}

/** The game's two lamps, as it turns them for blocks in a menu. */
const LAMPS = [unit([0.2, 1, -0.7]), unit([-0.2, 1, 0.7])].map((lamp) =>
  turned(turned(turned(turned(lamp, 'x', 135), 'y', -22.5), 'x', 185.5), 'y', 62),
);

const lightOn = (normal: Vector): number =>
  Math.min(1, 0.4 + 0.6 * LAMPS.reduce((sum, lamp) => sum + Math.max(0, dot(lamp, normal)), 0));

/** From the block's own space to the icon's: x to the right, y up and z towards the viewer, around its centre. */
function placing(
  { rotation = {} }: Element,
  { rotation: [x, y, z] = [0, 0, 0], translation = [0, 0, 0], scale = [1, 1, 1] }: Pose,
): Move {
  const { origin = [8, 8, 8], axis, angle } = rotation;
  const angles = axis ? { [axis]: angle } : rotation;
  return (point) => {
    const own = (['x', 'y', 'z'] as const).reduce(
      (moved, each) => turned(moved, each, angles[each]),
      plus(point, origin, -1),
    );
    const [across, up, near] = plus(plus(own, origin), [8, 8, 8], -1);
    return plus(
      turned(turned(turned([across * scale[0], up * scale[1], near * scale[2]], 'z', z), 'y', y), 'x', x),
      translation,
    );
  };
}

function facetsOf({ elements, pose = BLOCK_POSE, isFrontLit, textureOf }: Solid): Facet[] {
  return elements.flatMap((element) => {
    const { from, to, faces } = element;
    const place = placing(element, pose);
    return (Object.keys(CORNERS) as Side[]).flatMap((side): Facet[] => {
      const face = faces[side];
      const texture = face && textureOf(face.texture, face.tintindex);
      if (!face || !texture) return [];
      const corner = (index: number): Vector => {
        const ends = CORNERS[side].split(' ')[(index + (face.rotation ?? 0) / 90) & 3] ?? '';
        const along = (axis: 0 | 1 | 2): number => (ends[axis] === '1' ? to : from)[axis];
        return place([along(0), along(1), along(2)]);
      };
      const start = corner(0);
      const [across, down] = [plus(corner(1), start, -1), plus(corner(3), start, -1)];
      const normal = unit(cross(down, across));
      const light = isFrontLit ? 1 : lightOn(normal);
      return normal[2] > 1e-6
        ? [{ corners: [start, across, down], texture, uv: face.uv ?? UVS[side](from, to), light }]
        : [];
    });
  });
}

function shaded(texel: number, light: number): number {
  const channel = (shift: number): number => Math.round(((texel >>> shift) & 255) * light) << shift;
  return ((texel & 0xff000000) | channel(16) | channel(8) | channel(0)) >>> 0;
}

function drawFacet(
  picture: Raster,
  depths: Float32Array,
  { corners: [start, across, down], texture, uv: [u0, v0, u1, v1], light }: Facet,
): void {
  const [pixels, texels, size] = [pixelsOf(picture), pixelsOf(texture), picture.width];
  const area = across[0] * down[1] - across[1] * down[0];
  const texelAt = (share: number, length: number): number =>
    Math.max(0, Math.min(length - 1, Math.floor((share * length) / 16)));
  for (let row = 0; row < size; row++) {
    // The nudges keep pixel centres off the edges, where rounding could leave one to neither face.
    const y = 8 - ((row + 0.503) * 16) / size - start[1];
    for (let column = 0; column < size; column++) {
      const x = ((column + 0.501) * 16) / size - 8 - start[0];
      const along = (x * down[1] - y * down[0]) / area;
      const below = (y * across[0] - x * across[1]) / area;
      if (along < 0 || along >= 1 || below < 0 || below >= 1) continue;
      const depth = start[2] + along * across[2] + below * down[2];
      const at = row * size + column;
      const texel =
        texels[
          texelAt(v0 + below * (v1 - v0), texture.height) * texture.width +
            texelAt(u0 + along * (u1 - u0), texture.width)
        ] ?? 0;
      if (texel >>> 24 < FAINTEST || depth < (depths[at] ?? 0) - 1e-3) continue;
      depths[at] = depth;
      pixels[at] = blend(shaded(texel, light), pixels[at] ?? 0);
    }
  }
}

/** As the game draws a block in a slot: at the screen's own resolution, unsmoothed, `size` pixels square. */
export async function drawSolid(solid: Solid, size: number): Promise<Raster> {
  const picture = createRaster(size, size);
  const depths = new Float32Array(size * size).fill(-Infinity);
  // From back to front, so that glass shows what lies behind it.
  const middle = ({ corners: [start, across, down] }: Facet): number =>
    Math.round((start[2] + (across[2] + down[2]) / 2) * 1000);
  const pace = new Pace();
  for (const facet of facetsOf(solid).sort((a, b) => middle(a) - middle(b))) {
    drawFacet(picture, depths, facet);
    if (pace.due) await pace.rest();
  }
  return picture;
}
