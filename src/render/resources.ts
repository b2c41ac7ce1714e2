import { LIBRARY_ATLAS, type Sprite } from '../text/run.ts';
import { Fonts } from './fonts/fonts.ts';
import { Icons } from './items/icons.ts';
import { Cache } from './packs/cache.ts';
import { type Language, loadLanguage } from './packs/language.ts';
import { loadSprite } from './packs/sprites.ts';
import { MEGABYTE, type PackStack } from './packs/stack.ts';
import type { Raster } from './raster.ts';
import { fallbackSkin } from './skins/fallback.ts';
import type { Skin } from './skins/skin.ts';

/** Gives the picture for `<img:name>`. */
export type Pictures = (name: string) => Promise<Raster | undefined>;

/** All that a stack of packs offers to text and items. Each part is read on first need. */
export class Resources {
  readonly stack: PackStack;
  readonly fonts: Fonts;
  readonly icons: Icons;
  readonly #sprites = new Cache<Raster>(8 * MEGABYTE, ({ data }) => data.length);
  readonly #pictures: Pictures | undefined;
  #language: Promise<Language> | undefined;
  #standIn: Promise<Skin> | undefined;

  constructor(stack: PackStack, pictures?: Pictures) {
    this.#pictures = pictures;
    this.stack = stack;
    this.fonts = new Fonts(stack);
    this.icons = new Icons(stack);
  }

  language(): Promise<Language> {
    this.#language ??= loadLanguage(this.stack);
    return this.#language;
  }

  /** The player that scenes show, and whose face serves for a head that cannot be had. */
  standIn(): Promise<Skin> {
    this.#standIn ??= fallbackSkin();
    return this.#standIn;
  }

  async sprite(sprite: Sprite): Promise<Raster | undefined> {
    if (sprite.atlas === LIBRARY_ATLAS) return this.#pictures?.(sprite.sprite);
    return this.#sprites.get(`${sprite.atlas} ${sprite.sprite}`, () => loadSprite(this.stack, sprite));
  }
}
