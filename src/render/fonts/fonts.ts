import { LRUCache } from 'lru-cache';
import { namespaced } from '../../text/ids.ts';
import { Pace } from '../pace.ts';
import { Cache, OVERHEAD_BYTES } from '../packs/cache.ts';
import { MEGABYTE, type PackStack } from '../packs/stack.ts';
import { readFont } from './font-file.ts';
import { CODE_POINTS, type Glyph, MISSING, type Provider } from './glyph.ts';
import type { HexFile } from './unihex.ts';

export const DEFAULT_FONT = 'minecraft:default';
const BLOCK = 128;

type Glyphs = LRUCache<number, Glyph>;

/** The fonts of one stack of packs. They share their caches. */
export class Fonts {
  readonly #stack: PackStack;
  readonly #fonts = new Cache<Font>(16 * MEGABYTE, (font) => font.bytes);
  readonly #hexFiles = new Cache<HexFile>(48 * MEGABYTE, ({ text, starts }) => text.length + starts.byteLength);
  readonly #glyphs: Glyphs = new LRUCache({
    maxSize: 16 * MEGABYTE,
    sizeCalculation: ({ ink }) => OVERHEAD_BYTES + (ink?.image.data.length ?? 0),
  });
  #opened = 0;

  constructor(stack: PackStack) {
    this.#stack = stack;
  }

  /** Undefined if no pack has the font. */
  open(name: string): Promise<Font | undefined> {
    const id = namespaced(name) ?? name;
    return this.#fonts.get(id, async () => {
      const providers = await readFont(id, this.#stack, this.#hexFiles);
      return providers && new Font(providers, this.#glyphs, this.#opened++ * CODE_POINTS);
    });
  }
}

export class Font {
  readonly #providers: readonly Provider[];
  readonly #glyphs: Glyphs;
  /** Where this font's keys start in the shared cache. */
  readonly #firstKey: number;

  constructor(providers: readonly Provider[], glyphs: Glyphs, firstKey: number) {
    this.#providers = providers;
    this.#glyphs = glyphs;
    this.#firstKey = firstKey;
  }

  /** An estimate. */
  get bytes(): number {
    return this.#providers.length * 2 * OVERHEAD_BYTES;
  }

  /** Saves a promise for each character: `font.loaded(code) ?? (await font.glyph(code))`. */
  loaded(code: number): Glyph | undefined {
    return this.#glyphs.get(this.#firstKey + code);
  }

  async glyph(code: number): Promise<Glyph> {
    const glyph = this.loaded(code) ?? (await this.#find(code));
    this.#glyphs.set(this.#firstKey + code, glyph);
    return glyph;
  }

  /** What an obfuscated character may turn into: those near it in Unicode that are as wide. */
  async disguises(code: number): Promise<Glyph[]> {
    const { advance, offset } = await this.glyph(code);
    const first = code - (code % BLOCK);
    const found: Glyph[] = [];
    const pace = new Pace();
    for (let other = first; other < first + BLOCK; other++) {
      if (other !== code && /[\p{C}\p{Z}]/u.test(String.fromCodePoint(other))) continue;
      const glyph = this.loaded(other) ?? (await this.glyph(other));
      const alike = glyph.ink && glyph !== MISSING && glyph.offset === offset && glyph.advance === advance;
      if (alike || other === code) found.push(glyph);
      if (pace.due) await pace.rest();
    }
    return found;
  }

  async #find(code: number): Promise<Glyph> {
    for (const provider of this.#providers) {
      const answer = provider(code);
      const glyph = answer && (await answer);
      if (glyph) return glyph;
    }
    return MISSING;
  }
}
