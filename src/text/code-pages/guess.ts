// Node 20's own Windows-1252 decoder is really Latin-1, which loses € and curly quotes.
import iconv from 'iconv-lite';
import { shorten } from '../shorten.ts';
import { CODE_PAGES } from './languages.ts';
import { surpriseOf, surpriseOfUtf8 } from './surprise.ts';

const SAMPLE_BYTES = 2048;
/** A guess that leads by this many bits is hardly ever wrong. */
export const SURE_BITS = 14;
export const UTF8 = 'utf-8';
const UTF8_CHARACTER = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})/;

export interface Guess {
  readonly name: string;
  /** The words that are not ASCII, as it reads them. */
  readonly words: string;
  /** How surprising that reading is, and how surprising the code page is before anything is read. */
  readonly bits: number;
  readonly rarity: number;
}

/** UTF-8 may have some Windows-1252 pasted in. */
export function decodeAs(name: string, bytes: Buffer): string {
  if (name !== UTF8) return iconv.decode(bytes, name);
  const pieces = bytes.toString('latin1').split(UTF8_CHARACTER);
  return pieces.map((piece, at) => iconv.decode(Buffer.from(piece, 'latin1'), at % 2 ? UTF8 : 'windows-1252')).join('');
}

/** Every way to read these bytes. No character of two bytes has a space in it, so words can be taken out whole. */
export function guessesFor(bytes: Buffer): Guess[] {
  const telling = bytes
    .toString('latin1')
    .split(/[\0- ]+/)
    .filter((word) => /[\x80-\xff]/.test(word))
    .map((word) => word.slice(Math.max(0, word.search(/[\x80-\xff]/) - 20)));
  // A name that stands on fifty lines says no more than on one.
  const sample = Buffer.from([...new Set(telling)].join(' ').slice(0, SAMPLE_BYTES), 'latin1');
  return [
    ...CODE_PAGES.map((page) => {
      const words = decodeAs(page.name, sample);
      return { name: page.name, words, bits: surpriseOf(words, page), rarity: page.rarity };
    }),
    { name: UTF8, words: decodeAs(UTF8, sample), bits: surpriseOfUtf8(sample.toString()), rarity: 2 },
  ];
}

/** Text that is not valid UTF-8. `warn` is told if it has too few letters to be sure of. */
export function decodeCodePage(bytes: Buffer, warn?: (doubt: string) => void): string {
  const totalOf = ({ bits, rarity }: Guess): number => bits + rarity;
  const [best, ...others] = guessesFor(bytes).sort((a, b) => totalOf(a) - totalOf(b)) as [Guess, ...Guess[]];
  const rival = others.find(({ words }) => words !== best.words);
  // Names are spelt with rare letters, each of which can lend a wrong guess a little.
  const letters = Math.min(SURE_BITS, best.words.match(/[^\0-\x7f]/g)?.length ?? 0);
  if (rival && totalOf(rival) - totalOf(best) < SURE_BITS + letters) {
    const theirs = new Set(rival.words.split(' '));
    const word = best.words.split(' ').find((each) => !theirs.has(each)) ?? best.words;
    warn?.(`it is not UTF-8, so its letters are a guess. If "${shorten(word, 40)}" is wrong, save it as UTF-8.`);
  }
  return decodeAs(best.name, bytes);
}
