import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { likeliestCodePages } from '../../text/code-pages.ts';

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
    const { likeliest, best } = likeliestCodePages(line);
    const [first = 'utf8', ...others] = isUtf8(line) ? ['utf8', ...(best === 1 ? likeliest : [])] : likeliest;
    if (others.length === 0) this.#lastCertain = first;
    return others.find((name) => name === this.#lastCertain) ?? first;
  }
}
