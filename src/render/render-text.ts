import { type DrawOptions, Renderer, type Text } from './renderer.ts';

export interface RenderTextOptions extends Omit<DrawOptions, 'animate' | 'gif'> {
  /** Resource packs over the built-in one. They are read anew on each call. */
  readonly packs?: readonly string[];
}

/** The built-in pack never changes, so all callers share one reading of it. */
let builtIn: Promise<Renderer> | undefined;

/** A PNG of the text as the game shows it, in chat unless another scene is named. Uses no network. */
export async function renderText(runs: Text, options: RenderTextOptions = {}): Promise<Buffer> {
  builtIn ??= Renderer.open();
  const renderer = await (options.packs?.length ? Renderer.open({ packs: options.packs }) : builtIn);
  return (await renderer.draw(runs, { ...options, animate: false, gif: false })).bytes;
}
