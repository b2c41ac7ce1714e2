import { toRgb } from '../colors.ts';
import { DECORATION_CODES } from '../dialects/legacy.ts';
import { escapeMiniMessage } from '../dialects/minimessage/write.ts';
import type { Run, Style } from '../run.ts';
import { mergeRuns } from '../runs.ts';
import { DECORATION_NAMES } from '../tags/look-tags.ts';
import { gradientPaint } from '../tags/paint.ts';
import type { Coloring, Segment } from './coloring.ts';
import { type Settings, SWITCHES, type Switch } from './options.ts';
import { areEven, neighbours } from './stops.ts';

/** A kind of format: the code it writes, and what that code shows in the game. */
interface Writer {
  /** In two steps, so that the frames of an animation share what can be prepared. */
  code(settings: Settings): (coloring: Coloring) => string;
  runs(coloring: Coloring, settings: Settings): Run[];
  /** Wraps the text in a decoration when the format has no template of its own for it. */
  wrapper?(name: Switch): string;
}

const decorationsOf = ({ switches }: Settings): Style =>
  Object.fromEntries(switches.map((name) => [SWITCHES[name], true]));

const runOf = ({ text, color, shadow }: Segment, style: Style): Run => ({
  text,
  ...style,
  ...(color && { color: color.toLowerCase() }),
  ...(shadow && { shadow: `${shadow.toLowerCase()}ff` }),
});

const template: Writer = {
  code({ text, format, switches, lowercase }) {
    const codes = format.char ? switches.map((name) => format.char + DECORATION_CODES[SWITCHES[name]]).join('') : '';
    const fill = (part: string, hex: string): string => {
      const filled = part.replace(/\$([1-6f])/g, (_, slot: string) =>
        slot === 'f' ? codes : hex.charAt(Number(slot)),
      );
      return lowercase ? filled.toLowerCase() : filled;
    };
    const partsByColor = new Map<string, string[]>();
    const write = ({ text: words, color }: Segment): string => {
      if (color === undefined) return words;
      const parts = partsByColor.get(color) ?? format.color.split('$c').map((part) => fill(part, color));
      partsByColor.set(color, parts);
      return parts.join(words);
    };
    return ({ segments, solid }) => (solid ? write({ text, color: solid }) : segments.map(write).join(''));
  },
  runs({ segments }, settings) {
    // A blank with no code of its own goes on in the style before it.
    let color: string | undefined;
    const style = decorationsOf(settings);
    return segments.map((segment) => {
      color = segment.color ?? color;
      return runOf({ text: segment.text, color }, color ? style : {});
    });
  },
};

const json: Writer = {
  code:
    (settings) =>
    ({ segments, solid }) => {
      const style = decorationsOf(settings);
      const fractions = (hex: string): number[] => [
        ...toRgb(hex).map((byte) => Math.round((byte / 255) * 100) / 100),
        1,
      ];
      const extra = segments.map(({ text, color, shadow }) =>
        color ? { text, color: solid ?? color, ...style, shadow_color: shadow && fractions(shadow) } : { text },
      );
      // The game refuses an empty "extra".
      return JSON.stringify(extra.length === 0 ? { text: '' } : { text: '', extra });
    },
  runs: ({ segments }, settings) =>
    segments.map((segment) => (segment.color ? runOf(segment, decorationsOf(settings)) : { text: segment.text })),
};

/** What goes in each `<gradient>`. Its stops are always evenly spaced, so uneven ones need a tag for each pair. */
function tagged({ segments, stops, solid }: Coloring, settings: Settings): { colors: string[]; letters: Segment[] }[] {
  const letters: Segment[] = [];
  for (const { text, shadow } of segments) for (const letter of text) letters.push({ text: letter, shadow });
  const cut = (pos: number): number => Math.round((pos / 100) * letters.length);
  const tags =
    solid || areEven(settings.stops)
      ? [{ colors: solid ? [solid] : stops.map(({ hex }) => hex), letters }]
      : neighbours(stops).map(([from, to]) => ({
          colors: [from.hex, to.hex],
          letters: letters.slice(cut(from.pos), cut(to.pos)),
        }));
  return tags.filter((tag) => tag.letters.length > 0);
}

function withShadows(letters: readonly Segment[]): string {
  if (letters[0]?.shadow === undefined) return escapeMiniMessage(letters.map(({ text }) => text).join(''));
  return mergeRuns(letters)
    .map(({ text, shadow }) =>
      shadow ? `<shadow:${shadow}:1>${escapeMiniMessage(text)}</shadow>` : escapeMiniMessage(text),
    )
    .join('');
}

const miniMessage: Writer = {
  code: (settings) => (coloring) =>
    tagged(coloring, settings)
      .map(({ colors, letters }) => {
        const name = colors.length === 1 ? 'color' : 'gradient';
        return `<${name}:${colors.join(':')}>${withShadows(letters)}</${name}>`;
      })
      .join(''),
  runs: (coloring, settings) =>
    tagged(coloring, settings).flatMap(({ colors, letters }) => {
      const paint = gradientPaint(colors);
      const style = decorationsOf(settings);
      return letters.map((letter, index) => runOf({ ...letter, color: paint(index, letters.length) }, style));
    }),
  wrapper(name) {
    const [tag] = DECORATION_NAMES[SWITCHES[name]];
    return `<${tag}>$t</${tag}>`;
  },
};

const writerOf = ({ format }: Settings): Writer =>
  format.color === 'MiniMessage' ? miniMessage : format.color === 'JSON' ? json : template;

export function codeWriter(settings: Settings): (coloring: Coloring) => string {
  const writer = writerOf(settings);
  const write = writer.code(settings);
  const decorations = settings.switches.map((name) => settings.format[name] || (writer.wrapper?.(name) ?? '$t'));
  const wrappers = [...decorations, settings.wrapper];
  return (coloring) => wrappers.reduce((inside, wrapper) => wrapper.split('$t').join(inside), write(coloring));
}

export const writeRuns = (coloring: Coloring, settings: Settings): Run[] =>
  mergeRuns(writerOf(settings).runs(coloring, settings));
