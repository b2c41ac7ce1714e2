/// <reference types="node" preserve="true" />
// The library. Importing it starts nothing, and does not load discord.js. What is here is kept for ever, so the
// functions are declared without the options that only the bot has a use for.

import { type RenderTextOptions, renderText as renderAny } from './render/render-text.ts';
import type { Dialect } from './text/dialect.ts';
import { format as formatAny } from './text/format.ts';
import type * as Inner from './text/options.ts';
import { parse as parseAny } from './text/parse.ts';
import type { Run } from './text/run.ts';

export { type AnimationOptions, animate, type GradientOptions, gradient } from './text/gradient/index.ts';
export type { Dialect, RenderTextOptions, Run };

export type ParseOptions = Pick<Inner.ParseOptions, 'base' | 'player' | 'itemData'>;
export type FormatOptions = Pick<Inner.FormatOptions, 'base' | 'version' | 'palette'>;

/** Reads formatted text. What is not markup stays text; only broken JSON and input past a limit are refused. */
export const parse: (input: string, dialect?: Dialect, options?: ParseOptions) => Run[] = parseAny;

/** Writes runs in a dialect, leaving out what it cannot express. */
export const format: (runs: readonly Run[], dialect: Dialect, options?: FormatOptions) => string = formatAny;

/** A PNG of the text as the game shows it, in chat unless another scene is named. Uses no network. */
export const renderText: (runs: readonly Run[], options?: RenderTextOptions) => Promise<Buffer> = renderAny;
