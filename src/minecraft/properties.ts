import { join } from 'node:path';
import { readSaved } from '../config/files.ts';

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
