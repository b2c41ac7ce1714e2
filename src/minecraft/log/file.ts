import { createHash } from 'node:crypto';
import { type FileHandle, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { ifMissing } from '../../system/files.ts';

const MARKED_BYTES = 1024;
const MAX_ARCHIVE_BYTES = 512 * 1024 * 1024;

/** A log as it stands at one moment: the live file, or an archive. */
export interface LogFile {
  readonly size: number;
  readonly changedAt: number;
  read(start: number, end: number): Promise<Buffer>;
}

export async function liveFile(handle: FileHandle): Promise<LogFile> {
  const { size, mtimeMs } = await handle.stat();
  return {
    size,
    changedAt: mtimeMs,
    async read(start, end) {
      const from = Math.max(0, start);
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(end - from), 0, end - from, from);
      return buffer.subarray(0, bytesRead);
    },
  };
}

function fileOf(bytes: Buffer, changedAt: number): LogFile {
  return { size: bytes.length, changedAt, read: async (start, end) => bytes.subarray(Math.max(0, start), end) };
}

export async function unzipped(bytes: Buffer): Promise<Buffer> {
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return isGzip ? promisify(gunzip)(bytes, { maxOutputLength: MAX_ARCHIVE_BYTES }) : bytes;
}

/** Tells a log from any other by its first bytes and those before `offset`, under whatever name it now has. */
export async function markOf(file: LogFile, offset: number): Promise<string | undefined> {
  if (file.size < offset) return undefined;
  const hash = createHash('sha256');
  hash.update(await file.read(0, Math.min(offset, MARKED_BYTES)));
  hash.update(await file.read(offset - MARKED_BYTES, offset));
  return hash.digest('base64url').slice(0, 22);
}

/** The logs that were archived at `since` or later, oldest first. */
export async function* archivesSince(folder: string, since: number): AsyncGenerator<LogFile> {
  const names = (await readdir(folder).catch(ifMissing)) ?? [];
  const stems = new Set(names.flatMap((name) => /^(\d{4}-\d\d-\d\d-\d+\.log)(?:\.gz)?$/.exec(name)?.[1] ?? []));
  for (const stem of [...stems].sort((a, b) => a.localeCompare(b, 'en', { numeric: true }))) {
    // The server renames a log, compresses it and then deletes it: while the plain one is there, the other is unfinished.
    for (const path of [join(folder, stem), join(folder, `${stem}.gz`)]) {
      const changedAt = (await stat(path).catch(ifMissing))?.mtimeMs;
      if (changedAt !== undefined && changedAt < since) break;
      const bytes = await readFile(path).catch(ifMissing);
      if (changedAt === undefined || bytes === undefined) continue;
      const plain = await unzipped(bytes).catch(() => undefined);
      if (plain) yield fileOf(plain, changedAt);
      break;
    }
  }
}

/** Each line with the offset just past it. The bytes after the last line break count as a line too. */
export function* linesOf(bytes: Buffer): Generator<{ bytes: Buffer; end: number }> {
  for (let start = 0; start < bytes.length; ) {
    const lineBreak = bytes.indexOf('\n', start);
    const end = lineBreak < 0 ? bytes.length : lineBreak + 1;
    yield { bytes: bytes.subarray(start, lineBreak < 0 ? end : lineBreak), end };
    start = end;
  }
}
