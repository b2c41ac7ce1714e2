// The dialects of formatted text, and lists of colours.
import { readWash } from '../../../src/render/banner/wash.ts';
import { parseStops } from '../../../src/text/gradient/stops.ts';
import { parse } from '../../../src/text/parse.ts';
import { readSnbt } from '../../../src/text/snbt/read.ts';
import { type Parser, pieces } from '../harness.ts';
import { DATA } from './alphabets.ts';

const MARKUP = pieces(
  `< > </ : <b> <red> <gradient> <hover:show_text:' ' &c &# § { } {#red} <T> </T> * _ \` [ ]( ) :“ ” http://`,
);

const text = (dialect, ...seeds): Parser => ({ seeds, alphabet: MARKUP, read: (input) => parse(input, dialect) });

export const TEXT: Record<string, Parser> = {
  'any dialect': text(
    'auto',
    '&6a <b>b</b> {#red}c',
    '```json\n{"text":"a"}\n```',
    'motd=\\u00A7ca',
    '<hover:show_text:“a”>b',
  ),
  MiniMessage: text(
    'minimessage',
    "<gradient:red:blue:0.5>a<click:open_url:'https://a.test/b'><lang:a:'<b>c'></gradient>",
  ),
  'legacy codes': text('legacy', '&6&la &#c0ffeeb &x&1&2&3&4&5&6c'),
  CMI: text('cmi', '<T>{#red>}a{#blue<}</T><H>b</H><C>c</C><Next>d'),
  Markdown: text('markdown', '# a\n> **b** _c_ [d](https://a.test "e")\n - ||f|| `g` <@1>\n```ansi\nh```'),
  FancyMenu: text('fancymenu', '^^^\n# %#ff0000%a%#%\n^^^\n- **b** [c](https://a.test)\n![d](e.png)'),
  ANSI: { ...text('ansi', '\x1b[1;38;2;1;2;3ma\x1b[38:5:9mb\x1b[0m'), alphabet: pieces('\x1b \x1b[ ; : m 38 1;') },
  'JSON text': {
    ...text(
      'json',
      '["",{"text":"a","color":"red","extra":[{"translate":"b","with":[1]}],"hoverEvent":{"action":"show_item","contents":{"id":"bow"}}}]',
    ),
    alphabet: DATA,
  },
  SNBT: { seeds: [`{a:[I;1,-2],b:'c\\'\\u0041',"d":[{e:1.5e3f}],f:0x1Fub}`], alphabet: DATA, read: readSnbt },
  'gradient stops': {
    seeds: ['red 10%, #c0ffee@50, dark blue'],
    alphabet: pieces('# @ % , red 0. ( )'),
    read: parseStops,
  },
  'banner washes': {
    seeds: ['45deg, red 10%, #c0ffee', 'radial red blue'],
    alphabet: pieces('# % , deg red ( )'),
    read: readWash,
  },
};
