import { isAscii, isUtf8 } from 'node:buffer';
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
  gbk: /([\xa1-\xa3\xb0-\xd7][\xa1-\xfe])|[\x80-\xff]./g,
  big5: /([\xa1-\xc6][\x40-\x7e\xa1-\xfe])|[\x80-\xff]./g,
};

/**
 * Turns a log's lines into text. Windows servers write their system's code page and do not say which, so unless the
 * owner has, each line is read in the encoding that makes everyday text of it. The earlier lines settle a draw.
 */
export class LineDecoder {
  readonly #encoding: string | undefined;
  #lastCertain: string | undefined;

  constructor(encoding?: string) {
    this.#encoding = encoding;
  }

  decode(line: Buffer): string {
    if (isAscii(line)) return line.toString('latin1');
    return iconv.decode(line, this.#encoding ?? this.#guess(line));
  }

  #guess(line: Buffer): string {
    const bytes = line.toString('latin1');
    const shares = new Map(Object.entries(CODE_PAGES).map(([name, common]) => [name, shareOf(bytes, common)]));
    const best = Math.max(...shares.values());
    const likeliest = [...shares.keys()].filter((name) => shares.get(name) === best);
    const [first = 'utf8', ...others] = isUtf8(line) ? ['utf8', ...(best === 1 ? likeliest : [])] : likeliest;
    if (others.length === 0) this.#lastCertain = first;
    return others.find((name) => name === this.#lastCertain) ?? first;
  }
}
