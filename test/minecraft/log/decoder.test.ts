import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { LineDecoder } from '../../../src/minecraft/log/decoder.ts';

test.each([
  ['utf8', ['café', '我在这里', 'привет 🙂', 'лл', '§6gold']],
  ['gbk', ['有人要一起去下界吗', '我的房子着火了！', '晚上好，大家', 'ok好的没问题']],
  ['big5', ['有人要一起去地獄嗎', '我的房子著火了！', '晚安，大家', '好']],
  ['windows-1252', ['Größe über alles', '¿Qué pasó?', 'Ärger', 'ação', 'à bientôt, 5€', '§6gold', 'it’s “fine”']],
  ['windows-1251', ['привет', 'Кто идёт в ад?', 'го пвп']],
  ['cp949', ['안녕하세요', '같이 네더 갈 사람?', 'ㅋㅋㅋ']],
  ['windows-1250', ['ktoś idzie do piekła?', 'děkuji, příteli']],
  ['shift_jis', ['こんにちは', 'ダイヤを見つけた！']],
])('a line in %s is read with nothing else to go by', (encoding, texts) => {
  const lines = texts.map((text) => `<Al> ${text}`);
  expect(lines.map((line) => new LineDecoder().decode(iconv.encode(line, encoding)))).toEqual(lines);
});

test.each([
  ['gbk', ['有人要一起去下界吗', '谢谢', '你好']],
  ['windows-1250', ['ktoś idzie do piekła?', 'baw się dobrze']],
])('a line in %s that fits two encodings is read like the lines before it', (encoding, lines) => {
  const decoder = new LineDecoder();
  expect(lines.map((line) => decoder.decode(iconv.encode(line, encoding)))).toEqual(lines);
});

test.each([
  ['windows-1252', 'Größe'],
  ['gbk', '有人要一起去下界吗'],
  ['windows-1251', 'привет всем'],
])('UTF-8 is still UTF-8 after a line in %s', (encoding, first) => {
  for (const line of ['café', 'à', 'да', '好', '§6gold', 'ç🙂']) {
    const decoder = new LineDecoder();
    decoder.decode(iconv.encode(first, encoding));
    expect(decoder.decode(Buffer.from(line))).toBe(line);
  }
});

test("the owner's word decides", () => {
  expect(new LineDecoder('koi8-r').decode(iconv.encode('привет', 'koi8-r'))).toBe('привет');
});
