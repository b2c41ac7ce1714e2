import { type FileHandle, open, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { ifMissing } from '../../system/files.ts';
import { archivesSince, type LogFile, liveFile, markOf } from './file.ts';

const CHUNK_BYTES = 256 * 1024;
const LOOK_BACK_BYTES = 4 * 1024 * 1024;

/** How far the log has been read. */
export const positionSchema = z.object({
  /** Counts the files read, so that a place in a later file is always a greater one. */
  file: z.number(),
  offset: z.number(),
  mark: z.string(),
  /** When the file had last changed. What follows the offset, and the file's archive, are no older. */
  changedAt: z.number(),
});
export type Position = z.infer<typeof positionSchema>;

/** Whole lines, and where they stand. */
export interface Stretch {
  readonly bytes: Buffer;
  readonly from: Position;
  readonly to: Position;
  readonly source: LogFile;
}

export interface Taker {
  /** Shown the lines before the place where reading starts, to learn from and not to act on. */
  recall(bytes: Buffer): void;
  /** The position moves on only once this has resolved. */
  take(stretch: Stretch): Promise<void>;
}

const holds = async (file: LogFile, { offset, mark }: Position): Promise<boolean> =>
  (await markOf(file, offset)) === mark;

/** Reads `logs/latest.log` on from a position, through every rotation, so that no line is missed or read twice. */
export class Follower {
  readonly #folder: string;
  readonly #taker: Taker;
  #position: Position;
  #handle: FileHandle | undefined;
  #hasRecalled = false;
  #lastSeen = '';

  /** The position after the last whole line that is there now. */
  static async endOf(folder: string): Promise<Position> {
    const handle = await open(join(folder, 'latest.log')).catch(ifMissing);
    try {
      const file = handle && (await liveFile(handle));
      const tail = await file?.read(file.size - CHUNK_BYTES, file.size);
      const offset = file && tail ? file.size - tail.length + tail.lastIndexOf('\n') + 1 : 0;
      return {
        file: 0,
        offset,
        mark: (file && (await markOf(file, offset))) ?? '',
        changedAt: file && offset > 0 ? file.changedAt : Date.now(),
      };
    } finally {
      await handle?.close();
    }
  }

  constructor(folder: string, position: Position, taker: Taker) {
    this.#folder = folder;
    this.#position = position;
    this.#taker = taker;
  }

  /** Reads all that is new. One call at a time. */
  async catchUp(): Promise<void> {
    const path = join(this.#folder, 'latest.log');
    const latest = await stat(path).catch(ifMissing);
    // The open file is read to its end even if it has been renamed or deleted meanwhile.
    const wasOurs = this.#handle !== undefined && (await this.#readOn(await liveFile(this.#handle)));
    if (!latest || (wasOurs && (await this.#handle?.stat())?.ino === latest.ino)) return;

    const seen = `${latest.ino} ${latest.size} ${latest.mtimeMs}`;
    if (seen === this.#lastSeen) return;
    const handle = await open(path).catch(ifMissing);
    if (!handle) return;
    try {
      await this.#moveTo(await liveFile(handle));
      this.#lastSeen = seen;
    } finally {
      await this.close();
      this.#handle = handle;
    }
  }

  async close(): Promise<void> {
    await this.#handle?.close();
    this.#handle = undefined;
  }

  /** Goes from the position, wherever its file now is, through any later archives to the live file. */
  async #moveTo(latest: LogFile): Promise<void> {
    if (await this.#readOn(latest)) return;
    // With nothing read yet there is no file to look for: every archive since is new.
    let found = this.#position.offset === 0;
    for await (const archive of archivesSince(this.#folder, this.#position.changedAt)) {
      if (found) await this.#readAfresh(archive, true);
      else found = await this.#readOn(archive, true);
    }
    // The live file may itself have been archived, and so read, in the meantime.
    if (!(await this.#readOn(latest))) await this.#readAfresh(latest, false);
  }

  /** Reads on from the position if it lies in this file, and says whether it does. */
  async #readOn(file: LogFile, isFinished = false): Promise<boolean> {
    const { offset } = this.#position;
    if (offset === 0 || !(await holds(file, this.#position))) return false;
    if (!this.#hasRecalled) {
      // The version is at the start of a log, and who is online is near its end.
      const recent = Math.max(0, offset - LOOK_BACK_BYTES);
      if (recent > 0) this.#taker.recall(await file.read(0, Math.min(recent, CHUNK_BYTES)));
      const bytes = await file.read(recent, offset);
      this.#taker.recall(recent > 0 ? bytes.subarray(bytes.indexOf('\n') + 1) : bytes);
    }
    await this.#read(file, this.#position, isFinished);
    return true;
  }

  #readAfresh(file: LogFile, isFinished: boolean): Promise<void> {
    return this.#read(file, { ...this.#position, file: this.#position.file + 1, offset: 0 }, isFinished);
  }

  // The position enters a file only with its first whole line, since an empty file has nothing to be known by.
  async #read(source: LogFile, start: Position, isFinished: boolean): Promise<void> {
    this.#hasRecalled = true;
    for (let from = start; from.offset < source.size; from = this.#position) {
      const chunk = await source.read(from.offset, Math.min(source.size, from.offset + CHUNK_BYTES));
      const whole = chunk.lastIndexOf('\n') + 1;
      const length = whole || (isFinished || chunk.length === CHUNK_BYTES ? chunk.length : 0);
      if (length === 0) return;

      const offset = from.offset + length;
      const changedAt = chunk.length < CHUNK_BYTES ? source.changedAt : from.changedAt;
      const to = { file: from.file, offset, mark: (await markOf(source, offset)) ?? '', changedAt };
      await this.#taker.take({ bytes: chunk.subarray(0, length), from, to, source });
      this.#position = to;
    }
  }
}
