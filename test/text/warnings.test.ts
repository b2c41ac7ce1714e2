import { expect, test } from 'vitest';
import { warningsFor } from '../../src/text/warnings.ts';

test('a misspelt tag gets one warning, a caret and the nearest tag', () => {
  expect(warningsFor('Hi <gradeint:red:blue>there</gradeint>')).toEqual([
    [
      '<gradeint> is not a tag, so it stays text. Did you mean <gradient>?',
      'Hi <gradeint:red:blue>there</gradeint>',
      '   ^^^^^^^^^^^^^^^^^^^',
    ].join('\n'),
  ]);
});

test.each([
  ['auto', '<gradient:red:bleu>a</gradient>', 'wrong arguments, so it stays text. Did you mean blue?'],
  ['auto', '<gradient:red:blue a', '<gradient is not followed by its >'],
  ['auto', '<b>a</bold>', '</bold> closes nothing'],
  ['auto', '<#ggg>a', '<#ggg> is not a colour'],
  ['auto', "<hover:show_text:'<rde>a'>b", 'Did you mean <red>?'],
  ['auto', '{#gren}a', 'Did you mean green?'],
  ['auto', '{#ornage}a', 'Did you mean orange?'],
  ['auto', '&6a\\n&7b', 'Write <br> for a new line'],
  ['auto', '<red>❤\ufe0f 20', 'invisible U+FE0F'],
  ['auto', 'a{/}', '{/} closes nothing'],
  ['auto', '&#ff00a b', '&#ff00a is not a colour'],
  ['auto', '<click:open_url:https://x.test:8123>a', 'cut off at ":"'],
  ['minimessage', '<#f80>a', 'reads #f80 as #000f80'],
  ['minimessage', '&ca &lb', 'Legacy codes do nothing'],
])('%s: %s', (dialect, input, message) => {
  expect(warningsFor(input, dialect)).toEqual([expect.stringContaining(message)]);
});

test.each([
  ['auto', '<red>a</red> \\<player> <3 a<b and c <https://x.test> {rank} R&D'],
  ['auto', "<click:open_url:'https://x.test:8123/'>a<click:open_url:https://x.test>b"],
  ['auto', '{"text":"<gradeint>"}'],
  ['auto', '{"text":'],
  ['auto', 'C:\\new a\\\\n'],
  ['legacy', '<gradeint>'],
])('%s: %s has none', (dialect, input) => {
  expect(warningsFor(input, dialect)).toEqual([]);
});

test('a long text gets a few short warnings', () => {
  const warnings = warningsFor(Array.from({ length: 500 }, (_, index) => `<tag${index}> \`\`\``).join(''));
  expect(warnings).toHaveLength(5);
  expect(warnings.filter((warning) => warning.length > 200 || warning.includes('```'))).toEqual([]);
});
