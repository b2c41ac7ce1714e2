import { Refusal } from '../refusal.ts';
import type { Run } from '../run.ts';
import { type Coloring, movingColoring, stillColoring } from './coloring.ts';
import { checkTemplate, checkWhole, type GradientOptions, type Settings, settle } from './options.ts';
import { codeWriter, writeRuns } from './writers.ts';

export interface AnimationOptions {
  /** The animation's name in the TAB plugin's animations.yml. */
  readonly name?: string;
  /** 1 moves left to right, 2 right to left, 3 back and forth; 4 takes the whole text through the colours. */
  readonly type?: number;
  /** Milliseconds to a frame. */
  readonly speed?: number;
  /** How many times as long as the text the gradient is. */
  readonly length?: number;
  /** With `%name%`, `%speed%` and `%output:{…}%`, which is written for each frame with the frame as `$t`. */
  readonly outputFormat?: string;
}

/** In the order of their numbers, from 1. */
export const ANIMATION_TYPES = ['left-to-right', 'right-to-left', 'bounce', 'cycle'] as const;

const TAB_YAML = '%name%:\n  change-interval: %speed%\n  texts:\n%output:{  - "$t"}%';
const MOST_CHARACTERS = 200_000;
const LONGEST_CODE = 4 * 1024 * 1024;
const ADVICE = 'Shorten the text, or give each colour more letters.';

interface Plan {
  readonly settings: Settings;
  readonly speed: number;
  readonly count: number;
  readonly frameAt: (frame: number) => Coloring;
  /** The frames' numbers as they are played. */
  readonly order: readonly number[];
}

function plan(options: GradientOptions, { type = 1, speed = 50, length = 1 }: AnimationOptions): Plan {
  const settings = settle(options);
  const kind = ANIMATION_TYPES[checkWhole('animation type', type, 1, ANIMATION_TYPES.length) - 1];
  const still = stillColoring(settings);
  const steps = Math.max(1, still.segments.length * checkWhole('animation length', length, 1, 1000));
  const count = kind === 'bounce' ? steps : Math.max(1, 2 * steps - 2);
  if (count * settings.text.length > MOST_CHARACTERS) {
    throw new Refusal(`${count} frames of this text pass the limit of 200,000 characters in an animation. ${ADVICE}`);
  }
  const forwards = Array.from({ length: count }, (_, frame) => frame);
  const backwards = forwards.toReversed();
  return {
    settings,
    speed: checkWhole('speed', speed, 1, 3_600_000),
    count,
    frameAt: movingColoring(settings, still, steps, kind === 'cycle'),
    order: kind === 'left-to-right' ? backwards : kind === 'bounce' ? [...backwards, ...forwards] : forwards,
  };
}

/** Fills in `$t`, escaped for the YAML quotes around it. A template's own `\u00A7` is meant as a YAML escape. */
function fillLine(line: string, frame: string): string {
  return line.replace(/"\$t"|'\$t'|\$t/g, (slot) => {
    if (slot.startsWith('"')) return JSON.stringify(frame).replace(/\\(\\u00a7)/gi, '$1');
    return slot.startsWith("'") ? `'${frame.replaceAll("'", "''")}'` : frame;
  });
}

/** The YAML to paste. It comes a frame at a time, so that a caller can rest between them. */
export function* animationCode(options: GradientOptions, animation: AnimationOptions): Generator<string> {
  const { name = 'logo', outputFormat = TAB_YAML } = animation;
  if (!/^[\p{L}\p{N}_][\p{L}\p{N}_. -]{0,99}$/u.test(name)) {
    throw new Refusal("An animation's name is 1 to 100 letters, digits, spaces, dots, hyphens and underscores.");
  }
  checkTemplate('output format', outputFormat, '%output:{', 'the frames');
  const { settings, speed, frameAt, order } = plan(options, animation);
  const write = codeWriter(settings);
  let length = 0;
  for (const [index, part] of outputFormat.split(/%output:\{(.*?)\}%/s).entries()) {
    if (index % 2 === 0) {
      yield part.replaceAll('%name%', name).replaceAll('%speed%', String(speed));
      continue;
    }
    for (const [place, frame] of order.entries()) {
      const line = fillLine(part, write(frameAt(frame)));
      length += line.length;
      if (length > LONGEST_CODE) throw new Refusal(`The animation's code passes the limit of 4 MiB. ${ADVICE}`);
      yield place === 0 ? line : `\n${line}`;
    }
  }
}

/** An animated gradient: `output` is the YAML to paste, and `frames` each frame's code in the order it was made. */
export function animate(
  options: GradientOptions = {},
  animation: AnimationOptions = {},
): { output: string; frames: string[] } {
  const output = [...animationCode(options, animation)].join('');
  const { settings, count, frameAt } = plan(options, animation);
  const write = codeWriter(settings);
  return { output, frames: Array.from({ length: count }, (_, frame) => write(frameAt(frame))) };
}

/** What an animation shows, in playing order. Past `most` frames some are skipped, and the rest last longer. */
export function animationRuns(
  options: GradientOptions,
  animation: AnimationOptions,
  most: number,
): { frames: Iterable<Run[]>; delayMs: number } {
  const { settings, speed, frameAt, order } = plan(options, animation);
  const stride = Math.ceil(order.length / most);
  function* frames(): Generator<Run[]> {
    for (const [place, frame] of order.entries()) if (place % stride === 0) yield writeRuns(frameAt(frame), settings);
  }
  return { frames: frames(), delayMs: speed * stride };
}
