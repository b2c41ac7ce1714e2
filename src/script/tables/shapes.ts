import type { Path2D } from '@napi-rs/canvas';
import { WHITE } from '../../render/drawing/color.ts';
import type { Point } from '../../render/drawing/gradient.ts';
import { cornersAround, line, outline, oval, polygon, rectangle } from '../../render/drawing/shapes.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Values } from '../grammar/pattern.ts';
import { effect, type Subject } from '../grammar/syntax.ts';
import {
  AND,
  ARCS,
  AT,
  aboveZero,
  corner,
  ENDS,
  edit,
  IMAGE,
  RADII,
  ROTATION,
  SIZE,
  STORE,
  turnOf,
} from './phrases.ts';

const PEN = '[with width %-number:pen%]';
const OUTLINE = `[outline%+hollow% ${PEN}]`;
const POLYGON = `draw [a] polygon [outline%+hollow% [with (flat|square) (cap|(edge|corner)[s])%+square%] ${PEN}]`;
const PAINT = `[${AND} [with] [(paint|gradient)] %-paint:paint%]`;
const ON = `[${AND} ${ROTATION}] on ${IMAGE}`;
const CENTER = '[at [[center] location] %-number:x%,[ ]%-number:y%]';
const MOST_CORNERS = 10_000;

type Drawing = Values<typeof POLYGON | typeof PAINT | typeof ON | typeof STORE>;

function draw(given: Drawing, location: Point, shape: Path2D): Promise<void> {
  const { hollow, pen = 1, square = false, paint = WHITE } = given;
  const area = hollow ? outline(shape, aboveZero(pen, 'width of a line'), square) : shape;
  return edit(given, (image) => image.fill(area, paint, { turn: turnOf(given, location) }));
}

/** A pen of odd width runs through the middles of pixels, and one of even width between them, so that both are sharp. */
const nudgeOf = ({ hollow, pen = 1 }: Drawing): number => (hollow && pen % 2 !== 0 ? 0.5 : 0);

function nudged(points: readonly Point[], given: Drawing): Point[] {
  return points.map(([x, y]) => [x + nudgeOf(given), y + nudgeOf(given)]);
}

function drawRectangle(given: Drawing & Values<typeof SIZE | typeof AT>, arcs?: Point): Promise<void> {
  const [x, y] = corner(given.x, given.y);
  const { width, height } = given;
  if (width < 0 || height < 0) throw new Refusal(`A rectangle cannot be ${width} by ${height} pixels.`);
  const inset = nudgeOf(given);
  return draw(
    { ...given, square: true },
    [x, y],
    rectangle([x + inset, y + inset], [width - inset * 2, height - inset * 2], arcs),
  );
}

function drawOval(given: Drawing & Values<typeof CENTER>, radii: Point): Promise<void> {
  if (Math.min(...radii) < 0) throw new Refusal('A radius cannot be below 0.');
  const center = corner(given.x, given.y);
  return draw(given, center, oval(center, radii));
}

function checkCorners(count: number): number {
  if (Number.isInteger(count) && count >= 3 && count <= MOST_CORNERS) return count;
  throw new Refusal(`A polygon has from 3 to ${MOST_CORNERS.toLocaleString('en')} corners, not ${count}.`);
}

export const shapes: Subject = {
  name: 'Shapes',
  effects: [
    effect({
      name: 'Line',
      about: 'One pixel wide and with round ends, unless told otherwise. Its location is where it starts.',
      patterns: [`draw [a] line [with (flat|square) (cap|edge[s])%+square%] ${PEN}${PAINT}${ON} ${ENDS} ${STORE}`],
      run({ x, y, toX, toY, ...given }) {
        // Round ends would leave the first and last pixel of a thin line half filled.
        const drawing: Drawing = { ...given, hollow: true, square: (given.pen ?? 1) <= 1 || given.square };
        const [start = corner(x, y), ...rest] = nudged([corner(x, y), corner(toX, toY)], drawing);
        return draw(drawing, start, line([start, ...rest]));
      },
    }),
    effect({
      name: 'Rectangle',
      about: 'Its location is its top left corner. An outline is centred on the edge.',
      patterns: [`draw [a] rectangle ${OUTLINE} with ${SIZE}${PAINT}${ON} ${AT} ${STORE}`],
      run: (given) => drawRectangle(given),
    }),
    effect({
      name: 'Rounded rectangle',
      about: 'The arc is the oval whose quarters are the corners.',
      patterns: [
        `draw [a] rounded rectangle ${OUTLINE} with arc ${ARCS} with [rectangle] ${SIZE}${PAINT}${ON} ${AT} ${STORE}`,
      ],
      run: (given) => drawRectangle(given, [given.arcWidth, given.arcHeight]),
    }),
    effect({
      name: 'Oval',
      about: 'Its location is its centre.',
      patterns: [`draw [a[n]] (oval|ellipse) ${OUTLINE} with ${RADII}${PAINT}${ON} ${CENTER} ${STORE}`],
      run: (given) => drawOval(given, [given.across, given.down]),
    }),
    effect({
      name: 'Circle',
      about: 'Its location is its centre: the top left corner of that pixel. So `33, 33` is the middle of 64 by 64.',
      patterns: [`draw [a[n]] circle ${OUTLINE} with (radius|size) %number:radius%${PAINT}${ON} ${CENTER} ${STORE}`],
      run: (given) => drawOval(given, [given.radius, given.radius]),
    }),
    effect({
      name: 'Polygon',
      about:
        'The numbers are taken two by two, and may be bracketed: `(1, 1), (9, 1) and (5, 9)`. Its location is its first corner.',
      patterns: [
        `${POLYGON}${PAINT}${ON} (between|at|using) [(corner|vertice|vertex|point)] locations %numbers:numbers% ${STORE}`,
      ],
      run({ numbers, ...given }) {
        if (numbers.length % 2 === 1)
          throw new Refusal(`Each corner takes an x and a y, but these are ${numbers.length} numbers.`);
        const length = checkCorners(numbers.length / 2);
        const corners = Array.from({ length }, (_, index) => corner(numbers[index * 2], numbers[index * 2 + 1]));
        return draw(given, corner(numbers[0], numbers[1]), polygon(nudged(corners, given)));
      },
    }),
    effect({
      name: 'Regular polygon',
      about:
        'The angle says where the first corner points: up at 180, which is the default, right at 90 and down at 0.',
      patterns: [
        `${POLYGON}${PAINT} (with|using) (corners|vertices|vertexes|points) %number:count% with radius %number:radius%[${AND} [with] angle %-number:angle% degree[s]]${ON} ${CENTER} ${STORE}`,
      ],
      run({ x, y, radius, count, angle = 180, ...given }) {
        const corners = cornersAround(corner(x, y), aboveZero(radius, 'radius'), checkCorners(count), angle);
        return draw(given, corner(x, y), polygon(corners));
      },
    }),
  ],
};
