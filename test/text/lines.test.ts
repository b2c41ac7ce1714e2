import { expect, test } from 'vitest';
import { parseLines } from '../../src/text/lines.ts';
import { parse } from '../../src/text/parse.ts';
import { sketch } from './sketch.ts';

const linesOf = (input, dialect = 'fancymenu') =>
  parseLines(input, dialect).map(({ runs, ...block }) =>
    Object.keys(block).length > 0 ? [sketch(runs), block] : sketch(runs),
  );

test.each([
  ['**a** *b* _c_ ~d~', '[bold|a] [italic|b] [italic|c] [strikethrough|d]'],
  ['***a***', '[bold italic|a]'],
  ['a_b_c 2 * 3 * 4 ~5 100%', 'a_b_c 2 * 3 * 4 ~5 100%'],
  ['%#77fc03%a%#red%b%#%c%#%d%#%', '[#77fc03|a][#ff0000|b][#77fc03|c]d%#%'],
  ['%#transparent%ab%#%c', '  c'],
  ['%!!uniform%a%!!%b', '[minecraft:uniform|a]b'],
  ['[**a**](https://x.test/a_b)', '[bold underlined open_url=https://x.test/a_b|a]'],
  ['[a](click:shop)[b](hover:tip)', '[custom=shop|a]b'],
  [';;**a**;; `_b_` _c_', '**a** [gray|_b_] [italic|c]'],
  ['§ca &lb&r https://x.test/?a&b', '[red|a ][red bold|b] https://x.test/?a&b'],
  ['{"text":"a","font":"uniform"}', '[minecraft:uniform|a]'],
])('FancyMenu inline: %s', (input, expected) => {
  expect(linesOf(input)).toEqual([expected]);
});

test.each([
  [
    'a\r\n^^^\r\n## b\r\n^^^\r\n|||\r\nc\r\n|||',
    ['a', ['b', { align: 'center', headline: 2 }], ['c', { align: 'right' }]],
  ],
  ['> a\nb\n\nc', [['a', { quote: true }], ['b', { quote: true }], '', 'c']],
  [
    '- a\n  - b\n---',
    [
      ['a', { bullet: 0 }],
      ['b', { bullet: 1 }],
      ['', { rule: true }],
    ],
  ],
  ['```\n# *a*\n```\n;;;\n- *b*\n;;;\n^^^', [['# *a*', { code: true }], '- *b*', '^^^']],
  ['%#red%a\nb%#%', ['[#ff0000|a]', '[#ff0000|b]']],
  ['![](https://x.test/a.png)', [['[a.png]', { image: 'https://x.test/a.png' }]]],
  ['[![](a.png)](https://x.test)', [['[underlined open_url=https://x.test|[a.png]]', { image: 'a.png' }]]],
])('FancyMenu blocks: %j', (input, expected) => {
  expect(linesOf(input)).toEqual(expected);
});

test('as runs, blocks become the nearest text', () => {
  expect(sketch(parse('# a\n- b\n> c', 'fancymenu'))).toBe('[bold underlined|a]\n• b\n| c');
});

test('other dialects give plain lines', () => {
  expect(linesOf('<red># a<br><br>b', 'auto')).toEqual(['[red|# a]', '', '[red|b]']);
});
