import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import type { Store } from '../../store/store.ts';
import { describe, type Log, Trouble } from '../../system/log.ts';
import { Bell } from '../../system/waiting.ts';
import type { Feed, FeedReader, Written } from '../reach.ts';
import { LineDecoder } from './decoder.ts';
import { linesOf } from './file.ts';
import { Follower, type Position, positionSchema, type Stretch } from './follower.ts';
import { type Entry, entryOf } from './header.ts';

// Watching gives the speed. Polling covers network disks, where it gives nothing, and a folder that is not there yet.
const POLL_MS = 250;
const TAIL_BYTES = 16 * 1024;

type Reader = Pick<FeedReader, 'recall' | 'take'>;
type Source = { readonly dir: string; readonly encoding?: string };

/** The log in a server's folder. */
export class FolderFeed implements Feed {
  readonly #folder: string;
  readonly #decoder: LineDecoder;
  readonly #follower: Follower;
  readonly #trouble: Trouble;
  readonly #bell = new Bell();
  #reader: Reader | undefined;
  #reading: Promise<void> = Promise.resolve();
  #lookedAt = 0;

  /** Fixes the place from which it will read: where it stopped last time or, on a first start, the log's end. */
  static async open({ dir, encoding }: Source, store: Store, log: Log): Promise<FolderFeed> {
    const folder = join(dir, 'logs');
    const positions = store.table({ name: 'log-position', format: 1, schema: positionSchema });
    const position = await positions.update(dir, (saved) => saved ?? Follower.endOf(folder));
    return new FolderFeed(folder, encoding, position, (next) => positions.set(dir, next), log);
  }

  private constructor(
    folder: string,
    encoding: string | undefined,
    position: Position,
    save: (position: Position) => Promise<void>,
    log: Log,
  ) {
    this.#folder = folder;
    this.#decoder = new LineDecoder(encoding);
    this.#trouble = new Trouble(log);
    this.#follower = new Follower(folder, position, {
      recall: (bytes) => {
        for (const { entry } of this.#entriesOf(bytes)) this.#reader?.recall(entry);
      },
      take: async (stretch) => {
        await this.#reader?.take(await this.#writtenIn(stretch));
        await save(stretch.to);
      },
    });
  }

  catchUp(): Promise<void> {
    this.#reading = this.#reading.then(async () => {
      if (!this.#reader) return;
      try {
        const now = Date.now();
        await this.#follower.catchUp();
        this.#lookedAt = now;
        this.#trouble.over('The log is being read again.');
      } catch (error) {
        this.#trouble.report(`Cannot relay the server's log for now: ${describe(error)}`);
      }
    });
    return this.#reading;
  }

  /** Follows the log until the signal, and then reads it once more. */
  async follow(reader: Reader, signal: AbortSignal): Promise<void> {
    this.#reader = reader;
    let watcher: FSWatcher | undefined;
    while (!signal.aborted) {
      try {
        watcher ??= watch(this.#folder, () => this.#bell.ring()).on('error', () => {
          watcher = undefined;
        });
      } catch {
        // The next round tries again.
      }
      await this.#bell.sleep(POLL_MS, signal);
      await this.catchUp();
    }
    watcher?.close();
    // The signal may have come during a read that began before the last line was written.
    await this.catchUp();
    // From here on the log may have another reader.
    this.#reader = undefined;
    await this.#reading;
    await this.#follower.close();
  }

  #entriesOf(bytes: Buffer): { entry: Entry; end: number }[] {
    return [...linesOf(bytes)].flatMap(({ bytes: line, end }) => {
      const entry = entryOf(this.#decoder.decode(line));
      return entry ? [{ entry, end }] : [];
    });
  }

  // A line has a time of day, in a zone that we do not know. The file's last line and its last change tie the two.
  async #writtenIn({ bytes, from, source }: Stretch): Promise<Written[]> {
    const entries = this.#entriesOf(bytes);
    const reachesEnd = from.offset + bytes.length === source.size;
    const tail = reachesEnd ? entries : this.#entriesOf(await source.read(source.size - TAIL_BYTES, source.size));
    const lastClock = tail.at(-1)?.entry.clock ?? 0;
    const earliest = Math.max(from.changedAt, this.#lookedAt);

    return entries.map(({ entry, end }) => ({
      entry,
      at: Math.min(Date.now(), Math.max(earliest, source.changedAt - Math.max(0, lastClock - entry.clock) * 1000)),
      place: `${String(from.file).padStart(8, '0')}:${String(from.offset + end).padStart(14, '0')}`,
    }));
  }
}
