// What fuzzing has found, each with its right value. Those that were slow would now run into the test's time limit.
import { expect, test } from 'vitest';
import { parseDotEnv } from '../../src/config/dot-env.ts';
import { PARSERS } from './parsers/index.ts';

const read = async (parser, input) => PARSERS[parser].read(input);
const nested = (open, close, depth) => open.repeat(depth) + close.repeat(depth);
const bomb = Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`).join('\n');

test.each([
  ['formats', 'an unclosed expression full of quotes', `\${${'""'.repeat(60)}`, [{ text: `\${${'""'.repeat(60)}` }]],
  ['formats', 'a brace in quotes', '${"}" + \'{\'}', [{ text: '}{' }]],
  ['conditions', 'many spaces', `a${' '.repeat(60_000)}= a`, 'a'],
])('%s: %s is read', async (parser, _, input, value) => {
  expect(await read(parser, input)).toEqual(value);
});

test('a value in .env keeps a long gap', () => {
  expect(parseDotEnv(`A=b${' '.repeat(20_000)}c # d`).A).toBe(`b${' '.repeat(20_000)}c`);
});

test.each([
  ['formats', 'a stray quote', '${"a}', 'cannot read ${"a}'],
  ['formats', 'an expression in an expression', '${1 + ${online}}', 'cannot read'],
  ['formats', 'too many placeholders', '%title%'.repeat(5000), '4,000 placeholders'],
  ['translations', 'deep phrases', nested('[lang][arg]', '[/arg][/lang]', 2500), '256 levels'],
  ['items in YAML', 'levels that end at once', `a:\n  ${': '.repeat(8000)}b\nc: d`, '256 levels'],
  ['title files', 'levels that end at once', `a:\n  ${'- '.repeat(8000)}b\nc: d`, 'nested far too deeply'],
  ['match rules', 'one long word', 'a'.repeat(60_000), 'is not a rule'],
  ['translation files', 'unclosed lists', '['.repeat(20_000), 'nested far too deeply'],
  ['translation files', 'deep lists', nested('[', ']', 20_000), 'nested far too deeply'],
  ['banner washes', 'too many colours', 'red '.repeat(257), '256 colours'],
  ['expressions', 'an endless sum', `${'1+'.repeat(20_000)}1`, '256 levels'],
  ['console commands', 'a long command', `say ${'%message% '.repeat(500)}`, '4000 characters'],
  ['herald.yml', 'an alias before its anchor', 'a: *b\nc: &b d', 'herald.yml:1: Text that starts with'],
  ['title files', 'aliases that multiply', `a0: &a0 x\n${bomb}\nz: *a9`, 'file:1: Excessive alias count'],
  ['title files', 'a merge of no keys', 'a:\n  <<: 1', 'file:1: Merge sources must be maps'],
  ['zip', 'a damaged entry', PARSERS.zip.seeds[1].replace(/json./s, 'json\xff'), 'It is damaged'],
])('%s: %s is refused', async (parser, _, input, words) => {
  await expect(read(parser, input)).rejects.toMatchObject({ name: 'Refusal', message: expect.stringContaining(words) });
});
