import { readFile, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { fileRefusal } from '../../src/system/files.ts';
import { decodeSaved } from '../../src/text/saved.ts';
import { tell } from './tell.ts';

/** An argument that is itself the text, or `-` for standard input less its final line break. */
export async function readText(argument: string): Promise<string> {
  return argument === '-'
    ? (await decodeSaved(await buffer(process.stdin), (doubt) => tell(`standard input: ${doubt}`))).replace(/\n$/, '')
    : argument;
}

/** An argument that names a file, or `-` for standard input. */
export async function readInputFile(path: string): Promise<Buffer> {
  if (path === '-') return buffer(process.stdin);
  return readFile(path).catch((error: unknown) => Promise.reject(fileRefusal('read', path, error)));
}

/** Writes to a file, or to standard output for `-`. */
export async function writeOutputFile(path: string, bytes: Uint8Array): Promise<void> {
  if (path === '-') process.stdout.write(bytes);
  else await writeFile(path, bytes).catch((error: unknown) => Promise.reject(fileRefusal('write', path, error)));
}
