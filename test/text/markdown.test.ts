import { parse as parseAsDiscord } from 'discord-markdown-parser';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { format } from '../../src/text/format.ts';
import { parse } from '../../src/text/parse.ts';
import { sketch } from './sketch.ts';

describe('reading', () => {
  const options = {
    now: 1_700_007_200_000,
    mention: (kind, id) => (id === '1' ? [{ text: `@${kind}`, color: '#5555ff' }] : undefined),
  };
  const link = (url) => `[underlined open_url=${url}|${url}]`;

  test.each([
    ['*a* _b_ **c** __d__ ~~e~~', '[italic|a] [italic|b] [bold|c] [underlined|d] [strikethrough|e]'],
    ['***a** b* ***c* d**', '[bold italic|a][italic| b] [bold italic|c][bold| d]'],
    ['**a\nb**', '[bold|a\nb]'],
    ['snake_case_name, 2 * 3 * 4, **open', 'snake_case_name, 2 * 3 * 4, **open'],
    ['\\*a\\* \\\\ \\a 5$ ok\\', '*a* \\ \\a 5$ ok\\'],
    ['||the **end**||', '[hover=the [bold|end]|███████]'],
    ['||[a](https://x.test)||', '[hover=[underlined open_url=https://x.test hover=https://x.test|a]|█]'],
    ['`*a*\\` ``b`c``', '[gray|*a*\\] [gray|b`c]'],
    ['```js\n**a**\nb\n```', '[gray|**a**\nb]'],
    ['```ansi\n\x1b[31ma```', '[dark_red|a]'],
    ['see https://x.test/a_b_c_.', `see ${link('https://x.test/a_b_c_')}.`],
    ['(https://x.test/A_(b)) <https://x.test>', `(${link('https://x.test/A_(b)')}) ${link('https://x.test')}`],
    ['[a](<https://x.test>)', '[underlined open_url=https://x.test hover=https://x.test|a]'],
    ['[https://a.test ](https://b.test)', `[${link('https://a.test')} ](${link('https://b.test')})`],
    ['[a](javascript:b)', '[a](javascript:b)'],
    ['# a\n-# b\n#c', '[bold|a]\n[gray|b]\n#c'],
    ['- a\n  * *b*\n1. c', '• a\n  • [italic|b]\n1. c'],
    ['> a\n> > b\nc', '[gray|| ]a\n[gray|| ]> b\nc'],
    ['>>> a\n- b', '[gray|| ]a\n[gray|| ]• b'],
    ['<a:wave:123456789012345678><:x:1> </title set:1> <id:guide>', ':wave::x: /title set #Server Guide'],
    ['**<@!1>** <@&1> <#2> <@2>', '[blue bold|@user] [blue|@role] #unknown-channel @unknown-user'],
    ['<t:1700000000:D>, <t:1700000000:t>, <t:1700000000:R>', '14 November 2023, 22:13 UTC, 2 hours ago'],
    ['<t:99999999999999999>', '<t:99999999999999999>'],
    ['","color":"red <click:run_command:/op> &ca', '","color":"red <click:run_command:/op> &ca'],
  ])('%j', (input, expected) => {
    expect(sketch(parse(input, 'markdown', options))).toBe(expected);
  });

  test('times follow the zone, and a wrong zone is refused', () => {
    expect(sketch(parse('<t:1700000000:t>', 'markdown', { timeZone: 'Asia/Tokyo' }))).toMatch(/^0?7:13 GMT\+9$/);
    expect(() => parse('<t:1>', 'markdown', { timeZone: 'Mars' })).toThrow('"Mars" is not a time zone');
  });

  test.each([...'*_~|`[>#'])('a long run of %s is read', (char) => {
    expect(parse(char.repeat(60_000), 'markdown').length).toBeGreaterThan(0);
  });
});

describe('writing', () => {
  test.each([
    ['_Al_ wins a_b', '\\_Al\\_ wins a\\_b'],
    ['see https://x.test/a_b_c*~~||.', 'see https://x.test/a_b_c*~~||.'],
    ['# hi\n-# hi\n> hi\n - hi\n1. hi\n>>> hi', '\\# hi\n\\-# hi\n\\> hi\n \\- hi\n1\\. hi\n\\>>> hi'],
    ['[a](https://x.test)', '\\[a\\]\\(https://x.test)'],
    ['[VIP] #1 - 2.5 <3 <Al> a@b', '[VIP] #1 - 2.5 <3 <Al> a@b'],
    ['@everyone @here <@&123> <#1> <t:1:R> <:a:1>', '\\@everyone \\@here \\<\\@&123> \\<#1> \\<t:1:R> \\<:a:1>'],
    ['https://x.test<@1>', '<https://x.test>\\<\\@1>'],
    ['¯\\_(ツ)_/¯', '¯\\\\\\_(ツ)\\_/¯'],
  ])('%j reads the same in Discord', (said, posted) => {
    expect(format([{ text: said }], 'markdown')).toBe(posted);
  });

  test.each([
    ['<b>a <i>b</i></b> <obf>c', '**a *b*** ||c||'],
    ['<i> a </i>b', ' *a* b'],
    ['<b>a</b><i>b', '**a**\u200b*b*'],
    ['<b><rainbow>https://x.test/a_b</rainbow></b>!', '**https://x.test/a_b**!'],
    ['https://x.test<b>!', '<https://x.test>**!**'],
    ['<u>see https://x.test/__a', '__see __https://x.test/__a'],
    ['<click:open_url:"https://x.test/(a) b"><b>[go]', '**[\\[go\\]](https://x.test/%28a%29%20b)**'],
    ['<click:open_url:"https://x.test"><u>https://x.test', 'https://x.test'],
    ['<click:open_url:"https://b.test">https://a.test', 'https://a.test (<https://b.test>)'],
    ['<click:open_url:"file:///a">a</click><click:run_command:/a>b', 'ab'],
  ])('%s', (input, posted) => {
    expect(format(parse(input, 'minimessage'), 'markdown')).toBe(posted);
  });

  test('a verbatim run is written as its token, in its style', () => {
    const verbatim = (run) => run.insertion;
    const runs = [{ text: '<@1> ' }, { text: '@Al', insertion: '<@1>', bold: true }];
    expect(format(runs, 'markdown', { verbatim })).toBe('\\<\\@1> **<@1>**');
  });

  test('a parser that is not ours sees the same letters, styles and links', () => {
    const STYLES = {
      strong: 'bold',
      em: 'italic',
      underline: 'underlined',
      strikethrough: 'strikethrough',
      spoiler: 'obfuscated',
    };
    const URL = 'https://x.test/a_b_c';
    const letters = (text, styles) =>
      Array.from(text.replace(/[\s\u200b]/g, ''), (letter) => [letter, ...styles.toSorted()]);
    const seen = (nodes, styles) =>
      nodes.flatMap(({ type, content, target }) => {
        if (type === 'url' || type === 'autolink') return letters(target === URL ? URL : 'a broken link', styles);
        if (Array.isArray(content)) return seen(content, [...styles, STYLES[type] ?? type]);
        return type === 'br' || type === 'newline'
          ? []
          : letters(content, type === 'text' ? styles : [...styles, type]);
      });
    const bit = fc.constantFrom(...'*_~|`\\<>#-[]() \na', '@everyone', '<@123456789012345678>', ` ${URL} `);
    const run = fc.tuple(fc.array(bit, { minLength: 1, maxLength: 4 }), fc.subarray(Object.values(STYLES)));
    fc.assert(
      fc.property(fc.array(run, { maxLength: 4 }), (given) => {
        const runs = given.map(([bits, styles]) => ({
          text: bits.join(''),
          ...Object.fromEntries(styles.map((name) => [name, true])),
        }));
        const posted = format(runs, 'markdown');
        expect(seen(parseAsDiscord(posted, 'extended'), []), posted).toEqual(
          given.flatMap(([bits, styles]) => letters(bits.join(''), styles)),
        );
      }),
      { seed: 5, numRuns: 1000 },
    );
  });
});
