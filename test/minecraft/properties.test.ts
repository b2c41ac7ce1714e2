import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changeProperties, parseProperties, readProperties } from '../../src/minecraft/properties.ts';
import { scratchFolder } from '../scratch.ts';

const serverWith = (bytes) => scratchFolder({ 'server.properties': bytes });

test.each([
  ['rcon.password=a\\:b\\=c\\\\d', 'a:b=c\\d'],
  ['  rcon.password : caf\\u00e9', 'café'],
  ['#rcon.password=old\\\nrcon.password=one\\\n   two', 'onetwo'],
  ['rcon.password=\nmotd=x', ''],
])('%j in server.properties is %j', (text, value) => {
  expect(parseProperties(text).get('rcon.password')).toBe(value);
});

test('server.properties is read as Java reads it', async () => {
  const dir = serverWith(Buffer.from('\ufeff#c\r\n rcon.password = a\\:b\\\\\\u00e9\\\r\n  "c"\r\nx:1', 'utf16le'));
  expect(Object.fromEntries(await readProperties(dir))).toEqual({ 'rcon.password': 'a:b\\é"c"', x: '1' });
});

test.each([
  ['CRLF and Latin-1', 'motd=\xa7aCaf\xe9\r\n#a=0\r\na = 1\r\n', 'motd=\xa7aCaf\xe9\r\n#a=0\r\na=2\r\nb=3\r\n'],
  ['a BOM and no last line break', '\xef\xbb\xbfa=1\nab=1', 'a=2\nab=1\nb=3\n'],
  ['UTF-16', '\xff\xfea\0=\x001\0', 'a=2\nb=3\n'],
])('changing a server.properties with %s changes only those keys, and keeps a copy', async (_, before, after) => {
  const dir = serverWith(Buffer.from(before, 'latin1'));
  const copy = await changeProperties(dir, { a: '2', b: '3' });
  expect(readFileSync(join(dir, 'server.properties'), 'latin1')).toBe(after);
  expect(await changeProperties(dir, { a: '4' })).toBe(`${copy}-2`);
  expect(readFileSync(copy, 'latin1')).toBe(before);
});
