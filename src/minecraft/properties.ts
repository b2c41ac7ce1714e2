import { constants, existsSync } from 'node:fs';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileRefusal, ifMissing, readSaved } from '../system/files.ts';
import { decodeSaved, utf16Of } from '../text/saved.ts';

const ESCAPES: Record<string, string> = { t: '\t', n: '\n', r: '\r', f: '\f' };

function unescaped(text: string): string {
  return text.replace(/\\(?:u([0-9a-fA-F]{4})|(.))/g, (_, code: string | undefined, letter: string) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter),
  );
}

/** Reads a properties file as Java does: a value keeps its trailing spaces and its quotes, since the server's does. */
export function parseProperties(text: string): Map<string, string> {
  const properties = new Map<string, string>();
  const withoutComments = text.replace(/^[ \t]*[#!].*$/gm, '');
  const continued = withoutComments.replace(/\\(?:\n[ \t]*|.)/g, (escaped) => (escaped[1] === '\n' ? '' : escaped));
  for (const [, key = '', value = ''] of continued.matchAll(/^[ \t]*((?:\\.|[^\\=:\s])+)[ \t]*[=:]?[ \t]*(.*)$/gm)) {
    properties.set(unescaped(key), unescaped(value));
  }
  return properties;
}

/** A server's server.properties, or `undefined` before its first start. */
export async function readProperties(dir: string): Promise<Map<string, string> | undefined> {
  const text = await readSaved(join(dir, 'server.properties'));
  return text === undefined ? undefined : parseProperties(text);
}

/** Every other line stays as it is, line endings included. The values must need no escapes. */
function withProperties(text: string, values: Readonly<Record<string, string>>): string {
  const ending = text.includes('\r\n') ? '\r\n' : '\n';
  const lines = text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
  for (const [key, value] of Object.entries(values)) {
    const index = lines.findLastIndex((line) => parseProperties(line).has(key));
    lines[index < 0 ? lines.length : index] = `${key}=${value}`;
  }
  return lines.join(ending) + ending;
}

async function keepCopy(path: string): Promise<string> {
  let copy = `${path}.before-herald`;
  for (let number = 2; existsSync(copy); number++) copy = `${path}.before-herald-${number}`;
  await copyFile(path, copy, constants.COPYFILE_EXCL);
  return copy;
}

/** Sets these in a server's server.properties. Gives the path of a copy from before, if there was a file. */
export async function changeProperties(
  dir: string,
  values: Readonly<Record<string, string>>,
): Promise<string | undefined> {
  const path = join(dir, 'server.properties');
  try {
    const saved = await readFile(path).catch(ifMissing);
    const copy = saved && (await keepCopy(path));
    // The server cannot read UTF-16 or a byte-order mark. Latin-1 carries any other encoding through unchanged.
    const bytes = saved && utf16Of(saved) ? Buffer.from(await decodeSaved(saved)) : saved;
    const text = bytes?.toString('latin1').replace(/^\xef\xbb\xbf/, '') ?? '';
    await writeFile(path, withProperties(text, values), 'latin1');
    return copy;
  } catch (error) {
    throw fileRefusal('change', path, error);
  }
}
