// fflate wants the whole file in memory and walks it in one go. A client jar is 30 MB, of which a preview needs 50 kB.
import { promisify } from 'node:util';
import { constants, inflateRaw } from 'node:zlib';
import { Refusal } from '../../text/refusal.ts';
import { Pace } from '../pace.ts';

const END_MARK = Buffer.from('PK\x05\x06', 'latin1');
const ENTRY_MARK = 0x02014b50;
const END_LENGTH = 22;
const LONGEST_COMMENT = 0xffff;
const LONGEST_DIRECTORY = 32 * 1024 * 1024;
const STORED = 0;

export interface Bytes {
  readonly length: number;
  slice(start: number, end: number): Promise<Buffer>;
}

export interface Zip {
  readonly names: Iterable<string>;
  /** Refuses an entry that declares more than `maxBytes`, and never inflates more than it declares. */
  read(name: string, maxBytes: number): Promise<Buffer | undefined>;
}

export function refuseLargeFile(size: number, maxBytes: number): void {
  const megabytes = (bytes: number): number => Math.ceil(bytes / 1024 / 1024);
  if (size > maxBytes) throw new Refusal(`It is ${megabytes(size)} MB, and the limit is ${megabytes(maxBytes)} MB.`);
}

export async function openZip(file: Bytes): Promise<Zip> {
  const directory = await readDirectory(file);
  const places = new Map<string, number>();
  const pace = new Pace();
  for (let at = 0; at + 46 <= directory.length && directory.readUInt32LE(at) === ENTRY_MARK; ) {
    const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
    // Windows PowerShell writes backslashes.
    places.set(directory.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'), at);
    at = nameEnd + directory.readUInt16LE(at + 30) + directory.readUInt16LE(at + 32);
    if (pace.due) await pace.rest();
  }
  return {
    names: { [Symbol.iterator]: () => places.keys() },
    async read(name, maxBytes) {
      const at = places.get(name);
      return at === undefined ? undefined : readEntry(file, directory.subarray(at), maxBytes);
    },
  };
}

async function readDirectory(file: Bytes): Promise<Buffer> {
  const tail = await file.slice(Math.max(0, file.length - END_LENGTH - LONGEST_COMMENT), file.length);
  const end = tail.length < END_LENGTH ? -1 : tail.lastIndexOf(END_MARK, -END_LENGTH);
  if (end < 0) throw new Refusal('It is not a zip, or it is cut short.');
  const [size, start] = [tail.readUInt32LE(end + 12), tail.readUInt32LE(end + 16)];
  if (size > LONGEST_DIRECTORY || start + size > file.length) {
    throw new Refusal('It is damaged or in the Zip64 format. Unpack it and use the folder.');
  }
  return file.slice(start, start + size);
}

async function readEntry(file: Bytes, entry: Buffer, maxBytes: number): Promise<Buffer> {
  refuseLargeFile(Math.max(entry.readUInt32LE(20), entry.readUInt32LE(24)), maxBytes);
  try {
    return await unpack(file, entry);
  } catch (cause) {
    throw new Refusal('It is damaged, or packed in an unusual way. Zip the files again.', { cause });
  }
}

async function unpack(file: Bytes, entry: Buffer): Promise<Buffer> {
  const [packedSize, size, header] = [entry.readUInt32LE(20), entry.readUInt32LE(24), entry.readUInt32LE(42)];
  const local = await file.slice(header, header + 30);
  const start = header + 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
  const packed = await file.slice(start, start + packedSize);
  if (entry.readUInt16LE(10) === STORED) return packed;
  // In one piece, so that it is not copied again on the event loop.
  const chunkSize = Math.max(size, constants.Z_MIN_CHUNK);
  return promisify(inflateRaw)(packed, { maxOutputLength: Math.max(1, size), chunkSize });
}
