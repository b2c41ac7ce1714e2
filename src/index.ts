/// <reference types="node" preserve="true" />
// The library. Importing it starts nothing, and does not load discord.js.

export { type RenderTextOptions, renderText } from './render/render-text.ts';
export { type FormatOptions, format } from './text/format.ts';
export { type AnimationOptions, animate, type GradientOptions, gradient } from './text/gradient/index.ts';
export { type Dialect, type ParseOptions, parse } from './text/parse.ts';
export type { Run } from './text/run.ts';
