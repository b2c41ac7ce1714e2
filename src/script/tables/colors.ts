import { areSimilar, BLACK, CLEAR, type Color, rgba, toPixel, withOpacity } from '../../render/drawing/color.ts';
import { type Cycle, type Gradient, type Point, stopsOf } from '../../render/drawing/gradient.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Values } from '../grammar/pattern.ts';
import { condition, expression, type Subject } from '../grammar/syntax.ts';
import { aboveZero, ENDS, middle, pixelIn, RADII, XY } from './phrases.ts';

const COLOR = '[(image|img)] colo[u]r [from]';
const OPACITY = '[[,] [with] (opacity|transparency) %-number:opacity% [percent]]';
const CYCLE = '[a] [new] [((repeating|repeated)%+repeat%|(reflected|reflecting)%+reflect%)]';
const FRACTIONS = '[[(,| and)] [with] (fraction|distribution)s %-numbers:fractions%]';
const RADIAL = `${CYCLE} (radial|circular) gradient with %colors:colors%[(,| and)] [with]`;
const CENTER = `${FRACTIONS} at [center] [location] ${XY} [using (start|focus) location %-number:focusX%,[ ]%-number:focusY%]`;
const TOLERANCE = '[with (tolerance %-number:tolerance% [percent]|%-number:tolerance% [percent] tolerance)]';

const faded = (color: Color, opacity?: number): Color => (opacity === undefined ? color : withOpacity(color, opacity));
const cycleOf = ({ repeat, reflect }: Values<typeof CYCLE>): Cycle | undefined =>
  (repeat && 'repeat') ?? (reflect && 'reflect');

function radial(given: Values<typeof RADIAL | typeof CENTER>, [across, down]: Point): Gradient {
  const { colors, fractions, x, y, focusX = x, focusY = y } = given;
  const radii: Point = [aboveZero(across, 'radius'), aboveZero(down, 'radius')];
  return {
    kind: 'radial',
    stops: stopsOf(colors, fractions),
    cycle: cycleOf(given),
    center: middle(x, y),
    radii,
    focus: middle(focusX, focusY),
  };
}

export const colors: Subject = {
  name: 'Colours, gradients and pixels',
  expressions: [
    expression({
      name: 'A colour',
      about:
        'By name, or as hex in a text: `"ffaa00"`, `"#fa0"`, or `"#ffaa0080"` with alpha. Opacity is a percentage.',
      patterns: [
        `${COLOR} [hex] %color:color%${OPACITY}`,
        '%color:color% with (opacity|transparency) %-number:opacity% [percent]',
      ],
      type: 'color',
      get: ({ color, opacity }) => faded(color, opacity),
    }),
    expression({
      name: 'A colour from its channels',
      about: 'Red, green and blue, each from 0 to 255.',
      patterns: [`${COLOR} [rgb][ ][\\(]%number:red%, %number:green%, %number:blue%[\\)]${OPACITY}`],
      type: 'color',
      get: ({ red, green, blue, opacity }) => faded(rgba(red, green, blue), opacity),
    }),
    expression({
      name: 'Several colours',
      about: 'For example `colors red and "00ff00"`.',
      patterns: ['colo[u]rs %colors:colors%'],
      type: 'color',
      isList: true,
      get: ({ colors }) => colors,
    }),
    expression({
      name: 'Linear gradient',
      about:
        'Its locations are in the image, not in the shape that it fills. Fractions place the colours, one each, as ' +
        'rising percentages; if none is above 1 they are parts of 1.',
      patterns: [`${CYCLE} linear gradient with %colors:colors%${FRACTIONS} ${ENDS}`],
      type: 'gradient',
      get({ colors, fractions, x, y, toX, toY, ...given }) {
        if (x === toX && y === toY) throw new Refusal('A gradient cannot start and end at the same place.');
        return {
          kind: 'linear',
          stops: stopsOf(colors, fractions),
          cycle: cycleOf(given),
          from: middle(x, y),
          to: middle(toX, toY),
        };
      },
    }),
    expression({
      name: 'Radial gradient',
      about: 'Runs from its focus, which is the centre unless given, out to the radius.',
      patterns: [`${RADIAL} radius %number:radius%${CENTER}`],
      type: 'gradient',
      get: (given) => radial(given, [given.radius, given.radius]),
    }),
    expression({
      name: 'Oval gradient',
      about: 'A radial gradient with two radii.',
      patterns: [`${RADIAL} ${RADII}${CENTER}`],
      type: 'gradient',
      get: (given) => radial(given, [given.across, given.down]),
    }),
    expression({
      name: 'A pixel',
      about: 'It can be set. Deleting it makes it transparent.',
      patterns: [
        `[the] [colo[u]r of] pixel [at [location]] ${XY} of %image:image%`,
        `%image:image%'[s] [colo[u]r of] pixel [at [location]] ${XY}`,
      ],
      type: 'color',
      get: ({ image, x, y }) => image.pixel(...pixelIn(image, x, y)),
      set: ({ image, x, y }, color = CLEAR) => image.setPixel(...pixelIn(image, x, y), color),
    }),
    expression({
      name: 'Opacity',
      about: "A percentage. A colour's can be read and set. An image's can only be set, which fades every pixel by it.",
      patterns: ['[the] (opacity|transparency) of %image/color:of%', "%image/color:of%'[s] (opacity|transparency)"],
      type: 'number',
      get: ({ of }) => (of.kind === 'color' ? Math.round((of.alpha / 255) * 10_000) / 100 : undefined),
      set: ({ of }, percent = 100, _, replace) =>
        of.kind === 'color'
          ? replace('of', withOpacity(of, percent))
          : of.cover(withOpacity(BLACK, percent), { blend: 'destination-in' }),
    }),
    ...(['red', 'green', 'blue'] as const).map((channel) =>
      expression({
        name: `A colour's ${channel}`,
        about: 'From 0 to 255.',
        patterns: [`[the] ${channel} (value|component|channel) of %color:color%`],
        type: 'number',
        get: ({ color }) => color[channel],
      }),
    ),
  ],
  conditions: [
    condition({
      name: 'Similar colours',
      about: 'No channel, alpha included, differs by more than the tolerance: a percentage of 255, and 0 unless given.',
      patterns: [`%color:a% (is|(isn't|is not)%+not%) similar to %color:b% ${TOLERANCE}`],
      test: ({ a, b, tolerance = 0 }) => areSimilar(toPixel(a), toPixel(b), tolerance),
    }),
  ],
};
