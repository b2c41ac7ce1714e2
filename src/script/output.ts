import type { FileType, Surface } from '../render/drawing/surface.ts';
import { encodeGif } from '../render/gif.ts';
import type { Raster } from '../render/raster.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';
import { LIMITS } from './limits.ts';

export interface NamedFile {
  readonly name: string;
  readonly bytes: Buffer;
}

export interface ResultFile extends NamedFile {
  /** Written by `save`, so its name is meant for the library. */
  readonly isSaved?: boolean;
}

/** What a script made. Acting on it is left to whoever ran the script. */
export interface Outcome {
  /** At least one, in the order they were made. */
  readonly files: readonly ResultFile[];
  /** The last of them, for where there is room for only one. */
  readonly last: ResultFile;
  /** The words that went with its uploads. */
  readonly messages: readonly string[];
  /** For its author, about what looks like a slip. */
  readonly notes: readonly string[];
  readonly emojis: readonly NamedFile[];
}

export const DEFAULT_DELAY_MS = 100;

const TYPES = new Map<string, FileType>([
  ['png', 'png'],
  ['jpg', 'jpeg'],
  ['jpeg', 'jpeg'],
  ['webp', 'webp'],
  ['gif', 'gif'],
]);

export function fileType(ending = 'png'): FileType {
  const type = TYPES.get(ending.toLowerCase().replace(/^\./, ''));
  if (type) return type;
  throw new Refusal(`"${shorten(ending, 20)}" is not a type that Herald writes. Use png, jpg, webp or gif.`);
}

/** Gathers a script's files and frames. */
export class Output {
  readonly messages: string[] = [];
  readonly notes: string[] = [];
  readonly emojis: NamedFile[] = [];
  frameDelayMs = DEFAULT_DELAY_MS;
  readonly #files = new Map<string, ResultFile>();
  readonly #frames: Raster[] = [];
  #framesWritten = 0;

  get count(): number {
    return this.#files.size;
  }

  saved(name: string): Buffer | undefined {
    return (this.#files.get(name.toLowerCase()) ?? this.#files.get(`${name.toLowerCase()}.png`))?.bytes;
  }

  addFrame(image: Surface): void {
    const [{ width, height } = image] = this.#frames;
    if (image.width !== width || image.height !== height) {
      throw new Refusal(
        `This frame is ${image.width} by ${image.height} pixels, but the first is ${width} by ${height}.`,
      );
    }
    if (this.#frames.length === LIMITS.frames) throw new Refusal(`That is over the limit of ${LIMITS.frames} frames.`);
    this.#frames.push(image.part().raster);
  }

  /** Once there are frames, a GIF is the animation. */
  encode(image: Surface, type: FileType): Promise<Buffer> {
    return type === 'gif' && this.#frames.length > 0 ? this.#animation() : image.encode(type);
  }

  /** A file of the same name is replaced. */
  async add(image: Surface, type: FileType, file: Omit<ResultFile, 'bytes'>): Promise<void> {
    this.#files.delete(file.name.toLowerCase());
    if (this.count === LIMITS.files) throw new Refusal(`That is over the limit of ${LIMITS.files} saved files.`);
    this.#files.set(file.name.toLowerCase(), { ...file, bytes: await this.encode(image, type) });
    if (type === 'gif') this.#framesWritten = this.#frames.length;
  }

  /** The image is the result of a script that has no other. */
  async finish(image: Surface | undefined): Promise<Outcome> {
    const files = [...this.#files.values()];
    if (this.#frames.length > this.#framesWritten)
      files.push({ name: 'animation.gif', bytes: await this.#animation() });
    if (files.length === 0 && image) files.push({ name: 'image.png', bytes: await image.encode('png') });
    const last = files.at(-1);
    if (!last) throw new Refusal('The script made no image. Start with: create an image with width 64 and height 64');
    return { files, last, messages: this.messages, notes: this.notes, emojis: this.emojis };
  }

  #animation(): Promise<Buffer> {
    return encodeGif(this.#frames, this.frameDelayMs);
  }
}
