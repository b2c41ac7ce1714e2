import { MOST_CHARACTERS } from '../../../src/render/layout/typesetter.ts';
import { afterRest, gather } from '../../../src/render/pace.ts';
import { MOST_FRAMES } from '../../../src/render/renderer.ts';
import { ANIMATION_TYPES } from '../../../src/text/gradient/animation.ts';
import {
  animationCode,
  animationRuns,
  type GradientOptions,
  gradient as gradientCode,
  gradientRuns,
} from '../../../src/text/gradient/index.ts';
import { FORMAT_NAMES, templateFormat } from '../../../src/text/gradient/options.ts';
import { COLOR_SPACES } from '../../../src/text/gradient/spaces.ts';
import { parseStops } from '../../../src/text/gradient/stops.ts';
import { subcommand } from '../declaration.ts';
import { choice, flag, integer, text } from '../options.ts';
import { pasteReply } from './paste.ts';
import { smallPrint } from './pictured.ts';

const options = {
  text: text({ description: 'The words to colour', required: true, maxLength: 2000 }),
  colors: text({ description: 'Hex or names, with positions if you like: #ff0000, gold 30%, blue', required: true }),
  space: choice({ description: 'How colours blend; oklab is smoother (default: rgb)', of: COLOR_SPACES }),
  format: choice({ description: 'The code to write (default: legacy, as in &#rrggbb)', of: FORMAT_NAMES }),
  bold: flag({ description: 'Bold' }),
  animation: choice({ description: 'Make it move, and write YAML for the TAB plugin', of: ANIMATION_TYPES }),
  italic: flag({ description: 'Italic' }),
  underline: flag({ description: 'Underlined' }),
  strikethrough: flag({ description: 'Struck through' }),
  obfuscate: flag({ description: 'Scrambled' }),
  shadow: text({ description: 'Colours for the shadow, written like colors (minimessage and json only)' }),
  letters: integer({ description: 'Letters to each colour; more makes shorter code (default: 1)', min: 1, max: 2000 }),
  trim: flag({ description: 'Write no colour for spaces (default: true)' }),
  lowercase: flag({ description: 'Write hex digits in lower case' }),
  template: text({ description: 'Your own format: $1 to $6 are hex digits, $f style codes, $c the letters' }),
  wrap: text({ description: 'Text around the code, which is $t: /nick $t' }),
  name: text({ description: "The animation's name (default: logo)" }),
  speed: integer({ description: 'Milliseconds to a frame of the animation (default: 50)', min: 20, max: 60_000 }),
  stretch: integer({
    description: 'Makes the animated gradient this many times as long as the text (default: 1)',
    min: 1,
    max: 20,
  }),
};

/** What the chosen format has no way to do. */
function unheeded(look: GradientOptions, code: string): string[] {
  const { text = '', format, shadowcolors, gradientType = 'rgb', colorlength = 1 } = look;
  const notes: string[] = [];
  const isLegacy = format !== 'minimessage' && format !== 'json';
  const stray = text.match(/&[0-9a-fk-or]/gi)?.find((pair) => code.includes(pair));
  if (isLegacy && stray)
    notes.push(`A plugin may read the ${stray} in your text as a code. MiniMessage keeps it as text.`);
  if (isLegacy && shadowcolors) notes.push('Only the minimessage and json formats have shadows.');
  if (format === 'minimessage' && (gradientType !== 'rgb' || colorlength > 1)) {
    notes.push('MiniMessage blends by itself, in rgb and letter by letter.');
  }
  return notes;
}

export const gradient = subcommand({
  description: 'Make a colour gradient, and get the code to paste',
  options,
  async run(values, { renderer, maxBytes }) {
    const { text, bold, italic, underline, strikethrough, obfuscate, lowercase, name, speed } = values;
    const look: GradientOptions = {
      ...{ text, bold, italic, underline, strikethrough, obfuscate, lowercase },
      colors: parseStops(values.colors),
      shadowcolors: values.shadow === undefined ? undefined : parseStops(values.shadow),
      gradientType: values.space,
      format: values.template === undefined ? values.format : templateFormat(values.template),
      colorlength: values.letters,
      trimspaces: values.trim,
      prefixsuffix: values.wrap,
    };
    const motion = values.animation && {
      type: ANIMATION_TYPES.indexOf(values.animation) + 1,
      name,
      speed,
      length: values.stretch,
    };

    const code = motion
      ? (await gather(animationCode(look, motion))).join('')
      : await afterRest(() => gradientCode(look));
    const most = Math.min(MOST_FRAMES, Math.floor(MOST_CHARACTERS / text.length));
    const { frames, delayMs } = motion
      ? animationRuns(look, motion, most)
      : { frames: [await afterRest(() => gradientRuns(look))] };
    const picture = await renderer.drawFrames(await gather(frames), { delayMs, maxBytes, animate: true });
    const notes = [smallPrint([...unheeded(look, code), ...picture.notes])];
    const { content, files } = pasteReply({ code, fileName: motion ? 'animations.yml' : 'gradient.txt', notes });
    return { content, files: [{ name: `gradient.${picture.type}`, bytes: picture.bytes, alt: text }, ...files] };
  },
});
