import { readFile } from 'node:fs/promises';
import { Refusal } from '../text/refusal.ts';
import { decodeSaved } from '../text/saved.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'this user is not allowed to',
  EPERM: 'this user is not allowed to',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of that path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: "this user's share of the disk is full",
  EFBIG: 'the file would be larger than is allowed here',
  EROFS: 'the disk is read-only',
};

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function causeOf(error: unknown): string {
  return CAUSES[codeOf(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}

export function fileRefusal(verb: string, path: string, error: unknown): Refusal {
  return new Refusal(`Cannot ${verb} ${path}: ${causeOf(error)}.`, { cause: error });
}

/** For `.catch`: a file that is not there is `undefined`, and any other failure stays one. */
export function ifMissing(error: unknown): undefined {
  if (codeOf(error) === 'ENOENT') return undefined;
  throw error;
}

/** A text file however it was saved, or `undefined` when there is none. */
export async function readSaved(path: string, warn?: (doubt: string) => void): Promise<string | undefined> {
  try {
    const bytes = await readFile(path).catch(ifMissing);
    return bytes && (await decodeSaved(bytes, (doubt) => warn?.(`${path}: ${doubt}`)));
  } catch (error) {
    throw fileRefusal('read', path, error);
  }
}
