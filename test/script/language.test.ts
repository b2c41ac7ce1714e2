import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile } from '../../src/script/grammar/program.ts';
import { vocabulary } from '../../src/script/tables/index.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { failure, run, said } from './scripts.ts';

test.each([
  ['1 + 2 * 3', '7'],
  ['(1 + 2) * 3', '9'],
  ['10 - 4 - 3', '3'],
  ['2 * 3 ^ 2', '18'],
  ['10/3', '3.33'],
  ['4 - -2', '6'],
  ['width of the image / 2 + 1', '3'],
  ["2 * the image's height", '4'],
  ['{_unset}', '<none>'],
  ['{_unset} + 1', '1'],
  ['{_unset} ? "default"', 'default'],
  ['"set" ? {_unset}', 'set'],
  ['1, 2 and 3', '1, 2 and 3'],
  ['max(1, 5, 3) + mod(-1, 4)', '8'],
  ['round(sin(30), 1)', '0.5'],
  ['"say ""hi"" # 100%%"', 'say "hi" # 100%'],
  ['"a%"b%1 + 1%"%c"', 'ab2c'],
  ['"Al" in upper case', 'AL'],
  ['size of "a,b" split at ","', '2'],
  ['"12" parsed as a number * 2', '24'],
  ['integers from 3 to 1', '3, 2 and 1'],
  ['random integer between 4 and 4', '4'],
])('%s is %s', async (expression, value) => {
  expect(await said(expression)).toBe(value);
});

test.each([
  ['lists', ['set {_r::*} to 1, 2 and 3', 'add 4 to {_r::*}', 'remove 2 from {_r::*}'], '1, 3 and 4'],
  [
    'indices in order',
    ['set {_r::b} to 4', 'set {_r::10} to 2', 'set {_r::A} to 3', 'set {_r::%1 + 1%} to 1'],
    '1, 2, 3 and 4',
  ],
  ['names that JavaScript has', ['set {_r::__proto__} to 1', 'add {_r::constructor} to {_r::*}'], '1'],
  ['a size among other items', ['set {_a::*} to 7 and 8', 'set {_r::*} to size of {_a::*}, 5'], '2 and 5'],
  ['adding after removing', ['set {_r::*} to 1, 2, 3', 'remove 1, 2 from {_r::*}', 'add 4 to {_r::*}'], '3 and 4'],
  ['adding after a gap', ['set {_r::5} to 1', 'add 2 to {_r::*}'], '1 and 2'],
  ['a stack', ['set {_a::*} to 1, 2', 'delete {_a::2}', 'add 3 to {_a::*}', 'add {_a::2} to {_r::*}'], '3'],
  [
    'a while inside a loop',
    ['loop 7 and 8:', ' while size of {_r::*} < 4:', '  add loop-number and loop-iteration to {_r::*}'],
    '7, 1, 7 and 2',
  ],
  ['a deleted list', ['set {_r::*} to 1 and 2', 'delete {_r::*}'], '<none>'],
  [
    'loops',
    ['loop 1 + 1 times:', '\tloop 2 times:', '\t\tadd loop-number-1 * 10 + loop-number to {_r::*}'],
    '11, 12, 21 and 22',
  ],
  [
    'for',
    ['set {_a::*} to "x" and "y"', 'for {_i}, {_v} in {_a::*}:', '  add "%{_i} * 2%%{_v}%" to {_r::*}'],
    '2x and 4y',
  ],
  [
    'for with names',
    ['set {_a::k} to 5', 'for key {_i} and value {_v} in {_a::*}:', '  add {_i} and {_v} to {_r::*}'],
    'k and 5',
  ],
  [
    'a loop over values',
    ['loop 5, 6 and 7:', ' if loop-index is 2:', '  continue', ' add loop-value to {_r::*}'],
    '5 and 7',
  ],
  [
    'while',
    ['while true is true:', ' add 1 to {_n}', ' if {_n} > 2:', '  exit loop', ' add {_n} to {_r::*}'],
    '1 and 2',
  ],
  [
    'else if',
    [
      'loop 3 times:',
      ' if loop-number = 1:',
      '  add "a" to {_r::*}',
      ' else if loop-number < 3:',
      '  add "b" to {_r::*}',
      ' else:',
      '  add "c" to {_r::*}',
    ],
    'a, b and c',
  ],
  [
    'defaults and named arguments',
    [
      'set {_r::*} to f(2), f(2, 3), f(gap: 12, step: 2) and f(1, gap: 5)',
      'function f(step: number, gap: number = 8) returns number:',
      '    return {_step} * {_gap}',
    ],
    '16, 6, 24 and 5',
  ],
  [
    'recursion, with its own variables',
    [
      'function f(n: integer) :: number:',
      ' if {_n} <= 1:',
      '  return 1',
      ' return f({_n} - 1) * {_n}',
      'set {_r::*} to f(5) and {_n}',
    ],
    '120',
  ],
  [
    'lists in and out',
    ['function f(xs: numbers) returns numbers:', ' return {_xs::*} and 9', 'set {_r::*} to f(1, 2)'],
    '1, 2 and 9',
  ],
  ['globals', ['function f():', ' set {g} to 3', 'f()', 'set {_r::*} to {g}'], '3'],
  ['comments', ['# one', 'add 1 to {_r::*} # "two', '###', 'nonsense "', '###', '      # indented'], '1'],
  ['any case and curly quotes', ['ADD “Hi”  TO {_R::*}'], 'Hi'],
  ['a step for each section', ['if 1 is 1:', '\tadd 1 to {_r::*}', 'if 1 is 1:', '   add 2 to {_r::*}'], '1 and 2'],
])('%s', async (_, lines, value) => {
  expect(await said('{_r::*}', lines)).toBe(value);
});

test.each([
  ['1 is 1', true],
  ['"A" is "a"', true],
  ['1 is not 1', false],
  ['2 is 1 or 2', true],
  ['2 is greater than or equal to 2', true],
  ["2 isn't less than 3", false],
  ['2 != 3', true],
  ['2 is between 1 and 3', true],
  ['{_x} is set', false],
  ['{_x} is not set', true],
  ['1 is 1 and 2 is 3', false],
  ['(1 > 2 or 2 > 1) and 3 = 3', true],
  ['"herald" contains "ERA"', true],
  ['"Al" has a title', true],
  ['"Bo" has no title', true],
  ['color "000000" is similar to color "330000" with tolerance 20', true],
  ['color "000000" is similar to color "340000" with 20 percent tolerance', false],
  ["red isn't similar to red with opacity 50", true],
])('%s is %s', async (condition, holds) => {
  expect(await said('{_r}', ['set {_r} to false', `if ${condition}:`, '  set {_r} to true'])).toBe(String(holds));
});

test('inputs are plain text', async () => {
  expect(await said('{_player}%/%{_text}', [], { player: 'Al', text: '%1 + 1% "x' })).toBe('Al/%1 + 1% "x');
});

test('a script may come in a code block, with CRLF, and indented as a whole', async () => {
  const { files } = await run('```sk\r\n    if 1 is 1:\r\n        create image with width 1, height 1\r\n```');
  expect(files.map(({ name }) => name)).toEqual(['image.png']);
});

describe('mistakes', () => {
  const IMAGE = 'create an image with width 8 and height 8';

  test('one has its line, a caret and the nearest pattern', async () => {
    expect((await failure([IMAGE, 'drwa a circle with radius 3 on the image'])).split('\n')).toEqual([
      'Line 2: Herald does not understand "drwa" here. Did you mean draw?',
      'drwa a circle with radius 3 …',
      '^^^^',
      expect.stringMatching(/^Nearest pattern: draw \[a\[n\]\] circle \[outline \[with width %number%\]\] with /),
    ]);
  });

  test.each([
    ['draw a circle with radus 3 on the image', /Did you mean radius\?.*pattern: draw \[a\[n\]\] circle/s],
    ['draw a circle with radius 3 with color bleu on the image', /Did you mean blue/],
    ['draw a circle with radius 3 at 5, 5 on the image', /understand "at" here\.\n.*pattern: draw \[a\[n\]\] circle/s],
    ['fill the image with red', /understand "with" here\.\n.*pattern: \[\(flood\|bucket\)\] fill/s],
    ['draw a circle with radius 3 on the imge', /Did you mean image\?/],
    ['draw a circle with radius 3 with color crimson on the image', /"crimson" is not a colour/],
    ['fill the image at 1, 1 with linear gradient with red and blue from 1, 1 to 9, 1', /a gradient, but a colour is/],
    ['draw a circle with radius red on the image', /This is a colour, but a number is needed here.*\n +\^{3}\n/s],
    ['draw a polygon on the image at locations 1, 2, 3, 4, 5, 6 and 7', /an x and a y, but these are 7 numbers/],
    ['remove 10 from the opacity of the image', /can only be set/],
    ['draw a circle with radius 3 with color sky blue on the image', /"sky blue" is not a colour/],
    ['draw a circle with radius 3 with color ff0000 on the image', /in quotes: "ff0000"/],
    ['set the color of "a" to crimson', /"crimson" is not a colour.*"#ffaa00", in quotes/],
    ['set {_g} to a linear gradient with crimson and navy from 1, 1 to 9, 1', /"crimson" is not a colour/],
    ['set {_color_count} to many', /does not understand "many"/],
    ['set {_x} to crimson', /does not understand "crimson"/],
    ['set {_x} to "say "hi" now"', /For a quote in a text, write ""/],
    ['set {_x} to "%lenght of ""abc""%"', /lenght of ""abc""/],
    ['draw a circle with radius 3', /ends too soon.*circle/s],
    ['draw a circle with radius 3 with color #ff0000 on the image', /in quotes: "#ff0000"/],
    ['process.exit(1)', /does not understand "process"/],
    ['draw a circle with radius {_r} on the image', /not set, and a number.*\n +\^{4}\nNearest/s],
    ['set {_x} to 1 / 0', /divides by zero/],
    ['set {_x} to 1 and 2', /holds one value/],
    ['set width of the image to 3', /cannot be changed/],
    ['set {_x} to "50% off"', /Write %% for the sign/],
    ['set {_x} to "open', /never closed/],
    ['set {_x} to sine(3)', /no function "sine". Did you mean sin/],
    ['set {_x} to mod(n: 1, divsor: 2)', /no parameter "divsor". Did you mean divisor/],
    ['set {_x} to mod(1)', /needs a value for "divisor"/],
    ['set {_x} to abs(1, 2)', /one value too many/],
    ['set {_x} to loop-number', /no loop here/],
    ['set {_x} to color "zzz"', /"zzz" is not a colour/],
    ['continue', /no loop here/],
    ['loop 3 times', /must end with a colon/],
    ['else:', /no if before it/],
    ['on chat:', /Only if, else/],
    ['function f(a: thing):', /not a type/],
    ['  set {_x} to 1', /indented, but the one above/],
  ])('%s', async (line, message) => {
    const reason = await failure([IMAGE, line]);
    expect(reason).toMatch(/^Line 2: /);
    expect(reason).toMatch(message);
  });

  test.each([
    [['  stop', '   stop'], 'Line 3: The indentation is 3 spaces, but this section is indented by 2 spaces'],
    [['  stop', '\tstop'], 'Line 3: The indentation is 1 tab'],
    [['\t  stop'], 'Line 2: The indentation mixes tabs and spaces'],
    [['  stop', '    stop'], 'Line 3: This line is indented too far'],
  ])('indentation %j', async (lines, message) => {
    expect(await failure(['if 1 is 1:', ...lines])).toContain(message);
  });

  test.each([
    [[`# ${'x'.repeat(65_536)}`], '64 KiB'],
    [['create an image with width 4097 and height 1'], '4096 pixels a side'],
    [['create an image with width 0 and height 1'], 'at least 1 by 1'],
    [['loop 4 times:', ' create an image with width 4096 and height 4096'], '64 million pixels'],
    [['loop 2000000 times:'], '1,000,000 steps'],
    [['function f():', ' f()', 'f()'], 'nested over the limit of 100'],
    [['set {_s} to "x"', 'loop 30 times:', ' set {_s} to "%{_s}%%{_s}%"'], '4,000,000 characters'],
    [['set {_l::*} to integers from 1 to 100001'], '100,000 items'],
    [[`set {_x} to ${'('.repeat(5000)}1`], 'too deeply nested'],
    [[`set {_x} to 1${' + 1'.repeat(5000)}`], 'too long'],
    [[IMAGE, 'loop 201 times:', ' add the image as a frame'], '200 frames'],
    [[IMAGE, 'loop 10 times:', ' save the image to "%loop-number%"'], '9 saved files'],
    [['set {_x} to 1'], 'made no image'],
  ])('a limit has its own message (%#)', async (lines, message) => {
    expect(await failure(lines)).toContain(message);
  });

  test.each([
    ['if 1 is 2:', true],
    ['if 1 is 2: # rarely', true],
    ['loop 4 times:\n\n# next', true],
    ['function f():', true],
    ['if 1 is 2:\n  # later', false],
    ['on load:', false],
  ])('the empty section %j does nothing; it looks like a slip: %s', async (line, isNoted) => {
    const { notes } = await run([line, IMAGE]);
    expect(notes).toEqual(isNoted ? [expect.stringMatching(/^Line 1: nothing is indented under this line/)] : []);
  });

  test.each(['length of "abc"', 'length of ""abc""'])('between percent signs, %s is 3', async (expression) => {
    expect(await said(expression)).toBe('3');
  });

  test('any jumble of words is read or refused', () => {
    const word = fc.constantFrom(...vocabulary(), ...'( ) , : " % {_a} {_b::*} 1 - "a" if function \n \t'.split(' '));
    fc.assert(
      fc.property(
        fc.constantFrom('', 'set {_a} to ', 'if ', 'draw '),
        fc.array(word, { maxLength: 8 }),
        (start, words) => {
          try {
            compile(start + words.join(' '));
          } catch (error) {
            expect(error).toBeInstanceOf(Refusal);
          }
        },
      ),
      { seed: 8, numRuns: 300 },
    );
  });
});
