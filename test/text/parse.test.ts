import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { READABLE_DIALECTS } from '../../src/text/dialect.ts';
import { parse } from '../../src/text/parse.ts';
import { sketch } from './sketch.ts';

const reads = (dialect, rows) =>
  test.each(rows)(`${dialect}: %j`, (...[input, expected, options]) => {
    expect(sketch(parse(input, dialect, options))).toBe(expected);
  });

describe('mixed markup', () =>
  reads('auto', [
    ['&6&lLegend', '[gold bold|Legend]'],
    ['{#FFAA00}{b}King{/}{/}!', '[gold bold|King]!'],
    ['{b}{#FF55FF}Grand{/} Explorer{/}', '[light_purple bold|Grand][bold| Explorer]'],
    ['<b>a{i}b{/}c{/}d', '[bold|a][bold italic|b][bold|c]d'],
    ['{b}a&cb{/}c', '[bold|a][red|b]c'],
    ['&c<b>a</b>b', '[red bold|a][red|b]'],
    ['{m}a{/}<m>b</m><monospace>c', '[minecraft:uniform|abc]'],
    ['{link:https://x.test/?a=1&b=2}go{/}', '[open_url=https://x.test/?a=1&b=2|go]'],
    ['<url:https://x.test:8123/>map</url>.', '[open_url=https://x.test:8123/|map].'],
    ['<#f80>a{#0F0}b<c:#00f>c', '[#ff8800|a][#00ff00|b][#0000ff|c]'],
    ['§ca&#123456b&x&a&b&c&d&e&fc', '[red|a][#123456|b][#abcdef|c]'],
    ['{#gray}a{#darkred}b', '[gray|a][dark_red|b]'],
    ['{#orange}a{#Hot_Pink}b{#lightgoldenrodyellow}c', '[#ffa500|a][#ff69b4|b][#fafad2|c]'],
    ['{#lime>}ab{#navy<}', '[#00ff00|a][#000080|b]'],
    ['{#ff0000>}abc{#0000ff<}d', '[#ff0000|a][#800080|b][#0000ff|c]d'],
    ['{#red>}&lab{#blue<>}cd{#green<}', '[red bold|a][blue bold|b][blue|c][green|d]'],
    ['<gradient:red:blue>&la&ab&lc', '[red bold|a][green|b][green bold|c]'],
    ["<hover:show_text:'&cHi'>&aa&rb</hover>c", '[green hover=[red|Hi]|a][hover=[red|Hi]|b]c'],
    ["I <3 Al's <red>hat, it's</red>", "I <3 Al's [red|hat, it's]"],
    ['<&cAl&r> hi', '<[red|Al]> hi'],
    ['&asee https://x.test/?a=1&b=2&c now', '[green|see https://x.test/?a=1&b=2&c now]'],
    ['https://x.test/a&b', 'https://x.test/a&b'],
    ['&9https://x.test&7.', '[blue|https://x.test][gray|.]'],
    ['{rank} {/} {#nope} {#fff<} Tom & Jerry', '{rank} {/} {#nope} {#fff<} Tom & Jerry'],
    ['%chathead_other:Al% %chathead%', '(Al) %chathead%'],
    ['<head:Al/Bo>', '(Al/Bo)'],
    ['%chathead%%chathead_self%', '(Bo)(Bo)', { player: 'Bo' }],
  ]));

describe('whole components and prefixes', () =>
  reads('auto', [
    ['{"text":"a","color":"red"}', '[red|a]'],
    ['["",{"text":"a","bold":true},"b"]', '[bold|a]b'],
    ["{text:'a',bold:1b}", '[bold|a]'],
    ['/tellraw @a[tag=x, name="a b"] {"text":"&ca"}', '&ca'],
    ['/tellraw @a[nbt={a:[{b:[1]}]}] "a"', 'a'],
    [`'{"text":"it\\'s","color":"red"}'`, "[red|it's]"],
    ['execute as @a run title @s actionbar "a"', 'a'],
    ['[minimsg]<red>&la', '[red|&la]'],
    ['[triton_json]{"text":"a","color":"gold"}', '[gold|a]'],
    ['<T>a</T><H>b</H>', '[hover=b|a]'],
    ['[VIP]', '[VIP]'],
    ['[1]', '[1]'],
    ['{player:Al}', '{player:Al}'],
    ['"quoted"', '"quoted"'],
    ["[Al's] &chat", "[Al's] [red|hat]"],
  ]));

describe('pasted text', () => {
  reads('auto', [
    ['\ufeff&ca', '[red|a]'],
    ['```json\n{"text":"a"}\n```', 'a'],
    ['```json {"text":"a"} ```', 'a'],
    ['```<red>a```', '[red|a]'],
    ['`<red>a`', '[red|a]'],
    ['``&ca``', '[red|a]'],
    ['`code`', '`code`'],
    ['motd=\\u00A76Caf\\u00E9\\: open\\n\\u00a7bnow\\!', '[gold|Café: open\n][aqua|now!]'],
    ['C:\\new \\u0041', 'C:\\new \\u0041'],
    ['<hover:show_text:’it’s: <red>on’>a', '[hover=it’s: [red|on]|a]'],
    ['<click:open_url:”https://x.test:1/”>a', '[open_url=https://x.test:1/|a]'],
    ["<insert:‘a:b'>c", '[insert=a:b|c]'],
    ['<hover:show_text:’a:b’:c>d', '[hover=a:b|d]'],
    ['\\<a:’b’>', '<a:’b’>'],
    ['Al said:’hi’>', 'Al said:’hi’>'],
    ['{“text”:“it’s “so””,“color”:”red”}', '[red|it’s “so”]'],
    ['<hover:show_text:‘<red>it’s’>“a”', '[hover=[red|it’s]|“a”]'],
  ]);
});

describe('SNBT and old events', () => {
  reads('json', [
    ['{text:"a\\u00e9\\x41\\s",click_event:{action:"change_page",page:2},}', '[change_page=2|aéA ]'],
    ['{"text":"a","clickEvent":{"action":"change_page","value":"3"}}', '[change_page=3|a]'],
    ['[{"":"a"},{text:1.50}]', 'a1.50'],
    ['{"text":"a","__proto__":{"bold":true},"color":"constructor"}', 'a'],
  ]);

  test('an item hover from before 1.16', () => {
    const [{ hover }] = parse('{"text":"a","hoverEvent":{"action":"show_item","value":"{id:bow,Count:2b}"}}');
    expect(hover).toEqual({ action: 'show_item', id: 'minecraft:bow', count: 2 });
  });

  test.each([
    ['{"text":"a" "bold":true}', 'line 1, column 13: expected a comma or }.\n{"text":"a" "bold":true}\n            ^'],
    ['{\n"text":"a}', 'line 2, column 8: this quote is never closed'],
    ['/tellraw @a {"text":}', 'column 21: a value is missing'],
    ['{"text":"a"}}', 'column 13: there is more after the end'],
    ['{"text":"\\q"}', 'column 10: unknown escape'],
    ['{"color":"red","txt":"a"}', 'with "color", "txt" has nothing to show'],
  ])('%j is refused', (input, message) => {
    expect(() => parse(input)).toThrow(message);
  });
});

describe('console colours', () =>
  reads('ansi', [
    ['\x1b[31ma\x1b[91mb\x1b[mc', '[dark_red|a][red|b]c'],
    ['\x1b[0;33;22ma\x1b[0;33;1mb\x1b[21mc', '[gold|a][yellow|b][yellow bold|c]'],
    ['\x1b[1;4;34ma\x1b[22;39mb', '[dark_blue bold underlined|a][underlined|b]'],
    ['\x1b[38;5;10ma\x1b[38;5;208mb\x1b[38;5;244mc', '[green|a][#ff8700|b][#808080|c]'],
    ['\x1b[38;2;1;2;3ma\x1b[38:2::4:5:6mb', '[#010203|a][#040506|b]'],
    ['\x1b[48;2;1;3;4ma\x1b[48;5;1;41mb', 'ab'],
    ['\x1b[2K\x1b[?25la\x1b]0;title\x07b\x1b(Bc\x1b]8;;https://x.test\x1b\\d\x1b[3', 'abcd'],
  ]));

describe('plugins', () => {
  reads('pgm', [['`a`lRocket`r & `6co', '[green bold|Rocket] & [gold|co]']]);
  reads('fancymenu', [['[a](click:myEvent)[b](click:é)', '[custom=myevent|a]b']]);
  reads('section', [['R&D §ca', 'R&D [red|a]']]);
  reads('cmi', [
    ['<T>&aa</T><H>{#red}b\\nc</H><C>cmi heal</C>', '[green run_command=/cmi heal hover=[red|b\nc]|a]'],
    ['<T>a</T><H>b<H><SC>c</SC><Next><T>d</T><Next><T>e</T><SI>f</SI>', '[suggest_command=c hover=b|a]d[insert=f|e]'],
    ['x <T>a</T><URL>https://x.test/?a&b</URL><T>b</T> y', 'x [open_url=https://x.test/?a&b|a]b y'],
    ['{#gold}&lVIP {#gray}Al&l{#red>}ab{#blue<}', '[gold bold|VIP ][gray|Al][red|a][blue|b]'],
    ['<T>a</T><CC>op Al</CC>\n&cb <red>', 'a\n[red|b <red>]'],
  ]);
});

describe('a base style', () => {
  const base = { color: '#aa00aa', italic: true };
  test.each([
    ['minimessage', 'a<!i>b<reset>c', '[dark_purple italic|a][dark_purple|b][dark_purple italic|c]'],
    ['json', '["a",{"text":"b","italic":false}]', '[dark_purple italic|a][dark_purple|b]'],
    ['legacy', 'a&7b&rc', '[dark_purple italic|a][gray|b][dark_purple|c]'],
    ['auto', '<hover:show_text:b>a', '[dark_purple italic hover=b|a]'],
  ])('%s: %s', (dialect, input, expected) => {
    expect(sketch(parse(input, dialect, { base }))).toBe(expected);
  });
});

describe('limits', () => {
  test.each(READABLE_DIALECTS)('%s refuses more than 64 KiB', (dialect) => {
    expect(() => parse('é'.repeat(32_769), dialect)).toThrow('64 KiB');
  });

  test.each([
    ['minimessage', (levels) => `${'<b>'.repeat(levels)}a`],
    ['minimessage', (levels) => `${'<red>'.repeat(levels)}a`],
    ['minimessage', (levels) => '<gradient>a'.repeat(levels)],
    ['auto', (levels) => `${'{b}'.repeat(levels)}a`],
    ['json', (levels) => `${'['.repeat(levels)}"a"${']'.repeat(levels)}`],
  ])('%s takes 256 levels and no more (%#)', (dialect, nested) => {
    expect(parse(nested(256), dialect)).not.toEqual([]);
    expect(() => parse(nested(257), dialect)).toThrow('256 levels');
  });

  test('a colour for each letter is not nesting', () => {
    const runs = parse(`<b>${'<#000001>a<#000002>b'.repeat(500)}<u>c</b>d`);
    expect(sketch(runs.slice(-3))).toBe('[#000002 bold|b][#000002 bold underlined|c]d');
  });

  test('an unknown dialect is refused with the nearest one', () => {
    expect(() => parse('a', 'minimesage')).toThrow('Did you mean minimessage?');
  });

  test.each(READABLE_DIALECTS.filter((name) => name !== 'json' && name !== 'snbt'))('%s never throws', (dialect) => {
    const bits = [
      ...'<>/:\'"\\&§#{}[]()*_~|`%;!\n \x1b',
      'red',
      'b',
      'gradient',
      'rainbow:-3',
      'hover:show_text:',
      'lang:',
      '<T>',
      'https://',
      'a',
      '1',
    ];
    const soup = fc.array(fc.constantFrom(...bits), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''));
    fc.assert(
      fc.property(soup, (input) => parse(input, dialect).every((run) => run.text !== '')),
      { seed: 3, numRuns: 500 },
    );
  });
});
