import type { ZodType } from 'zod';
import { shipped } from '../../system/package.ts';
import { namespaced } from '../../text/ids.ts';
import { Refusal } from '../../text/refusal.ts';
import { decodeSaved } from '../../text/saved.ts';
import { loadCanvas } from '../canvas.ts';
import { decodeImage } from '../decode.ts';
import type { Raster } from '../raster.ts';
import { Cache } from './cache.ts';
import { openPack, type Pack } from './pack.ts';

export const MEGABYTE = 1024 * 1024;
export const LARGEST_FILE = 32 * MEGABYTE;
const LARGEST_JSON = 4 * MEGABYTE;

const BUILT_IN = shipped('assets', 'pack');

/** Where a resource lies below `assets/`, or undefined for an id that is malformed or leads out of the pack. */
function fileOf(id: string, folder: string): string | undefined {
  const file = namespaced(id)?.replace(':', `/${folder}`);
  return file?.split('/').includes('..') ? undefined : file;
}

/** Resource packs, one over another. A file that cannot be used is warned about once, and the one below it serves. */
export class PackStack {
  /** The top one first. */
  readonly #packs: readonly Pack[];
  readonly #warn: (message: string) => void;
  readonly #warned = new Set<string>();
  readonly #textures = new Cache<Raster>(80 * MEGABYTE, ({ data }) => data.length);

  private constructor(packs: readonly Pack[], warn: (message: string) => void) {
    this.#packs = packs;
    this.#warn = warn;
  }

  /** Later packs lie over earlier ones, and all over the built-in one. */
  static async open(paths: readonly string[], warn: (message: string) => void): Promise<PackStack> {
    const packs: Pack[] = [];
    for (const path of [BUILT_IN, ...paths]) packs.unshift(await openPack(path));
    // Loading the canvas can hold up the event loop for 50 ms, which is better done now than in a preview.
    if (packs.some(({ hasTrueType }) => hasTrueType)) await loadCanvas();
    return new PackStack(packs, warn);
  }

  get namespaces(): string[] {
    return [...new Set(this.#packs.flatMap(({ namespaces }) => namespaces))];
  }

  warn(message: string): void {
    if (!this.#warned.has(message)) this.#warn(message);
    this.#warned.add(message);
  }

  /** The topmost copy of a file that `decode` accepts. Unless it `mayBeAbsent`, a file that no pack has is warned about. */
  async load<T>(
    id: string,
    folder: string,
    decode: (bytes: Buffer) => T | Promise<T>,
    mayBeAbsent = false,
  ): Promise<T | undefined> {
    let isAbsent = true;
    for await (const value of this.#copies(id, folder, LARGEST_FILE, decode)) {
      if (value !== undefined) return value;
      isAbsent = false;
    }
    if (isAbsent && !mayBeAbsent) this.warn(`No pack has ${id}, which a font needs.`);
    return undefined;
  }

  /** Every pack's copy of a JSON file, the top one first: the game merges fonts and languages. */
  async loadAll<T>(id: string, folder: string, shape: ZodType<T>): Promise<T[]> {
    const decode = async (bytes: Buffer): Promise<T> => shape.parse(await parseJson(bytes));
    const values: T[] = [];
    for await (const value of this.#copies(`${id}.json`, folder, LARGEST_JSON, decode))
      if (value !== undefined) values.push(value);
    return values;
  }

  /** `id` includes the file's ending: `minecraft:block/stone.png`. */
  texture(id: string, { mayBeAbsent = false } = {}): Promise<Raster | undefined> {
    return this.#textures.get(namespaced(id) ?? id, () => this.load(id, 'textures/', decodeImage, mayBeAbsent));
  }

  /** A copy that cannot be used comes as undefined. */
  async *#copies<T>(
    id: string,
    folder: string,
    maxBytes: number,
    decode: (bytes: Buffer) => T | Promise<T>,
  ): AsyncGenerator<T | undefined> {
    const file = fileOf(id, folder);
    if (!file) return;
    for (const pack of this.#packs) {
      try {
        const bytes = await pack.read(file, maxBytes);
        if (bytes) yield await decode(bytes);
      } catch (error) {
        const reason = error instanceof Refusal ? error.message : 'It is damaged, or not what the game expects there.';
        this.warn(`Left out assets/${file} of ${pack.path}. ${reason}`);
        yield undefined;
      }
    }
  }
}

async function parseJson(bytes: Buffer): Promise<unknown> {
  try {
    return JSON.parse(await decodeSaved(bytes));
  } catch (cause) {
    throw new Refusal(`It is not valid JSON: ${cause instanceof Error ? cause.message : cause}.`);
  }
}
