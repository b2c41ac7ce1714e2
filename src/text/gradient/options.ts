import { didYouMeanOneOf } from '../hint.ts';
import { checkSize } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { COLOR_SPACES, type ColorSpace } from './spaces.ts';
import { type GivenStop, type Stop, settleStops } from './stops.ts';

/** Each option that switches a decoration on, innermost first. */
export const SWITCHES = {
  bold: 'bold',
  italic: 'italic',
  underline: 'underlined',
  strikethrough: 'strikethrough',
  obfuscate: 'obfuscated',
} as const;

export type Switch = keyof typeof SWITCHES;
const SWITCH_NAMES = Object.keys(SWITCHES) as readonly Switch[];

/** How a gradient is written. Each decoration's template wraps the whole text, which is its `$t`. */
export interface GradientFormat extends Readonly<Partial<Record<Switch, string>>> {
  /** `MiniMessage`, `JSON`, or a template: `$1` to `$6` are hex digits, `$f` decoration codes and `$c` the text. */
  readonly color: string;
  /** The sign that the codes of `$f` begin with. */
  readonly char?: string;
}

const FORMATS = {
  minimessage: { color: 'MiniMessage' },
  legacy: { color: '&#$1$2$3$4$5$6$f$c', char: '&' },
  json: { color: 'JSON' },
  section: { color: '§x§$1§$2§$3§$4§$5§$6$f$c', char: '§' },
  'legacy-x': { color: '&x&$1&$2&$3&$4&$5&$6$f$c', char: '&' },
  'hex-tags': { color: '<#$1$2$3$4$5$6>$f$c', char: '&' },
  bbcode: {
    color: '[COLOR=#$1$2$3$4$5$6]$c[/COLOR]',
    bold: '[BOLD]$t[/BOLD]',
    italic: '[ITALIC]$t[/ITALIC]',
    underline: '[UNDERLINE]$t[/UNDERLINE]',
    strikethrough: '[STRIKETHROUGH]$t[/STRIKETHROUGH]',
  },
} satisfies Record<string, GradientFormat>;

/** A format from its template alone. Decoration codes take the sign that the template uses. */
export const templateFormat = (color: string): GradientFormat => ({ color, char: color.includes('§') ? '§' : '&' });

export const FORMAT_NAMES = Object.keys(FORMATS) as readonly (keyof typeof FORMATS)[];

/** RGBirdflop's options, under its names and with its defaults, so that a preset from there can be passed as it is. */
export interface GradientOptions extends Readonly<Partial<Record<Switch, boolean>>> {
  readonly text?: string;
  readonly colors?: readonly GivenStop[];
  /** For MiniMessage and JSON, the formats that have shadows. */
  readonly shadowcolors?: readonly GivenStop[] | null;
  readonly gradientType?: ColorSpace;
  readonly format?: GradientFormat | keyof typeof FORMATS;
  /** Characters to each colour. */
  readonly colorlength?: number;
  /** Wraps the whole output, which is its `$t`. */
  readonly prefixsuffix?: string;
  /** Writes no colour for blanks. */
  readonly trimspaces?: boolean;
  /** Spreads `colors` evenly, whatever their positions. */
  readonly disperse?: boolean;
  /** Lowers a template's codes, never the text. */
  readonly lowercase?: boolean;
  /** Found in presets, and ignored. */
  readonly version?: number;
  readonly customFormat?: boolean;
}

export interface Settings {
  readonly text: string;
  readonly stops: readonly Stop[];
  readonly shadowStops: readonly Stop[] | undefined;
  readonly space: ColorSpace;
  readonly format: GradientFormat;
  readonly colorLength: number;
  readonly wrapper: string;
  readonly trimSpaces: boolean;
  readonly lowercase: boolean;
  readonly switches: readonly Switch[];
}

const LONGEST_TEMPLATE = 500;
const MOST_SLOTS = 4;

export function checkWhole(name: string, value: number, least: number, most: number): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw new Refusal(`The ${name} must be a whole number from ${least} to ${most}, not ${value}.`);
}

export function checkTemplate(name: string, template: string, slot: string, meaning: string): string {
  if (typeof template !== 'string' || !template.includes(slot)) {
    throw new Refusal(`The ${name} needs ${slot} where ${meaning} should go.`);
  }
  if (template.split(slot).length - 1 > MOST_SLOTS) {
    throw new Refusal(`The ${name} has ${slot} more often than the limit of ${MOST_SLOTS} times.`);
  }
  if (template.length > LONGEST_TEMPLATE) {
    throw new Refusal(`The ${name} is longer than the limit of ${LONGEST_TEMPLATE} characters.`);
  }
  return template;
}

function checkChoice<Known extends string>(name: string, value: Known, known: readonly Known[]): Known {
  if (known.includes(value)) return value;
  throw new Refusal(`"${value}" is not a ${name}.${didYouMeanOneOf(String(value), known)}`);
}

function checkFormat(given: NonNullable<GradientOptions['format']>): GradientFormat {
  if (typeof given === 'string') return FORMATS[checkChoice('gradient format', given, FORMAT_NAMES)];
  if (given.color !== 'MiniMessage' && given.color !== 'JSON') checkTemplate('template', given.color, '$c', 'the text');
  for (const name of SWITCH_NAMES) if (given[name]) checkTemplate(`${name} template`, given[name], '$t', 'the text');
  return given;
}

export function settle(options: GradientOptions): Settings {
  const { text = 'Birdflop', colors = ['#54daf4', '#545eb6'], shadowcolors, disperse = false } = options;
  if (typeof text !== 'string') throw new Refusal('The text of a gradient must be a string.');
  checkSize(text);
  return {
    text,
    stops: settleStops(colors, disperse),
    shadowStops: shadowcolors?.length ? settleStops(shadowcolors, false) : undefined,
    space: checkChoice('colour space', options.gradientType ?? 'rgb', COLOR_SPACES),
    format: checkFormat(options.format ?? 'legacy'),
    colorLength: checkWhole('colour length', options.colorlength ?? 1, 1, 65_536),
    wrapper: checkTemplate('prefix and suffix', options.prefixsuffix || '$t', '$t', 'the gradient'),
    trimSpaces: options.trimspaces ?? true,
    lowercase: options.lowercase ?? false,
    switches: SWITCH_NAMES.filter((name) => options[name]),
  };
}
