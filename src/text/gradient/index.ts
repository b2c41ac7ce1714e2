import type { Run } from '../run.ts';
import { stillColoring } from './coloring.ts';
import { type GradientOptions, settle } from './options.ts';
import { codeWriter, writeRuns } from './writers.ts';

export { type AnimationOptions, animate, animationCode, animationRuns } from './animation.ts';
export type { GradientOptions };

/** The code of a gradient, to paste into a plugin. */
export function gradient(options: GradientOptions = {}): string {
  const settings = settle(options);
  return codeWriter(settings)(stillColoring(settings));
}

/** What that code shows in the game, less the prefix and suffix. */
export function gradientRuns(options: GradientOptions): Run[] {
  const settings = settle(options);
  return writeRuns(stillColoring(settings), settings);
}
