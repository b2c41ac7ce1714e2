// How unlike everyday writing a text is, in bits. A wrong code page gives rare letters in odd places.

import iconv from 'iconv-lite';
import type { CodePage } from './languages.ts';

const BITS = {
  ascii: 5,
  everyday: 13.5,
  guestLetter: 10,
  usualMark: 6,
  otherMark: 12,
  foreignLetter: 16,
  impossible: 40,
  utf8: 11,
};
const USUAL_MARK = /[§€£°×©®“”„‘’«»–—…•·¿¡\u00a0\u200e\u200f׳״־№،؟，。！？：、（）「」【】～・　]/;
/** The code pages of two bytes have these alphabets as well. */
const GUEST_LETTER = /[\p{Script=Cyrillic}\p{Script=Greek}ぁ-ヶー]/u;

/** Each place where one of these is found adds its bits. A colour code before a word is no part of it. */
const ODDITIES: readonly (readonly [CodePage['script'] | 'any', RegExp, bits: number])[] = [
  // A capital, a change of case in a word, and a mark in one.
  ['any', /(?=[^\0-\x7f])\p{Lu}/gu, 2],
  ['any', /(?<=\p{Ll}(?<![&§].))(?=[^\0-\x7f])\p{Lu}|(?=[^\0-\x7f])\p{Ll}(?=[A-Z])/gu, 7],
  ['any', /(?<=\p{L})(?![§’·–—…\u00a0\u3000-\uffff])[^\0-\x7f\p{L}\p{M}](?=\p{L})/gu, 7],
  // Accented letters in a row or alone, and those that only begin a word or never do.
  ['latin', /(?=[^\0-\x7f]{2})\p{L}(?=\p{L})/gu, 3],
  ['latin', /(?<![A-Za-z])(?=[^\0-\x7f])\p{L}(?![A-Za-z])/gu, 1],
  ['latin', /(?<=\p{L})þ|(?<!\p{L})[ðß]/gu, 5],
  // A letter alone, or beside a Latin one.
  ['alphabet', /(?<![\p{L}\p{M}])(?=[^\0-\x7f])\p{L}(?![\p{L}\p{M}])/gu, 4],
  ['alphabet', /(?<=[A-Za-z](?<![&§].))(?=[^\0-\x7f])[\p{L}\p{M}]|(?=[^\0-\x7f])[\p{L}\p{M}](?=[A-Za-z])/gu, 9],
  // The first of these only end a word, and the others do not begin one or follow a consonant.
  ['alphabet', /[ςךםןףץةى](?=\p{L})|(?<!\p{L})[ъьы]|(?<=[бвгджзклмнпрстфхцчшщ])й/gu, 9],
  // A Thai vowel sign or tone mark belongs to a consonant.
  ['alphabet', /(?<![ก-ฮ])[\u0e31\u0e34-\u0e3a\u0e47]|(?<![ก-ฮ\u0e31\u0e34-\u0e39])[\u0e48-\u0e4c]|[เ-ไ](?![ก-ฮ])/g, 9],
  ['characters', /(?<=[A-Za-z](?<![&§].))\p{Lo}|\p{Lo}(?=[A-Za-z])/gu, 3],
];

/** By Zipf's law, from their order alone. */
function bitsOfLetters(ranked: string): [letter: string, bits: number][] {
  const letters = [...new Set(ranked)];
  const weightOf = (rank: number): number => 1 / (rank + 2 + letters.length / 8);
  const total = letters.reduce((sum, _, rank) => sum + weightOf(rank), 0);
  return letters.map((letter, rank) => [letter, Math.log2(total / weightOf(rank))]);
}

function everydayIn({ name, everyday: [first, last] = [1, 0] }: CodePage): string[] {
  const codes = Array.from({ length: last - first + 1 }, (_, index) => first + index);
  // Where rows begin at A1, the lower half of each was filled in later, with rare characters.
  const used = codes.filter((code) => (first & 0xff) !== 0xa1 || (code & 0xff) >= 0xa1);
  return (
    iconv.decode(Buffer.from(used.flatMap((code) => [code >> 8, code & 0xff, 0x20])), name).match(/\p{Lo}/gu) ?? []
  );
}

const tables = new WeakMap<CodePage, Map<string, number>[]>();

function tablesOf(page: CodePage): Map<string, number>[] {
  const listed = (ranked: string): [string, number][] =>
    bitsOfLetters(ranked).map(([letter, bits]) => [letter, page.script === 'alphabet' ? bits : bits + 1]);
  const known =
    tables.get(page) ??
    page.languages.map(
      (ranked) => new Map([...everydayIn(page).map((each) => [each, BITS.everyday] as const), ...listed(ranked)]),
    );
  tables.set(page, known);
  return known;
}

function bitsOfStranger(character: string, { script }: CodePage): number {
  if (script === 'characters' && GUEST_LETTER.test(character)) return BITS.guestLetter;
  if (USUAL_MARK.test(character)) return BITS.usualMark;
  if (/[\p{C}\ufffd]/u.test(character)) return BITS.impossible;
  return (/\p{L}/u.test(character) ? BITS.foreignLetter : BITS.otherMark) + (character > '\u2e7f' ? 4 : 0);
}

/** Of a text that was read in this code page, in the language that suits it best. */
export function surpriseOf(text: string, page: CodePage): number {
  const beyond = text.match(/[^\0-\x7f]/g) ?? [];
  const spelling = tablesOf(page).map((table) =>
    beyond.reduce(
      (sum, each) => sum + (table.get(each) ?? table.get(each.toLowerCase()) ?? bitsOfStranger(each, page)),
      0,
    ),
  );
  const placing = ODDITIES.filter(([script]) => script === 'any' || script === page.script).reduce(
    (sum, [, oddity, bits]) => sum + (text.match(oddity)?.length ?? 0) * bits,
    0,
  );
  // A character of two bytes may have swallowed an ASCII one.
  return Math.min(...spelling) + placing + (text.length - beyond.length) * BITS.ascii;
}

/** Of a text that was read as UTF-8, which can be in any language. */
export function surpriseOfUtf8(text: string): number {
  const bitsOf = (character: string): number =>
    character < '\x80' ? BITS.ascii : character === '\ufffd' ? BITS.foreignLetter : BITS.utf8;
  return [...text].reduce((sum, character) => sum + bitsOf(character), 0);
}
