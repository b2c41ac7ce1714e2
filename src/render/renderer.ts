import type { Line } from '../text/lines.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { DEFAULT_FONT } from './fonts/fonts.ts';
import { encodeGif } from './gif.ts';
import { type Faces, type Paragraph, Typesetter } from './layout/typesetter.ts';
import { MEGABYTE, PackStack } from './packs/stack.ts';
import { encodePng } from './png.ts';
import { MAX_SIDE, type Raster } from './raster.ts';
import { type Pictures, Resources } from './resources.ts';
import { compose, type Drawing, inScene, type Shot, type ShotOptions } from './shot.ts';

/** Even, so that Unifont's half pixels are whole, and large enough to stay sharp when Discord shrinks it. */
const DEFAULT_SCALE = 4;
const DISCORD_FILE_LIMIT = 10 * MEGABYTE;
export const MOST_FRAMES = 200;
/** Pixels painted for one picture, over all its frames: a few seconds' work. */
const MOST_WORK = 150_000_000;
const TICK_MS = 50;
/** Blocks are drawn no finer than this, and enlarged from there. */
const FINEST_SCALE = 16;

export type Text = readonly Run[] | readonly Line[];

export interface DrawOptions extends ShotOptions {
  /** Pixels of the picture to one of the game's: a whole number, lowered if the picture would be too large. */
  readonly scale?: number;
  /** The largest file allowed. Discord's limit unless given. */
  readonly maxBytes?: number;
  /** A GIF even if nothing moves. */
  readonly gif?: boolean;
}

export type PictureOptions = Pick<DrawOptions, 'scale' | 'maxBytes' | 'gif' | 'animate'>;

export interface Picture {
  readonly bytes: Buffer;
  readonly type: 'png' | 'gif';
  readonly width: number;
  readonly height: number;
  /** What is cut off, overflows or is missing, in words for the reader. */
  readonly notes: string[];
}

export interface RendererOptions {
  /** Folders, zips or client jars. Later ones lie over earlier ones, and all over the built-in pack. */
  readonly packs?: readonly string[];
  /** Told once about each file of a pack that cannot be used. */
  readonly warn?: (message: string) => void;
  readonly faces?: Faces;
  readonly pictures?: Pictures;
}

/** Draws text as the game does. It never uses the network. */
export class Renderer {
  readonly #options: RendererOptions;
  #resources: Resources;
  #packs: readonly string[];
  #restacking: Promise<unknown> = Promise.resolve();

  private constructor(resources: Resources, options: RendererOptions) {
    this.#resources = resources;
    this.#options = options;
    this.#packs = options.packs ?? [];
  }

  /** It is another list each time that the packs have been read anew. */
  get packs(): readonly string[] {
    return this.#packs;
  }

  static async open(options: RendererOptions = {}): Promise<Renderer> {
    return new Renderer(await openResources(options), options);
  }

  /** Replaces the packs. The old ones serve until the new are ready, and stay if those are refused. */
  usePacks(packs: readonly string[]): Promise<void> {
    const done = this.#restacking.then(async () => {
      this.#resources = await openResources({ ...this.#options, packs });
      this.#packs = [...packs];
    });
    this.#restacking = done.catch(() => undefined);
    return done;
  }

  /** A PNG, or a GIF if `animate` is set and the text is obfuscated. */
  draw(text: Text, options: DrawOptions = {}): Promise<Picture> {
    return this.drawFrames([text], options);
  }

  /** A looping GIF with a frame for each text. One text gives what `draw` does. */
  async drawFrames(frames: readonly Text[], options: DrawOptions & { delayMs?: number } = {}): Promise<Picture> {
    if (frames.length === 0) throw new Refusal('An animation needs at least one frame.');
    const count = Math.min(frames.length, MOST_FRAMES);
    const stride = frames.length / count;
    const kept = Array.from({ length: count }, (_, index) => frames[Math.floor(index * stride)] ?? []);
    const { shot, notes } = await this.#compose(
      kept.map((text) => inScene(asLines(text), options)),
      options,
    );
    if (stride > 1) notes.push(`The animation has ${frames.length} frames. ${count} are shown, evenly spaced.`);
    return encode(shot, notes, options, (options.delayMs ?? TICK_MS) * stride);
  }

  /** A picture of something that is more than a text in a scene, such as an item or a menu. */
  async picture(drawing: Drawing, options: PictureOptions = {}): Promise<Picture> {
    const { shot, notes } = await this.#compose([drawing], options);
    return encode(shot, notes, options, TICK_MS);
  }

  /** The pixels of a still picture, to draw further with. */
  async raster(text: Text, options: Omit<DrawOptions, 'animate' | 'gif' | 'maxBytes'> = {}): Promise<Raster> {
    const { shot } = await this.#compose([inScene(asLines(text), options)], options);
    return shot.paint(0, largestScale(shot, options));
  }

  /** Text with each letter's width, for whoever must know where it wraps. */
  typeset(text: Text): Promise<Paragraph[]> {
    return new Typesetter(this.#resources, this.#options.faces).typeset(asLines(text));
  }

  async #compose(drawings: readonly Drawing[], options: DrawOptions): Promise<{ shot: Shot; notes: string[] }> {
    for (const name of ['scale', 'width'] as const) {
      const value = options[name] ?? 1;
      if (!Number.isInteger(value) || value < 1) {
        throw new Refusal(`The ${name} must be a whole number from 1 up, not ${value}.`);
      }
    }
    const typesetter = new Typesetter(this.#resources, this.#options.faces);
    const shot = await compose(drawings, typesetter, options, Math.min(options.scale ?? DEFAULT_SCALE, FINEST_SCALE));
    return { shot, notes: [...typesetter.notes] };
  }
}

/** Reads the default font at once, so that its faults are told at the start and the first preview is quick. */
async function openResources({ packs = [], warn = () => {}, pictures }: RendererOptions): Promise<Resources> {
  const resources = new Resources(await PackStack.open(packs, warn), pictures);
  await (await resources.fonts.open(DEFAULT_FONT))?.glyph('a'.charCodeAt(0));
  return resources;
}

function asLines(text: Text): readonly Line[] {
  const [first] = text;
  return first && 'runs' in first ? (text as readonly Line[]) : [{ runs: text as readonly Run[] }];
}

function largestScale({ view: { width, height }, work }: Shot, { scale = DEFAULT_SCALE }: DrawOptions): number {
  const bySide = Math.floor(MAX_SIDE / Math.max(width, height));
  if (bySide < 1) {
    throw new Refusal(
      `Even at scale 1 the picture would be ${width} by ${height} pixels, and the limit is ${MAX_SIDE} by ${MAX_SIDE}. ` +
        `${width > MAX_SIDE ? 'Break the text into lines' : 'Preview the text in parts'}.`,
    );
  }
  if (work > MOST_WORK) throw new Refusal('Even at scale 1 that is too much to draw. Use less text or fewer frames.');
  return Math.min(scale, bySide, Math.floor(Math.sqrt(MOST_WORK / work)));
}

async function encode(shot: Shot, notes: string[], options: PictureOptions, delayMs: number): Promise<Picture> {
  const { maxBytes = DISCORD_FILE_LIMIT } = options;
  const type = shot.frames > 1 || options.gif ? 'gif' : 'png';
  for (let scale = largestScale(shot, options); scale > 0; ) {
    const bytes = await (type === 'gif' ? encodeGif(film(shot, scale), delayMs) : still(shot, scale));
    if (bytes.length <= maxBytes) {
      if (scale < (options.scale ?? 0)) {
        notes.push(`The scale is lowered to ${scale}, so that the picture is not too large.`);
      }
      return { bytes, type, width: shot.view.width * scale, height: shot.view.height * scale, notes };
    }
    // A file grows no faster than its area, so the scales in between would be too large as well.
    scale = Math.min(scale - 1, Math.ceil(scale * Math.sqrt(maxBytes / bytes.length)));
  }
  throw new Refusal(
    `Even at scale 1 the picture is over the limit of ${maxBytes.toLocaleString('en')} bytes. Shorten the text.`,
  );
}

async function still(shot: Shot, scale: number): Promise<Buffer> {
  const times = shot.isBlocky ? scale : 1;
  return encodePng(await shot.paint(0, scale / times), times);
}

async function* film(shot: Shot, scale: number): AsyncGenerator<Raster> {
  for (let frame = 0; frame < shot.frames; frame++) yield await shot.paint(frame, scale);
}
