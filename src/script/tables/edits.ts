import { bucketFill } from '../../render/drawing/bucket.ts';
import { type Resampling, resized } from '../../render/drawing/resize.ts';
import { rectangle } from '../../render/drawing/shapes.ts';
import type { Values } from '../grammar/pattern.ts';
import { effect, type Subject } from '../grammar/syntax.ts';
import {
  ARCS,
  AT,
  aboveZero,
  corner,
  ENDS,
  edit,
  IMAGE,
  PERCENTS,
  pixelIn,
  ROTATION,
  SIZE,
  STORE,
  turnOf,
  XY,
} from './phrases.ts';

const ALGORITHM = '[(with|using) algorithm %-number:algorithm%]';
const MASK = '[(image|img)] %image:mask%';
const ALGORITHMS: readonly Resampling[] = ['average', 'crisp', 'nearest', 'nearest', 'smooth'];

type Resizing = Values<typeof IMAGE | typeof ALGORITHM | typeof STORE>;

function resize({ image, algorithm = 2, result }: Resizing, width: number, height: number): void | Promise<void> {
  const made = resized(image, width, height, ALGORITHMS[algorithm - 1]);
  return result ? result.set(made) : image.become(made);
}

function scale(given: Resizing, across: number, down: number): void | Promise<void> {
  const scaled = (side: number, percent: number): number =>
    Math.max(1, (side * aboveZero(percent, 'percentage')) / 100);
  return resize(given, scaled(given.image.width, across), scaled(given.image.height, down));
}

export const edits: Subject = {
  name: 'Changing images',
  effects: [
    effect({
      name: 'Resize',
      about:
        'Algorithm 1 averages areas, 3 and 4 take the nearest pixel, and 5 blends. The default, 2, averages when it ' +
        'shrinks and keeps pixels square when it enlarges. Any other number is the default.',
      patterns: [`resize ${IMAGE} to [sizes] ${SIZE} ${ALGORITHM} ${STORE}`],
      run: (given) => resize(given, given.width, given.height),
    }),
    effect({
      name: 'Scale',
      about: 'Resizes by a percentage: 50 halves the image and 200 doubles it.',
      patterns: [`scale ${IMAGE} by %number:percent% [percent] ${ALGORITHM} ${STORE}`],
      run: (given) => scale(given, given.percent, given.percent),
    }),
    effect({
      name: 'Scale each side',
      about: 'With a percentage for the width and one for the height.',
      patterns: [`scale ${IMAGE} by ${PERCENTS} ${ALGORITHM} ${STORE}`],
      run: (given) => scale(given, given.width, given.height),
    }),
    effect({
      name: 'Take a part',
      about: 'Both corners are included, and may come in either order.',
      patterns: [
        `(get|extract) part of ${IMAGE} ${ENDS} [and] (store|save) [([the] result|it)] (in|to) [variable] %variable:result%`,
      ],
      run({ image, x, y, toX, toY, result }) {
        const [left, top] = pixelIn(image, Math.min(x, toX), Math.min(y, toY));
        const [right, bottom] = pixelIn(image, Math.max(x, toX), Math.max(y, toY));
        return result.set(image.part(left, top, right - left + 1, bottom - top + 1));
      },
    }),
    effect({
      name: 'Paste',
      about: 'Draws the first image over the second, with its top left corner at the location.',
      patterns: [`(draw|merge|paste) [(image|img)] %image:source% (on|with) ${IMAGE} ${AT} [${ROTATION}] ${STORE}`],
      run(given) {
        const at = corner(given.x, given.y);
        return edit(given, (image) => image.paste(given.source, at, { turn: turnOf(given, at) }));
      },
    }),
    effect({
      name: 'Bucket fill',
      about: 'Recolours the pixels that are like the one at the location and joined to it by their sides.',
      patterns: [
        `[(flood|bucket)] fill [on] ${IMAGE} at [location] ${XY} (with|using) [replace[ment]] %color:color% [with tolerance %-number:tolerance% [percent]] ${STORE}`,
      ],
      run: ({ x, y, color, tolerance = 0, ...given }) =>
        edit(given, (image) => bucketFill(image.raster, ...pixelIn(image, x, y), color, tolerance)),
    }),
    effect({
      name: 'Round the corners',
      about: 'The arc is the oval whose quarters are the corners, so it is twice their radius.',
      patterns: [`make ${IMAGE} rounded with arc[h] ${ARCS} ${STORE}`, `round ${IMAGE} with arc[h] ${ARCS} ${STORE}`],
      run: ({ arcWidth, arcHeight, ...given }) =>
        edit(given, (image) => image.cut(rectangle([0, 0], [image.width, image.height], [arcWidth, arcHeight]))),
    }),
    effect({
      name: 'Round fully',
      about: 'Cuts a square image to a circle, and any other to an oval.',
      patterns: [`make ${IMAGE} (circle|[fully] rounded) ${STORE}`, `[fully] round ${IMAGE} ${STORE}`],
      run(given) {
        const size = [given.image.width, given.image.height] as const;
        return edit(given, (image) => image.cut(rectangle([0, 0], size, size)));
      },
    }),
    effect({
      name: 'Mask',
      about: "Keeps the image where the mask is opaque. The mask's colours do not count. The two must be of one size.",
      patterns: [
        `make mask on ${IMAGE} using ${MASK} ${STORE}`,
        `mask ${IMAGE} by ${MASK} ${STORE}`,
        `make ${IMAGE} masked by ${MASK} ${STORE}`,
      ],
      run: (given) => edit(given, (image) => image.mask(given.mask)),
    }),
  ],
};
