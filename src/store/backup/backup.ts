import { createWriteStream } from 'node:fs';
import { type FileHandle, mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { fileRefusal, ifMissing } from '../../system/files.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Database } from '../database.ts';
import { sqliteFile } from '../sqlite.ts';
import { isBackup, linesFor, type Part } from './archive.ts';
import { ownersFiles } from './files.ts';

const PART_BYTES = 768 * 1024;

export interface Tally {
  values: number;
  files: number;
}

async function* partsOfFile(dataDir: string, file: string): AsyncGenerator<Part> {
  let handle: FileHandle | undefined;
  try {
    // The bot may have removed it since it was listed.
    handle = await open(join(dataDir, file)).catch(ifMissing);
    if (!handle) return;
    yield { file, base64: '' };
    for await (const bytes of handle.createReadStream({ highWaterMark: PART_BYTES }))
      yield { file, base64: (bytes as Buffer).toString('base64') };
  } catch (error) {
    throw fileRefusal('read', join(dataDir, file), error);
  } finally {
    await handle?.close();
  }
}

/** A slip of the hand must not cost the owner another file. An empty one is what `mktemp` leaves. */
async function mayReplace(path: string): Promise<boolean> {
  const there = await stat(path).catch(() => undefined);
  return !there || (there.isFile() && (there.size === 0 || (await isBackup(path))));
}

/** Writes the store and the owner's files to `path`, which is either whole or as it was. A bot may be running. */
export async function backUp(database: Database, dataDir: string, path: string): Promise<Tally> {
  const tally = { values: 0, files: 0 };
  async function* parts(): AsyncGenerator<Part> {
    for await (const [key, value] of database.snapshot()) {
      tally.values++;
      yield { key, value };
    }
    for (const file of await ownersFiles(dataDir)) {
      if (join(dataDir, file) === resolve(path)) continue;
      tally.files++;
      yield* partsOfFile(dataDir, file);
    }
  }

  if (!(await mayReplace(path)) || resolve(path).startsWith(sqliteFile(dataDir)))
    throw new Refusal(`A backup cannot take the place of ${path}. Give the name of a new file, like herald-backup.gz.`);
  const draft = join(dirname(path), `.${basename(path)}.part`);
  try {
    await mkdir(dirname(path), { recursive: true });
    await pipeline(linesFor(parts()), createGzip(), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, path);
    return tally;
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error instanceof Refusal ? error : fileRefusal('write', path, error);
  }
}
