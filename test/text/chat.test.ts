import { expect, test } from 'vitest';
import { readChat } from '../../src/text/chat.ts';
import { sketch } from './sketch.ts';

test.each([
  ['never', '§x§f§f§0§0§0§0hi\x1b[m', '[#ff0000|hi]'],
  ['never', '\x1b[0;32;1ma §lb &cc <red>d <#123456>e', '[green|a ][green bold|b &cc <red>d <#123456>e]'],
  ['auto', '&aHel&blo&r R&D', '[green|Hel][aqua|lo] R&D'],
  ['auto', '§7&ca', '[red|a]'],
  ['auto', '<red>a</red> <b>b', '[red|a] [bold|b]'],
  ['auto', '<gradient:red:blue>ab', '[red|a][blue|b]'],
  ['auto', '&asee https://x.test/?a=1&b=2', '[green|see https://x.test/?a=1&b=2]'],
  ['always', 'rock&croll ?a=1&b=2', 'rock[red|roll ?a=1&b=2]'],
])('%s: %j', (typed, message, expected) => {
  expect(sketch(readChat(message, typed))).toBe(expected);
});

test.each([
  'R&D',
  'Tom & Jerry',
  '?a=1&b=2',
  'rock&roll',
  'use &c',
  '<red>',
  '<click:run_command:/op>a',
  "<hover:show_text:'a'>b</hover>",
  'a<br>b<newline><font:alt><head:Al><key:key.jump><lang:a><insert:a>',
  '{b}a{/} {link:https://x.test}a %chathead_other:Al%',
  '{"text":"a"}',
  '\\\\o/ \\<3 `a`',
  `${'<b>'.repeat(300)}a`,
])('%j stays as typed', (message) => {
  expect(readChat(message, 'auto')).toEqual([{ text: message }]);
});
