import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';
import { rewrite } from '../../src/template/rewrite.ts';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { plainText } from '../../src/text/spell.ts';

const VALUES = { player_name: 'Al', role: 'Admin', online: 3, title: '', channel: 'chat', message: [{ text: 'hi' }] };

function fill(message, values = {}, placeholders = {}) {
  const { formats } = parseConfig(JSON.stringify({ formats: { game: { message } }, placeholders }), {});
  return formats.game.message({ ...VALUES, ...values });
}
const shown = (...given) => format(fill(...given), 'minimessage');

test.each([
  ['<gold>%player_name%</gold>: {message}', '<gold>Al</gold>: hi'],
  ['&8[#C0FFEEAdmin&8]', '<dark_gray>[<#c0ffee>Admin</#c0ffee>]'],
  ['{b}%channel%{/}', '<b>chat'],
  ['%title% %player_name%', 'Al'],
  ['[%title%] x', '[] x'],
  ['100% sure, 50% off, caf%C3%A9', '100% sure, 50% off, caf%C3%A9'],
])('%s', (source, expected) => {
  expect(fill(source)).toEqual(parse(expected, 'minimessage'));
});

test('a value keeps its own style and takes the rest from its place', () => {
  expect(fill('<b><red>{message}', { message: [{ text: 'a', color: '#0000ff' }, { text: 'b' }] })).toEqual([
    { text: 'a', color: '#0000ff', bold: true },
    { text: 'b', color: '#ff5555', bold: true },
  ]);
});

test('a gradient runs across the letters of a value', () => {
  expect(fill('<gradient:red:blue>%role%!</gradient>')).toEqual(parse('<gradient:red:blue>Admin!</gradient>'));
});

test('whatever people say stays their words, in text, hovers and clicks', () => {
  const bits = [
    '<red>',
    '&c',
    '%player_name%',
    '{message}',
    '${1+1}',
    "'",
    '"',
    '\\',
    '>',
    "$'",
    '\u{10f000}',
    '</hover>',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...bits), { minLength: 1 }), (parts) => {
      const text = parts.join('');
      expect(fill("<hover:show_text:'%role%'><click:suggest_command:'/w %role%'>%role%", { role: text })).toEqual([
        {
          text,
          hover: { action: 'show_text', runs: [{ text }] },
          click: { action: 'suggest_command', value: `/w ${text}` },
        },
      ]);
    }),
    { seed: 4, numRuns: 40 },
  );
});

const UUID = '7f3c1a52-9d1e-4b7a-8c55-0a1b2c3d4e5f';

test.each([
  ['<head:%role%>', 'Al', '<head:Al>'],
  ['<head:%role%>', UUID, `<head:${UUID}>`],
  ['<rainbow><head:%role%>', '.Al_B', '<rainbow><head:.Al_B>'],
  ['<score:%role%:kills>', 'Al', '<score:Al:kills>'],
  ['<selector:@a[name=%role%]>', 'Al', '<selector:@a[name=Al]>'],
  ['<selector:@a[name=%role%]>', '!x,tag=staff', '<selector:@a[name=]>'],
  ['<lang:rank.%role%>', 'mayor', '<lang:rank.mayor>'],
  ['<lang_or:k:%role%>', '5%s off', "<lang_or:k:'5%%s off'>"],
  [`<hover:show_entity:pig:${UUID}:%role%>a`, 'Al', `<hover:show_entity:pig:${UUID}:Al>a`],
])('%s with %s is %s', (source, role, expected) => {
  expect(fill(source, { role })).toEqual(parse(expected));
});

test('a value inside an address is encoded', () => {
  expect(fill("<click:open_url:'https://x.test/?q=%role%'>x", { role: 'a&b #c' })[0].click.value).toBe(
    'https://x.test/?q=a%26b%20%23c',
  );
});

test('a named placeholder has text, a hover of several lines, and a click', () => {
  const player = {
    text: { default: '%player_name%' },
    hover: { default: ['&7Role: &f%role%', '&7Click'] },
    click: { default: { action: 'SUGGEST_COMMAND', value: '/msg %player_name% ' } },
  };
  expect(fill('{player}', {}, { player })).toEqual([
    {
      text: 'Al',
      hover: { action: 'show_text', runs: parse('&7Role: &fAdmin\n&7Click') },
      click: { action: 'suggest_command', value: '/msg Al ' },
    },
  ]);
});

describe('conditions', () => {
  const sides = { more: 'more', equal: 'equal', less: 'less' };
  const truths = { true: 'yes', false: 'no' };
  const pairs = {
    'default,default': 'neither',
    'default,chat': 'second',
    'admin,default': 'first',
    'admin,chat': 'both',
  };
  test.each([
    [{ condition: '%role%', admin: 'a', default: 'd' }, {}, 'a'],
    [{ condition: '%role%', 'vip+': 'v', default: 'd' }, { role: 'constructor' }, 'd'],
    [{ condition: '%role%', vip: 'v' }, {}, ''],
    [{ condition: '%online%', value: 2, ...sides }, {}, 'more'],
    [{ condition: '%online%', value: 3, ...sides }, {}, 'equal'],
    [{ condition: '%online%', value: 10, ...sides }, {}, 'less'],
    [{ condition: '%role%=admin', ...truths }, {}, 'yes'],
    [{ condition: '%role%!=%player_name%', ...truths }, {}, 'yes'],
    [{ condition: '%role%^staff', ...truths }, { role: 'Head Staff' }, 'yes'],
    [{ condition: '%online%<2||%online%>500', ...truths }, {}, 'no'],
    [{ condition: '%online%<20||%online%>500', ...truths }, {}, 'yes'],
    [{ condition: '%role%=x', ...truths }, { role: 'a||x=x' }, 'no'],
    [{ condition: '${max(online, 1) > 2 || 0}', ...truths }, {}, 'yes'],
    [{ condition: '%role%,%channel%', ...pairs }, {}, 'both'],
    [{ condition: '%role%,%channel%', ...pairs }, { role: 'x' }, 'second'],
    [{ condition: '%role%,%channel%', ...pairs }, { role: 'x', channel: 'y' }, 'neither'],
    [{ condition: '%role%,%online%>2', 'admin,true': 'busy admin' }, {}, 'busy admin'],
  ])('%j with %j', (choice, values, expected) => {
    expect(shown(choice, values)).toBe(expected);
  });
});

test.each([
  ['${1 + 2 * 3}', '7'],
  ['${0.1 + 0.2}', '0.3'],
  ['${2 * 2 ^ 3}', '16'],
  ['${%online% % 2}', '1'],
  ['${floor(sqrt(online * 10))}', '5'],
  ['${clamp(-online, 0, 1)}', '0'],
  ['${online > 2}', '1'],
  ['${1 / 0}', '0'],
  ['${8 * 10 ^ 27}', `8${'0'.repeat(27)}`],
  ['${1 / 10 ^ 7}', '0.0000001'],
  ['${-sin(acos(-1))}', '0'],
  ['${1700000000123 + 1}', '1700000000124'],
  ["${'x' + (0.1 + 0.2)}", 'x0.3'],
  ['${0.1 + 0.2 == 0.3}', '1'],
  ["${online == 1 ? 'one' : upper(player_name) + '}'}", 'AL}'],
  ["${title || 'nobody'}", 'nobody'],
  ["${str_contains(message, 'h') && !title}", '1'],
])('%s is %s', (source, expected) => {
  expect(plainText(fill(source))).toBe(expected);
});

describe('rules', () => {
  const { replacements: rules } = parseConfig(
    `
emojis:
  rose: { text: ':rose:', replacement: "\\uE000", font: emoji, hover: '&b:rose:' }
  meh: { text: ':/', replacement: 😕 }
replacements:
  issue: { text: 'bug (\\d+)', regex: true, replacement: '<u>#%group_1%' }
  rude: { text: darn, replacement: '****', direction: to-game }
  advert: { text: 'join my server', block: true }
tags:
  player: { prefix: '@', tag-online-players: true, format: '&e@%tagged%', sound: BLOCK_NOTE_BLOCK_PLING }
  spoiler: { prefix: '<s>', suffix: '</s>', match-length: true, format: "<hover:show_text:'%tagged%'>#" }
`,
    {},
  );
  const apply = (markdown, direction = 'to-game') =>
    rewrite(parse(markdown, 'markdown'), rules, direction, { sender: 'mia', online: ['Al'] });

  test.each([
    ['a :rose:', 'a <font:emoji><hover:show_text:"<aqua>:rose:">\ue000'],
    ['see **bug 12**', 'see <b><u>#12'],
    ['D**AR**N it', '**** it'],
    ['hi @al and @Bo, x@Al', 'hi <yellow>@Al</yellow> and @Bo, x@Al'],
    ['<s>end</s>', '<hover:show_text:end>###'],
  ])('%s', (said, expected) => {
    expect(apply(said).runs).toEqual(parse(expected, 'minimessage'));
  });

  test('an emoji leaves an address alone', () => {
    expect(plainText(apply('https://x.test :/').runs)).toBe('https://x.test 😕');
  });

  test('a rule keeps to its direction, and a font stays out of Discord', () => {
    expect(apply('darn :rose:', 'to-discord').runs).toEqual([{ text: 'darn :rose:' }]);
  });

  test.each(['JOIN *my* server', '||join my server||'])('%s is blocked', (said) => {
    expect(apply(said)).toBeUndefined();
  });

  test('a tagged player gets one sound', () => {
    expect(apply('@Al @AL').sounds).toEqual([{ player: 'Al', sound: 'minecraft:block.note_block.pling' }]);
  });
});
