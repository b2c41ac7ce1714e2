// A backup is lines of JSON under gzip: a header, the store's entries, the files, and a count of those parts. The
// count shows a loss that the checksum cannot, as in a file that was salvaged and packed again.

import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { z } from 'zod';
import { codeOf, fileRefusal } from '../../system/files.ts';
import { readJson } from '../../system/json.ts';
import { Refusal } from '../../text/refusal.ts';
import { FORMAT, isNewer } from '../format.ts';
import { isOwnersFile } from './files.ts';

const LONGEST_LINE = 256 * 2 ** 20;

const headerSchema = z.object({
  herald: z.literal('backup'),
  format: z.number(),
  /** Older backups have no count at their end. */
  counted: z.boolean().default(false),
});
const endSchema = z.object({ parts: z.number() });
const partSchema = z.union([
  z.object({ key: z.string(), value: z.string() }),
  // A long file comes in several parts.
  z.object({ file: z.string().refine(isOwnersFile), base64: z.string() }),
]);
export type Part = z.infer<typeof partSchema>;

export async function* linesFor(parts: AsyncIterable<Part>): AsyncGenerator<string> {
  let lines = `${JSON.stringify({ herald: 'backup', format: FORMAT, counted: true, at: new Date() })}\n`;
  let count = 0;
  for await (const part of parts) {
    count++;
    lines += `${JSON.stringify(part)}\n`;
    // Each write to gzip is a trip to another thread.
    if (lines.length < 2 ** 16) continue;
    yield lines;
    lines = '';
  }
  yield `${lines}${JSON.stringify({ parts: count })}\n`;
}

async function* linesIn(path: string): AsyncGenerator<string> {
  let rest = '';
  for await (const chunk of pipeline(createReadStream(path), createGunzip(), () => {}).setEncoding('utf8')) {
    const lines = (chunk as string).split('\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? '';
    yield* lines;
    if (rest.length > LONGEST_LINE) break;
  }
  if (rest !== '') yield rest;
}

/** Whether a file begins as a backup does, of whatever format. */
export async function isBackup(path: string): Promise<boolean> {
  try {
    for await (const line of linesIn(path)) return readJson(headerSchema, line) !== undefined;
  } catch {
    // What cannot be read is not known to be one.
  }
  return false;
}

/** The file is known to be whole only once the last part has come. */
export async function* partsIn(path: string): AsyncGenerator<Part> {
  const foreign = new Refusal(`${path} is not a backup of Herald's. Give a file that "herald backup" wrote, as it is.`);
  const damaged = new Refusal(`${path} is damaged or cut short. Nothing has been changed: try another backup.`);
  const newer = new Refusal(`${path} was written by a newer Herald. Nothing has been changed: update Herald.`);
  let header: z.infer<typeof headerSchema> | undefined;
  let [count, hasEnded] = [0, false];
  try {
    for await (const line of linesIn(path)) {
      if (!header) {
        header = readJson(headerSchema, line);
        if (!header) throw foreign;
        if (header.format > FORMAT) throw newer;
        continue;
      }
      if (hasEnded) throw damaged;
      const part = readJson(partSchema, line);
      if (!part) {
        hasEnded = readJson(endSchema, line)?.parts === count;
        if (hasEnded) continue;
        throw damaged;
      }
      if ('value' in part && isNewer(part.value)) throw newer;
      count++;
      yield part;
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (!codeOf(error)?.startsWith('Z_')) throw fileRefusal('read', path, error);
    throw (error as Error).message === 'incorrect header check' ? foreign : damaged;
  }
  if (!header) throw foreign;
  if (header.counted && !hasEnded) throw damaged;
}
