import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { Banner } from '../render/banner/banner.ts';
import type { BlockSize, BlockText } from '../render/drawing/block-text.ts';
import type { FileType } from '../render/drawing/surface.ts';
import type { Raster } from '../render/raster.ts';
import { checkFileName } from '../script/file-name.ts';
import { checkSource } from '../script/limits.ts';
import type { Outcome } from '../script/output.ts';
import type { Inputs } from '../script/run.ts';
import type { WritableDialect } from '../text/dialect.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { type DownloadRules, download } from './downloads.ts';
import { Library } from './library.ts';
import { aligned, type Lookups } from './line.ts';
import { type Kept, LARGEST_FILE, withoutEnding } from './shelf.ts';
import { Workshop } from './workshop.ts';

const IDLE_MS = 300_000;
const EMOJI = { side: 128, bytes: 256 * 1024 };
const FONT_ENDINGS = new Map([
  ['\0\x01\0\0', 'ttf'],
  ['true', 'ttf'],
  ['OTTO', 'otf'],
  ['wOFF', 'woff'],
  ['wOF2', 'woff2'],
]);

interface Setup extends Pick<Lookups, 'face' | 'title'> {
  readonly dataDir: string;
  readonly packs: () => readonly string[];
  readonly downloads: DownloadRules;
}

export interface RunOptions extends Inputs {
  /** The title of `player`, for a caller who knows it better than a look-up by name would. */
  readonly title?: readonly Run[];
  /** Runs it in the relay's own process, where it never waits behind a member's script. */
  readonly forRelay?: boolean;
}

/** Makes pictures from what people send. All decoding and drawing happens outside the bot's process. */
export class Studio {
  readonly library: Library;
  readonly #lookups: Lookups;
  readonly #members: Workshop;
  readonly #relay: Workshop;
  readonly #inline = new LRUCache<string, Promise<Raster | undefined>>({ max: 128 });
  readonly #kept = new LRUCache<string, Buffer>({
    maxSize: 32 * 1024 * 1024,
    sizeCalculation: ({ length }) => length + 256,
  });

  constructor({ dataDir, packs, downloads, face, title }: Setup) {
    const library = new Library(dataDir);
    this.library = library;
    this.#lookups = {
      face,
      title,
      file: (name) => library.file(name),
      fonts: (name) => library.fonts(name),
      download: (url) => download(url, downloads),
    };
    this.#members = new Workshop({ packs, idleMs: IDLE_MS });
    this.#relay = new Workshop({ packs });
  }

  async run(source: string, { title, forRelay, ...inputs }: RunOptions = {}): Promise<Outcome> {
    checkSource(source);
    const titleOf: Lookups['title'] = async (player) =>
      title && player === inputs.player ? title : this.#lookups.title(player);
    return (forRelay ? this.#relay : this.#members).run(
      'script',
      { source, ...inputs },
      { ...this.#lookups, title: titleOf },
    );
  }

  async runStored(name: string, options?: RunOptions): Promise<Outcome> {
    return this.run((await this.library.script(name)).source, options);
  }

  /** Starts the relay's process, so that the first banner is not too late. */
  warmUp(): Promise<void> {
    return this.#relay.run('warm', undefined, this.#lookups);
  }

  /** A PNG. */
  banner(banner: Banner): Promise<Buffer> {
    return this.#members.run('banner', banner, this.#lookups);
  }

  /** A picture's file as lines of coloured blocks, and as their code in a dialect. */
  blocks(
    bytes: Uint8Array,
    size: BlockSize,
    dialect: WritableDialect = 'plain',
  ): Promise<BlockText & { code: string }> {
    return this.#members.run('blocks', { bytes, dialect, ...size }, this.#lookups);
  }

  /** The pixels for `<img:name>`, if the library has it. */
  async inline(typed: string): Promise<Raster | undefined> {
    const { images } = this.library;
    const name = await this.library.find(typed).catch(() => undefined);
    if (!name) return undefined;
    const key = `${await images.changedAt(name)} ${name}`;
    const draw = async (): Promise<Raster> =>
      aligned(await this.#relay.run('inline', await images.read(name), this.#lookups));
    // A failure is forgotten, since it may be only that the process was busy.
    const picture = this.#inline.get(key) ?? draw().catch(() => void this.#inline.delete(key));
    this.#inline.set(key, picture);
    return picture;
  }

  /** Keeps a font as it is, and a picture as an upright PNG. */
  async addImage(typed: string, file: Buffer): Promise<Kept> {
    const name = checkFileName(typed);
    const font = FONT_ENDINGS.get(file.toString('latin1', 0, 4));
    const bytes = font ? file : await this.convert(file, 'png');
    if (bytes.length > LARGEST_FILE)
      throw new Refusal(`As a PNG that is over the limit of ${LARGEST_FILE / 2 ** 20} MiB. Make it smaller.`);
    return this.library.replace(name, `${withoutEnding(name)}.${font ?? 'png'}`, bytes);
  }

  /** Refuses a script that cannot be read. */
  async addScript(typed: string, source: string): Promise<Kept & { readonly notes: readonly string[] }> {
    const name = withoutEnding(checkFileName(typed));
    checkSource(source);
    const notes = await this.#members.run('check', source, this.#lookups);
    return { ...(await this.library.scripts.write(`${name}.sk`, source)), notes };
  }

  /** A picture's first frame, as another type of file. */
  convert(bytes: Uint8Array, type: FileType, longestSide?: number): Promise<Buffer> {
    return this.#members.run('convert', { bytes, type, side: longestSide }, this.#lookups);
  }

  /** A picture as Discord takes it for an emoji. */
  async emojiOf(bytes: Buffer): Promise<{ bytes: Buffer; type: 'png' | 'gif' }> {
    if (bytes.toString('latin1', 0, 3) !== 'GIF') {
      return { type: 'png', bytes: await this.convert(bytes, 'png', EMOJI.side) };
    }
    if (bytes.length <= EMOJI.bytes) return { type: 'gif', bytes };
    throw new Refusal(
      `An animated emoji is at most ${EMOJI.bytes / 1024} KiB. Use fewer frames, of ${EMOJI.side} pixels or less.`,
    );
  }

  /** Holds a result or a draft for a while, under a key that fits in a button. */
  keep(bytes: Buffer): string {
    const key = randomUUID();
    this.#kept.set(key, bytes);
    return key;
  }

  kept(key: string): Buffer {
    const bytes = this.#kept.get(key);
    if (!bytes) throw new Refusal('Herald no longer has that. Run the command again.');
    return bytes;
  }
}
