// Node 20's own Windows-1252 decoder is really Latin-1, which loses € and curly quotes.
import iconv from 'iconv-lite';

/** The share of a line's non-ASCII bytes that `common` finds. Both take the bytes as Latin-1 characters. */
function shareOf(bytes: string, common: RegExp): number {
  const count = (text: string): number => text.replace(/[^\x80-\xff]/g, '').length;
  const found = Array.from(bytes.matchAll(common), (match) => match[1] ?? '').join('');
  return count(found) / count(bytes);
}

// What everyday text looks like in each code page. The second branch skips a pair that is not everyday text.
const CODE_PAGES = {
  'windows-1252':
    /((?<=[A-Za-z])[\xc0-\xff]{1,2}(?![\x80-\xff])|(?<![\x80-\xff])(?:[\xa1\xab\xbf]?[\xc0-\xff]{1,2}(?=[A-Za-z])|[\x80-\xa0\xa7](?![\x80-\xff])|[\xa1-\xff](?![@-\xff])))/g,
  gbk: /([\xa1-\xa3\xb0-\xd7][\xa1-\xfe]|(?<=[A-Za-z]{2})\xa8[\xa1-\xba](?![\x80-\xff]))|[\x80-\xff]./g,
  big5: /([\xa1-\xc6][\x40-\x7e\xa1-\xfe])|[\x80-\xff]./g,
  // Whole words with no Latin letter in them, though a colour code may stand before one.
  'windows-1251':
    /((?<![A-Za-z\xa8\xb8\xc0-\xff](?<![&\xa7].))[\xa8\xb8\xc0-\xff][\xb8\xe0-\xff]+(?![A-Za-z\xa8\xb8\xc0-\xff]))/g,
  shift_jis: /((?:[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]){2,})|[\x80-\xff]./g,
};

const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/g;

/** The code pages that make the most everyday text of these bytes, and how much of them that is, from 0 to 1. */
export function likeliestCodePages(bytes: Buffer): { likeliest: string[]; best: number } {
  const latin = bytes.toString('latin1');
  const shares = new Map(Object.entries(CODE_PAGES).map(([name, common]) => [name, shareOf(latin, common)]));
  const best = Math.max(...shares.values());
  return { likeliest: [...shares.keys()].filter((name) => shares.get(name) === best), best };
}

/** Text that is not valid UTF-8: it is in a code page, or else in UTF-8 with some Windows-1252 pasted in. */
export function decodeCodePage(bytes: Buffer): string {
  const latin = bytes.toString('latin1');
  const { likeliest, best } = likeliestCodePages(bytes);
  if (best === 1 || shareOf(latin, UTF8_CHARACTER) <= 0.5) return iconv.decode(bytes, likeliest[0] ?? 'windows-1252');
  return latin
    .split(UTF8_CHARACTER)
    .map((piece, index) => iconv.decode(Buffer.from(piece, 'latin1'), index % 2 === 0 ? 'windows-1252' : 'utf8'))
    .join('');
}
