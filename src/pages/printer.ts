import { LRUCache } from 'lru-cache';
import type { Skins } from '../minecraft/skins/index.ts';
import { blockText } from '../render/drawing/block-text.ts';
import type { Studio } from '../studio/studio.ts';
import { describe, type Log, Trouble } from '../system/log.ts';
import type { Values } from '../template/values.ts';
import type { Run } from '../text/run.ts';
import { splitLines } from '../text/runs.ts';
import type { Image } from './image.ts';
import type { Page } from './page.ts';

type Sheet = Page['sheets'][number];
type Art = { lines: Run[][]; width: number };

/** As wide as a block. */
const GAP: readonly Run[] = [{ text: ' ' }, { text: ' ', bold: true }];

export const imagesIn = (sheet: Sheet): Image[] => sheet.filter((part) => typeof part === 'object');

/** A sheet's lines without its images. */
export function wordsOf(sheet: Sheet, values: Values): Run[][] {
  return sheet
    .flatMap((part) => (typeof part === 'object' ? part.beside : part))
    .flatMap((template) => splitLines(template(values)));
}

/** Fills sheets in for a reader, with their images as block art. */
export class Printer {
  readonly #skins: Pick<Skins, 'face'>;
  readonly #studio: Pick<Studio, 'library' | 'blocks'>;
  readonly #trouble: Trouble;
  /** Decoding a picture takes another process. */
  readonly #decoded = new LRUCache<string, Art>({ max: 64 });

  constructor(skins: Pick<Skins, 'face'>, studio: Pick<Studio, 'library' | 'blocks'>, log: Log) {
    this.#skins = skins;
    this.#studio = studio;
    this.#trouble = new Trouble(log);
  }

  async linesOf(sheet: Sheet, values: Values): Promise<Run[][]> {
    const parts = sheet.map(async (part) => {
      const words = wordsOf([part], values);
      if (typeof part !== 'object') return words;
      const { lines, width } = await this.artOf(part, values);
      const blank = Array.from({ length: width }, () => GAP).flat();
      return Array.from({ length: Math.max(lines.length, words.length) }, (_, row) => [
        ...(lines[row] ?? blank),
        ...(words[row] ?? []),
      ]);
    });
    return (await Promise.all(parts)).flat();
  }

  /** An image that cannot be had is reported and left out, so that the words around it still arrive. */
  async artOf({ kind, name, height, width, where }: Image, values: Values): Promise<Art> {
    try {
      if (kind === 'library') return await this.#fromLibrary(name(values), { height, width });
      const face = await this.#skins.face({ type: 'head', name: name(values), hat: kind === 'helmet' });
      return blockText(face, { height, width });
    } catch (error) {
      this.#trouble.report(`${where}: ${describe(error)}`);
      return { lines: [], width: 0 };
    }
  }

  async #fromLibrary(typed: string, size: Pick<Image, 'height' | 'width'>): Promise<Art> {
    const { library } = this.#studio;
    const file = await library.find(typed);
    const key = [await library.images.changedAt(file), size.height, size.width, file].join();
    const art = this.#decoded.get(key) ?? (await this.#studio.blocks(await library.images.read(file), size));
    this.#decoded.set(key, art);
    return art;
  }
}
