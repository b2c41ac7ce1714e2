import { COLOR_NAMES, hexByte, namedColor } from '../colors.ts';
import { DECORATIONS, type Decoration } from '../run.ts';
import { FLAGS } from './flags.ts';
import { gradientPaint, rainbowPaint, toByte, transitionColor } from './paint.ts';
import { readInteger, readNumber, readSwitch, type Tag, type TagContext, type TagKind } from './tag.ts';

/** The shortest spelling comes first. */
export const DECORATION_NAMES = {
  bold: ['b', 'bold'],
  italic: ['i', 'em', 'italic'],
  underlined: ['u', 'underlined'],
  strikethrough: ['st', 'strikethrough'],
  obfuscated: ['obf', 'obfuscated'],
} as const satisfies Record<Decoration, readonly string[]>;

const WHITE_TO_BLACK = ['#ffffff', '#000000'];

export const colorTag = (color: string | undefined): Tag | undefined => (color === undefined ? undefined : { color });

/** Colours, and then perhaps a phase from -1 to 1. */
function readStops(args: readonly string[], context: TagContext): { colors: string[]; phase: number } | undefined {
  const phase = readNumber(args.at(-1));
  const words = phase === undefined ? args : args.slice(0, -1);
  const colors = words.map(context.color).filter((color) => color !== undefined);
  if (colors.length < words.length || colors.length === 1 || Math.abs(phase ?? 0) > 1) return undefined;
  return { colors: colors.length === 0 ? WHITE_TO_BLACK : colors, phase: phase ?? 0 };
}

function decorationKinds(decoration: Decoration): TagKind[] {
  const names = DECORATION_NAMES[decoration];
  const on: Tag = { style: { [decoration]: true } };
  const off: Tag = { style: { [decoration]: undefined } };
  return [
    { names, example: `<${decoration}>`, make: (args) => (readSwitch(args[0]) === false ? off : on) },
    {
      names: names.map((name) => `!${name}`),
      example: `<!${decoration}>`,
      make: (args) => (args.length === 0 ? off : undefined),
    },
  ];
}

/** Colours and decorations: the tags that a player may use in chat. */
export const LOOK_TAGS: readonly TagKind[] = [
  ...[...COLOR_NAMES, 'grey', 'dark_grey'].map((name) => {
    const tag = colorTag(namedColor(name));
    return { names: [name], example: `<${name}>`, make: () => tag };
  }),
  ...DECORATIONS.flatMap(decorationKinds),
  {
    names: ['color', 'colour', 'c'],
    example: '<color:#ffaa00>',
    make: ([word = ''], context) => colorTag(context.color(word.toLowerCase())),
  },
  {
    names: ['gradient'],
    example: '<gradient:red:#5555ff>',
    make(args, context) {
      const stops = readStops(args, context);
      return stops && { paint: gradientPaint(stops.colors, stops.phase) };
    },
  },
  {
    names: ['transition'],
    example: '<transition:red:#5555ff:0.5>',
    make(args, context) {
      const stops = readStops(args, context);
      return stops && args.length !== 1 ? colorTag(transitionColor(stops.colors, stops.phase)) : undefined;
    },
  },
  {
    names: ['rainbow'],
    example: '<rainbow> or <rainbow:!2>',
    make([argument = '']) {
      const reversed = argument.startsWith('!');
      const phase = readInteger(argument.slice(reversed ? 1 : 0) || '0');
      return phase === undefined ? undefined : { paint: rainbowPaint(phase, reversed) };
    },
  },
  {
    names: ['pride'],
    example: '<pride> or <pride:trans>',
    make([argument = '']) {
      const phase = readNumber(argument);
      const colors = FLAGS.get(phase !== undefined || argument === '' ? 'pride' : argument.toLowerCase());
      return colors && Math.abs(phase ?? 0) <= 1 ? { paint: gradientPaint(colors, phase) } : undefined;
    },
  },
  { names: ['reset'], example: '<reset>', make: (args) => (args.length === 0 ? { reset: true } : undefined) },
];

export const SHADOW_TAGS: readonly TagKind[] = [
  {
    names: ['shadow'],
    example: '<shadow:black:0.5>',
    make([word = '', opacity = '0.25'], context) {
      if (/^#[0-9a-f]{8}$/i.test(word)) return { style: { shadow: word.toLowerCase() } };
      const color = context.color(word.toLowerCase());
      const alpha = readNumber(opacity);
      return color && alpha !== undefined ? { style: { shadow: color + hexByte(toByte(alpha)) } } : undefined;
    },
  },
  {
    names: ['!shadow'],
    example: '<!shadow>',
    make: (args) => (args.length === 0 ? { style: { shadow: '#00000000' } } : undefined),
  },
];
