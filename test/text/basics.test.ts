import { expect, test } from 'vitest';
import { NAMED_COLORS, nearestNamedColor, parseColor } from '../../src/text/colors.ts';
import { nearest } from '../../src/text/nearest.ts';
import { shortenRuns } from '../../src/text/shorten.ts';
import { readSnbt } from '../../src/text/snbt/read.ts';
import { isAtLeast } from '../../src/text/version.ts';

test.each([
  ['Dark Red', '#aa0000'],
  ['grey', '#aaaaaa'],
  ['FFAA01', '#ffaa01'],
  ['#fa0', '#ffaa00'],
  ['#ffaa0', undefined],
  ['constructor', undefined],
])('the colour %s', (word, hex) => {
  expect(parseColor(word)).toBe(hex);
});

test.each([...Object.entries(NAMED_COLORS), ['gold', '#ff9900'], ['gray', '#a0a0a8'], ['dark_green', '#118811']])(
  '%s is nearest to %s',
  (name, hex) => {
    expect(nearestNamedColor(hex)).toBe(name);
  },
);

test.each([
  ['GRADEINT', 1, ['gradient']],
  ['rde', 1, ['red']],
  ['gld', 2, ['gold']],
  ['bolt', 2, ['bold', 'bolts']],
  ['x', 1, []],
  ['player', 1, []],
])('spellings near %s', (word, most, expected) => {
  expect(nearest(word, ['gradient', 'red', 'gold', 'bold', 'bolts', 'b'], most)).toEqual(expected);
});

test.each([
  ['1.21.4', '1.21.5', false],
  ['1.21.5-pre1', '1.21.5', true],
  ['1.21.11', '1.21.9', true],
  ['1.9', '1.16', false],
  ['1.16', '1.16.0', true],
  ['26.1 Snapshot 1', '1.21.11', true],
  ['Paper 1.20.4', '1.21.5', false],
  ['24w46a', '1.21.5', false],
  ['25w10a', '1.21.5', true],
])('%s is at least %s: %s', (version, boundary, expected) => {
  expect(isAtLeast(version, boundary)).toBe(expected);
});

test('SNBT numbers, arrays and bare words', () => {
  expect(readSnbt('{lvl:5s, a.b:[I;1,-2], "c":[1.5f,true,], id:stone}')).toEqual({
    lvl: 5,
    'a.b': [1, -2],
    c: [1.5, true],
    id: 'stone',
  });
});

test('runs are cut between characters, after a head too', () => {
  const head = { object: { type: 'head', name: 'Al', hat: true } };
  expect(shortenRuns([head, { text: 'ab🙂cd', bold: true }], 5)).toEqual([
    head,
    { text: 'ab', bold: true },
    { text: '…' },
  ]);
  expect(shortenRuns([head, { text: 'ab🙂' }], 5)).toEqual([head, { text: 'ab🙂' }]);
});
