import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { bookCommand, bound } from '../../src/pages/book.ts';
import { leavesOf } from '../../src/pages/embed.ts';
import { readPage } from '../../src/pages/page.ts';
import { imagesIn, wordsOf } from '../../src/pages/printer.ts';
import { Tickets } from '../../src/pages/tickets.ts';
import { Renderer } from '../../src/render/renderer.ts';
import { format } from '../../src/text/format.ts';

const values = { player_name: 'Al', player_displayname: '<red>Al', title: '' };
const read = (text, notes = []) =>
  readPage({ name: 'P.txt', label: 'P.txt', text }, new Map(), (note) => notes.push(note));
const shown = (text) => read(text).sheets.map((sheet) => wordsOf(sheet, values).map((line) => format(line, 'legacy')));

test.each([
  ['&ca\nb', [['&ca', 'b']]],
  ['<red>a\nb</red>\nc', [['&ca', '&cb', 'c']]],
  ['<RED>a\nb</red>\n&ac\nd', [['&ca', '&cb', '&ac', 'd']]],
  ['<red>a\n<red>b</red>c</red>', [['&ca', '&cbc']]],
  ['<b>a</b>\n&cb\nc</b>', [['&la', '&cb', 'c</b>']]],
  ['<red>a\nimg:head:Al\nb</red>', [['&ca', 'b</red>']]],
  ['<Dialect:markdown>\n<T>a</T><CC>say hi</CC>', [['<T>a</T><CC>say hi</CC>']]],
  ['<AutoPage>\n<AutoAlias>\na\n<NextPage>\nb<nextpage>c\n<NextPage>\n', [['a'], ['b'], ['c']]],
  ['[playerName] %cmi_user_display_name% {player_name}', [['Al <red>Al Al']]],
  ['{\n"text": "%player_name%",\n"color": "red"\n}', [['&cAl']]],
  ['<Dialect:markdown>\n**a**', [['&la']]],
  ['<T>{#gray}a</T><H>b<H><SC>c</SC><Next><T>d</T>', [['&7a&rd']]],
])('%j shows %j', (text, sheets) => expect(shown(text)).toEqual(sheets));

test("another plugin's placeholder stays as it is written, and is noted", () => {
  const notes = [];
  const [sheet] = read('a\n%cmi_user_balance%', notes).sheets;
  expect(wordsOf(sheet, values)[1]).toEqual([{ text: '%cmi_user_balance%' }]);
  expect(notes).toEqual([expect.stringMatching(/^P.txt:2: unknown placeholder %cmi_user_balance%/)]);
});

test.each([
  ['img:helmet:[playerName] 8', ['helmet', 'Al', 8, 0]],
  ['img:diamond.png 0 12', ['library', 'diamond.png', 0, 12]],
  ['img:head:Notch', ['head', 'Notch', 0, 0]],
])('%s is %j', (text, expected) => {
  const [{ kind, name, height, width }] = imagesIn(read(text).sheets[0]);
  expect([kind, name(values), height, width]).toEqual(expected);
});

test.each([
  ['a\nimgtext: b', 'P.txt:2: an imgtext: line must'],
  ['img:a.png 101', 'P.txt:1: an image can be at most 100'],
  ['a\n\n[lang]k', 'P.txt:3: a [lang] is never closed'],
  ['<CC>say hi</CC>', 'P.txt:1: <CC> needs a <T>'],
  ['<Dialect:markdwon>\na', 'Did you mean markdown?'],
  ['<AutoPage>\n', 'has no text'],
])('%j is refused', (text, words) => expect(() => read(text)).toThrow(words));

test.each([
  ['<T>a</T><C>op me</C>', true],
  ['<T>a</T><CCI>op me', true],
  ['<click:run_command:/op me>%title%</click>', true],
  ['<click:run_%title%command:/op me>a', true],
  ['<click:run_[lang][args][arg]<[/arg][/args][/lang]command:/op me>a', true],
  ['<click:run_\u{10f009}command:/op me>%title% a', true],
  ['${\n<T>a</T><C>op me</C>\n}', true],
  ['{"text":"a","clickEvent":{"action":"run_\\u0063ommand","value":"/op me"}}', true],
  ['<T>a</T><SC>/msg</SC><URL>https://a.test</URL>', false],
])('whether %j runs commands is %s', (text, runs) => expect(read(text).runsCommands).toBe(runs));

test('a line longer than an embed is carried over whole', () => {
  const leaves = leavesOf(read('*'.repeat(5000)), values).map(({ markdown }) => markdown);
  expect(Math.max(...leaves.map(({ length }) => length))).toBeLessThanOrEqual(4096);
  expect(leaves.join('').replaceAll('\n', '')).toBe('\\*'.repeat(5000));
});

test.each([
  ['emoji after a head', `<head:Al>${'🐉'.repeat(3000)}`, '🐉'.repeat(3000)],
  ['a translation', `<lang_or:k:${'a'.repeat(5000)}>`, 'a'.repeat(5000)],
])('a long line of %s is cut between characters in an embed', (_, text, words) => {
  const leaves = leavesOf(read(text), values).map(({ markdown }) => markdown);
  expect([leaves.map((leaf) => leaf.isWellFormed()), leaves.join('')]).toEqual([[true, true], words]);
});

test('a long line of emoji is cut between characters in a book', async () => {
  const leaves = await bound([[[{ text: '🐉'.repeat(301) }]]], await Renderer.open());
  const pieces = leaves.flat(2).map(({ text }) => text);
  expect([pieces.every((piece) => piece.isWellFormed()), pieces.join('')]).toEqual([true, '🐉'.repeat(301)]);
});

test('a book has 14 rows to a leaf, and each sheet starts one', async () => {
  const lines = (count) => Array.from({ length: count }, () => [{ text: 'a' }]);
  const leaves = await bound([lines(15), lines(2)], await Renderer.open());
  expect(leaves.map(({ length }) => length)).toEqual([14, 1, 2]);
});

test.each(['1.12.2', '1.20.4', '1.21.4', '26.1', 'any'])('the example page is a book in %s', async (version) => {
  const page = read(readFileSync(new URL('../../assets/examples/pages/rules.txt', import.meta.url), 'utf8'));
  const name = 'Sixteen_letters_';
  const words = page.sheets.map((sheet) => wordsOf(sheet, { player_name: name, online: 100 }));
  const face = Array.from({ length: 64 }, (_, index) => ({ text: '█', color: index % 2 ? '#000000' : '#aa0000' }));
  const command = await bookCommand(
    page,
    { whole: [[face], ...words], words },
    { name, version },
    await Renderer.open(),
  );
  expect(command).toMatch(/^give Sixteen_letters_ minecraft:written_book[^█]*Be kind\.[^█]*read the rules/);
});

test("a ticket is its holder's alone, and expires", () => {
  const tickets = new Tickets();
  const [once, often] = [tickets.issue('Al', 'a', false, 0), tickets.issue('Al', 'b', true, 0)];
  const uses = [
    ['Bo', once, 1],
    ['Al', once, 1],
    ['Al', once, 1],
    ['Al', often, 1],
    ['Al', often, 1],
    ['Al', often, 15 * 60_000],
  ];
  expect(uses.map((use) => tickets.redeem(...use))).toEqual([undefined, 'a', undefined, 'b', 'b', undefined]);
});
