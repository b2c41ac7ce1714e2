import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeSaved } from '../../src/text/saved.ts';

test.each([
  ['a BOM', Buffer.from('\ufeffa: é€\r\nb')],
  ['UTF-16', Buffer.from('\ufeffa: é€\r\nb', 'utf16le')],
  ['big-endian UTF-16 without a BOM', Buffer.from('a: é€\nb', 'utf16le').swap16()],
  ['Windows-1252', Buffer.from('a: \xe9\x80\r\nb', 'latin1')],
])('a file saved with %s reads like a clean one', async (_, bytes) => {
  expect(await decodeSaved(bytes)).toBe('a: é€\nb');
});

test.each([
  ['GBK', iconv.encode('# Café\nstart: 欢迎', 'gbk'), '# Café\nstart: 欢迎'],
  ['Big5', iconv.encode('start: 歡迎來到伺服器', 'big5'), 'start: 歡迎來到伺服器'],
  ['Windows-1252', iconv.encode('start: “Größe” für 5 €', 'windows-1252'), 'start: “Größe” für 5 €'],
  ['Windows-1251', iconv.encode('start: §6[ВИП] &aПривет и мир', 'windows-1251'), 'start: §6[ВИП] &aПривет и мир'],
  ['Shift JIS', iconv.encode('start: サーバーの表示ルール', 'shift_jis'), 'start: サーバーの表示ルール'],
  ['GBK with Russian', iconv.encode('start: Привет всем', 'gbk'), 'start: Привет всем'],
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
