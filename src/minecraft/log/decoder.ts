import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeAs, type Guess, guessesFor, SURE_BITS, UTF8 } from '../../text/code-pages/guess.ts';

/**
 * Turns a log's lines into text. Windows servers write their system's code page and do not say which, so unless the
 * owner has, each line is read in the one that makes everyday text of it and of the lines before.
 */
export class LineDecoder {
  readonly #encoding: string | undefined;
  #leader = UTF8;
  /** How many bits each is behind the leader. It is bounded, so that a log can change its code page. */
  #behind = new Map<string, number>();

  constructor(encoding?: string) {
    this.#encoding = encoding;
  }

  decode(line: Buffer): string {
    if (isAscii(line)) return line.toString('latin1');
    if (this.#encoding) return iconv.decode(line, this.#encoding);
    if (!isUtf8(line)) return decodeAs(this.#follow(guessesFor(line)), line);
    if (this.#leader === UTF8) return line.toString();

    // A short line in a code page can be valid UTF-8 by chance.
    const guesses = guessesFor(line);
    const bitsOf = (wanted: string): number => guesses.find(({ name }) => name === wanted)?.bits ?? 0;
    if (bitsOf(UTF8) + SURE_BITS < bitsOf(this.#leader)) this.#leader = UTF8;
    return decodeAs(bitsOf(this.#leader) < bitsOf(UTF8) ? this.#leader : UTF8, line);
  }

  #follow(guesses: readonly Guess[]): string {
    const totals = guesses.map(({ name, bits, rarity }) => [name, bits + (this.#behind.get(name) ?? rarity)] as const);
    const [leader, least] = totals.reduce((best, each) => (each[1] < best[1] ? each : best));
    this.#behind = new Map(totals.map(([name, total]) => [name, Math.min(total - least, SURE_BITS)]));
    this.#leader = leader;
    return leader;
  }
}
