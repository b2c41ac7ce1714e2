import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import type { ServerConfig } from '../../config/config.ts';
import { describe, type Log, Trouble } from '../../config/log.ts';
import { Bell } from '../../config/waiting.ts';
import type { Store } from '../../store/store.ts';
import { LineDecoder } from './decoder.ts';
import { linesOf } from './file.ts';
import { Follower, type Position, positionSchema, type Stretch } from './follower.ts';
import { type Entry, entryOf } from './header.ts';

// Watching gives the speed. Polling covers network disks, where it gives nothing, and a folder that is not there yet.
const POLL_MS = 250;
const TAIL_BYTES = 16 * 1024;

export interface Written {
  readonly entry: Entry;
  readonly at: number;
  /** Greater, as a string, for every later line of this server's. */
  readonly place: string;
}

interface Reader {
  /** A line from before the place where reading starts. */
  recall(entry: Entry): void;
  /** The position is saved only once this has resolved. */
  take(lines: readonly Written[]): Promise<void>;
}

export interface Place {
  readonly position: Position;
  save(position: Position): Promise<void>;
}

/** Where reading stopped last time. On a first start it is the log's end. */
export async function placeIn({ dir }: ServerConfig, store: Store): Promise<Place> {
  const positions = store.table({ name: 'log-position', format: 1, schema: positionSchema });
  const position = await positions.update(dir, (saved) => saved ?? Follower.endOf(join(dir, 'logs')));
  return { position, save: (next) => positions.set(dir, next) };
}

/** A server's log as a stream of lines that goes on, after a restart, from where it stopped. */
export class Feed {
  readonly #folder: string;
  readonly #decoder: LineDecoder;
  readonly #follower: Follower;
  readonly #trouble: Trouble;
  readonly #bell = new Bell();
  #reading: Promise<void> = Promise.resolve();
  #lookedAt = 0;

  constructor(server: ServerConfig, { position, save }: Place, reader: Reader, log: Log) {
    this.#folder = join(server.dir, 'logs');
    this.#decoder = new LineDecoder(server.encoding);
    this.#trouble = new Trouble(log);
    this.#follower = new Follower(this.#folder, position, {
      recall: (bytes) => {
        for (const { entry } of this.#entriesOf(bytes)) reader.recall(entry);
      },
      take: async (stretch) => {
        await reader.take(await this.#writtenIn(stretch));
        await save(stretch.to);
      },
    });
  }

  /** Reads all that has been written by now. Never rejects. */
  catchUp(): Promise<void> {
    this.#reading = this.#reading.then(async () => {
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

  async follow(signal: AbortSignal): Promise<void> {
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
