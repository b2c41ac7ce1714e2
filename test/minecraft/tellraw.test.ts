import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tellraw } from '../../src/minecraft/tellraw.ts';
import { parse } from '../../src/text/parse.ts';
import { plainText } from '../../src/text/spell.ts';

const runsIn = (command) => parse(command.replace('tellraw @a ', ''), 'json');
const linesOf = (runs, version = '1.21.5') => tellraw('@a', runs, version).map((command) => plainText(runsIn(command)));
const rejoined = (lines) => lines.map((line, index) => (index === 0 ? line : line.replace('  | ', ''))).join('');

test('each further line is marked, so that it cannot pass for a player', () => {
  expect(linesOf([{ text: 'hi\n<Admin> yes' }])).toEqual(['hi', '  | <Admin> yes']);
});

test.each(['é', '👨‍👩‍👧', '"', 'word '])('2,000 characters of %j all arrive, cut between characters', (unit) => {
  const text = unit.repeat(2000 / unit.length);
  const lines = linesOf([{ text }]);
  expect(lines.length).toBeGreaterThan(1);
  expect(rejoined(lines)).toBe(text);
  expect(lines.slice(1).map((line) => line.replaceAll(unit, ''))).toEqual(lines.slice(1).map(() => '  | '));
});

test('a long spoiler keeps all of its words in the hovers', () => {
  const words = Array.from({ length: 200 }, (_, index) => `clue ${index}`).join(' ');
  const hovers = tellraw('@a', parse(`||${words}||`, 'markdown'), '1.21.5')
    .flatMap(runsIn)
    .flatMap(({ hover }) => hover?.runs ?? []);
  expect(plainText(hovers)).toBe(words);
});

test('an address too long to click still arrives', () => {
  const address = `https://x.test/${'a'.repeat(1900)}`;
  expect(rejoined(linesOf(parse(address, 'markdown')))).toBe(address);
});

test('whatever the markdown and the version, all words arrive in commands that RCON takes', () => {
  const bits = [
    '**',
    '*',
    '||',
    ' ',
    'é'.repeat(300),
    '😀',
    `a${'\u0301'.repeat(800)}`,
    ' https://x.test/a|b ',
    '"\\',
    'word',
  ];
  fc.assert(
    fc.property(
      fc.array(fc.constantFrom(...bits), { maxLength: 30, size: 'max' }),
      fc.constantFrom('1.8', '1.20.4', '26.1', 'any'),
      (parts, version) => {
        const runs = parse(`x${parts.join('')}`, 'markdown');
        expect(
          Math.max(...tellraw('@a', runs, version).map((command) => Buffer.byteLength(command))),
        ).toBeLessThanOrEqual(1446);
        expect(rejoined(linesOf(runs, version))).toBe(plainText(runs));
      },
    ),
    { seed: 3, numRuns: 25 },
  );
});
