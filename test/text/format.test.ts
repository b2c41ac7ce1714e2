import { describe, expect, test } from 'vitest';
import { format } from '../../src/text/format.ts';
import { describeLosses } from '../../src/text/losses.ts';
import { parse } from '../../src/text/parse.ts';

const convert = (input, dialect, options) => format(parse(input, 'minimessage'), dialect, options);

test.each([
  ['minimessage', '<bold><red>a</red><blue>b</blue></bold>c', '<b><red>a<blue>b</b>c'],
  ['minimessage', '<red>a</red><blue>b</blue><red>c</red>d', '<red>a<blue>b<red>c</red></red>d'],
  ['minimessage', '<gradient:red:#123456>Welcome</gradient>!', '<gradient:red:#123456>Welcome</gradient>!'],
  ['minimessage', '<b><rainbow>Artisan', '<b><rainbow>Artisan'],
  ['minimessage', '<click:open_url:"https://x.test/">a', "<click:open_url:'https://x.test/'>a"],
  ['legacy', '<red>a<b>b</b>c</red>d<#123456>e', '&ca&lb&cc&rd&#123456e'],
  ['legacy', '<red>R&D, Tom & Jerry', '&cR&&cD, Tom & Jerry'],
  ['section', '<#12ab56><u>R&D', '§x§1§2§a§b§5§6§nR&D'],
  ['json', '', '{"text":""}'],
  ['json', '<red>a</red>b', '["",{"text":"a","color":"red"},"b"]'],
  ['json', '<red>a<b>b', '{"text":"a","color":"red","extra":[{"text":"b","bold":true}]}'],
  ['snbt', '<red>"a"<head:Al:false>', `{text:'"a"',color:"red",extra:[{object:"player",player:"Al",hat:false}]}`],
  ['ansi', '<#ff1010>a<b>b</b><i>c</i></#ff1010>```', '\x1b[31ma\x1b[1mb\x1b[0;31mc\x1b[0m`\u200b`\u200b`\u200b'],
  ['bbcode', '<red><b>[VIP] [b]', '[color=#ff5555][b][VIP] [[i][/i]b][/b][/color]'],
  [
    'html',
    "<click:open_url:'https://x.test/?a&b'><red>\\<i><br>",
    '<a href="https://x.test/?a&amp;b"><span style="color:#ff5555">&lt;i&gt;<br></span></a>',
  ],
  ['html', `<click:open_url:'javascript:alert(1)'><hover:show_text:'"'>a`, '<span title="&quot;">a</span>'],
  ['plain', "<lang_or:k:'%2$s, %s: 5%%':a:b/> <key:key.jump/><head:Al>", 'b, a: 5% key.jump'],
])('%s of %s', (dialect, input, expected) => {
  expect(convert(input, dialect)).toBe(expected);
});

test('true colour is for terminals, and no escape in the text reaches them', () => {
  const runs = [{ text: 'a\x1b[2Jb', color: '#010203', italic: true }];
  expect(format(runs, 'ansi', { palette: 'truecolor' })).toBe('\x1b[3;38;2;1;2;3ma[2Jb\x1b[0m');
});

describe('game versions', () => {
  const events = '<click:run_command:/a><hover:show_text:b>c';
  const oldClick = { clickEvent: { action: 'run_command', value: '/a' } };
  const oldHover = { hoverEvent: { action: 'show_text', contents: 'b' } };
  const modern = {
    click_event: { action: 'run_command', command: '/a' },
    hover_event: { action: 'show_text', value: 'b' },
  };

  test.each([
    ['1.8.9', events, { text: 'c', ...oldClick, hoverEvent: { action: 'show_text', value: 'b' } }],
    ['1.21.4', events, { text: 'c', ...oldClick, ...oldHover }],
    ['1.21.5', events, { text: 'c', ...modern }],
    ['26.1 Snapshot 1', events, { text: 'c', ...modern }],
    ['any', events, { text: 'c', ...oldClick, ...oldHover, ...modern }],
    ['1.15.2', '<#ff5050>a<#fe5656><font:alt>b', { text: 'ab', color: 'red' }],
    ['1.16', '<#ff5050><font:alt><shadow:red>a', { text: 'a', color: '#ff5050', font: 'alt' }],
    ['1.21.4', '<shadow:#ff0000ff>a', { text: 'a', shadow_color: -65536 }],
    ['1.21.8', '<head:Al>a', { text: 'a' }],
    ['any', '<head:Al><click:custom:a>a', { text: 'a' }],
    ['1.21.9', '<head:Al>', { object: 'player', player: 'Al' }],
    ['1.21.9', '<head:"two words">', { text: '' }],
    ['1.11', '<key:key.jump>', { text: 'key.jump' }],
    ['1.14', '<click:copy_to_clipboard:a>b', { text: 'b' }],
    [
      '1.12',
      '<hover:show_item:bow>a',
      { text: 'a', hoverEvent: { action: 'show_item', value: '{id:"minecraft:bow",Count:1b}' } },
    ],
    ['26.1', '<click:change_page:2>a', { text: 'a', click_event: { action: 'change_page', page: 2 } }],
    ['26.1', '<click:run_command:"/say §c">a', { text: 'a' }],
    ['26.1', '<click:suggest_command:"/say a\nb">a', { text: 'a' }],
    ['26.1', '<click:open_file:a>a', { text: 'a' }],
  ])('%s: %j', (version, input, expected) => {
    expect(JSON.parse(convert(input, 'json', { version }))).toEqual(expected);
  });

  test.each([
    ['https://x.test/a|b c?d={e}&f=100%', 'https://x.test/a%7Cb%20c?d=%7Be%7D&f=100%25'],
    ['https://x.test/[é]%20?a[]=1#b#c', 'https://x.test/%5Bé%5D%20?a[]=1#b%23c'],
    ['http://[::1]:8123/', 'http://[::1]:8123/'],
    ['x.test', undefined],
    ['https://', undefined],
    ['https://x|y.test', undefined],
    ['ftp://x.test', undefined],
  ])('the address %s cannot fail the command', (value, url) => {
    const written = format([{ text: 'a', click: { action: 'open_url', value } }], 'json');
    expect(JSON.parse(written).click_event?.url).toBe(url);
  });

  test('SNBT for a version that reads only JSON is JSON', () => {
    expect(convert('<b>a', 'snbt', { version: '1.20.4' })).toBe('{"text":"a","bold":true}');
  });

  test('legacy codes before 1.16 take the nearest name', () => {
    expect(convert('<#ff5050>a<#fe5656>b', 'legacy', { version: '1.12.2' })).toBe('&cab');
  });
});

test.each([
  ['minimessage', 'a<!i>b'],
  ['json', '["a",{"text":"b","italic":false}]'],
  ['legacy', 'a&5b'],
])('%s switches off what the base supplies', (dialect, expected) => {
  const base = { color: '#aa00aa', italic: true };
  expect(format(parse('a<!i>b', 'minimessage', { base }), dialect, { base })).toBe(expected);
});

test.each([
  ['nested', Array.from({ length: 40 }).reduce((runs) => [{ text: '\\', hover: { action: 'show_text', runs } }], [])],
  ['resumed', parse(`<hover:show_text:${'a'.repeat(9000)}>${'<hover:show_text:b>c</hover>d'.repeat(900)}`)],
])('hovers %s without end are refused before they are written', (_, runs) => {
  expect(() => format(runs, 'minimessage')).toThrow('4 MiB');
  expect(() => format(runs, 'json', { version: 'any' })).toThrow('4 MiB');
});

test('a translation that doubles at each level is refused', () => {
  let runs = [{ text: 'a' }];
  for (let level = 0; level < 40; level++) runs = [{ translate: '%1$s%1$s', with: [runs] }];
  expect(() => format(runs, 'plain')).toThrow('64 KiB');
});

test.each([
  ['<red><b>a', 'legacy', {}, undefined],
  ['<#123456><hover:show_text:b>a', 'legacy', {}, 'legacy cannot express it: hover text.'],
  ['<#123456><click:run_command:/a>a', 'markdown', {}, 'colours, click actions.'],
  ['<#123456><i>a', 'ansi', {}, 'exact colours, italics.'],
  ['<hover:show_text:"<#123456>b"><head:Al>', 'json', { version: '1.12' }, 'it: exact colours, heads and pictures.'],
  ['<click:open_url:x.test>a', 'json', {}, 'click actions.'],
  ['<lang_or:a:b>', 'json', { version: '1.18.2' }, 'fallbacks for translations.'],
  ['<lang_or:a:b>', 'plain', { version: '1.18.2' }, 'it: translations.'],
  ['<nbt:storage:a:b>', 'json', {}, 'where an NBT value is read from.'],
])('what %s loses as %s', (input, dialect, options, ending) => {
  const said = describeLosses(parse(input), dialect, options);
  expect(ending === undefined ? said : said.slice(-ending.length)).toBe(ending);
});
