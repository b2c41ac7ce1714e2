import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { parseConfig } from '../../src/config/config.ts';
import { YamlFile } from '../../src/config/yaml.ts';
import { changeProperties, readProperties } from '../../src/minecraft/properties.ts';
import { decodeSaved } from '../../src/text/saved.ts';

const root = mkdtempSync(join(tmpdir(), 'herald-saved-'));
afterAll(() => rmSync(root, { recursive: true }));

function serverWith(bytes) {
  const dir = mkdtempSync(join(root, 'server-'));
  writeFileSync(join(dir, 'server.properties'), bytes);
  return dir;
}

test.each([
  ['GBK', iconv.encode('# Café\nstart: 欢迎', 'gbk'), '# Café\nstart: 欢迎'],
  ['Big5', iconv.encode('start: 歡迎來到伺服器', 'big5'), 'start: 歡迎來到伺服器'],
  ['Windows-1252', iconv.encode('start: “Größe” für 5 €', 'windows-1252'), 'start: “Größe” für 5 €'],
  ['Windows-1251', iconv.encode('start: §6[ВИП] &aПривет и мир', 'windows-1251'), 'start: §6[ВИП] &aПривет и мир'],
  ['Shift JIS', iconv.encode('start: サーバーの表示ルール', 'shift_jis'), 'start: サーバーの表示ルール'],
  ['GBK with one accent', iconv.encode('start: Café Royal', 'gbk'), 'start: Café Royal'],
  ...Object.entries({
    cp949: '서버에 오신 것을 환영합니다',
    'windows-1250': 'Życzymy miłej zabawy, śmiałku',
    'windows-1253': 'Καλώς ήρθατε στον διακομιστή',
    'windows-1254': 'Sunucuya hoş geldin, kuralları oku',
    'windows-1255': 'ברוכים הבאים לשרת שלנו',
    'windows-1256': 'مرحبا بكم في الخادم',
    'windows-1257': 'Sveiki atvykę į mūsų serverį',
    'windows-874': 'ยินดีต้อนรับสู่เซิร์ฟเวอร์',
  }).map(([name, words]) => [name, iconv.encode(`start: &a${words}`, name), `start: &a${words}`]),
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('Bâlé ★ Si'), Buffer.from([0xeb])]), 'Bâlé ★ Sië'],
])('a file in %s keeps its letters', async (_, bytes, text) => {
  expect(await decodeSaved(bytes)).toBe(text);
});

test('too few letters to tell a code page by are a warning, and enough are none', async () => {
  const doubts = [];
  const read = (text) => decodeSaved(iconv.encode(text, 'windows-1250'), (doubt) => doubts.push(doubt));
  expect([await read('Zażółć gęślą jaźń'), await read('baw się dobrze')]).toEqual([
    'Zażółć gęślą jaźń',
    'baw siê dobrze',
  ]);
  expect(doubts).toEqual(['it is not UTF-8, so its letters are a guess. If "siê" is wrong, save it as UTF-8.']);
});

test.each([
  [String.raw`a: "C:\new\Users\x"`, String.raw`C:\new\Users\x`],
  [String.raw`a: "..\test"`, String.raw`..\test`],
  [String.raw`a: "C:\\new"`, String.raw`C:\new`],
  [String.raw`a: C:\new server`, String.raw`C:\new server`],
  [String.raw`a: "one\ntwo"`, 'one\ntwo'],
  ['a:\n\u00a0\u00a0-\u00a0b:\u00a0c\u00a0d', [{ b: 'c\u00a0d' }]],
])('%j in YAML is %j', (text, value) => {
  expect(new YamlFile('herald.yml', text).read(z.object({ a: z.unknown() }), ({ a }) => a)).toEqual(value);
});

test('a number or a flag is read as one where one belongs, however it is written', () => {
  const text = `
servers: { a: { dir: x, rcon: { port: "25580", password: "007" } } }
relay: { pings: no, items: 'True', typed-formatting: Off, max-lines: '5' }
commands:
  tip:
    description: 'yes'
    options: { sum: { type: number, min: 0.50, max: 10.0 } }
    actions: [{ repeat: { times: "2", actions: [{ reply: '2' }] } }]`;
  const { servers, relay, routines } = parseConfig(text, {});
  expect(servers[0].rcon).toEqual({ port: 25580, password: '007' });
  expect(relay).toMatchObject({ pings: false, items: true, 'typed-formatting': false, 'max-lines': 5 });
  expect(routines.commands[0]).toMatchObject({
    description: 'yes',
    options: { sum: { min: 0.5, max: 10 } },
    actions: [{ details: { times: 2 } }],
  });
  expect(() => parseConfig('health-port: "70000"', {})).toThrow('herald.yml:1:');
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
