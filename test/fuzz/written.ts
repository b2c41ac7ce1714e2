// The parsers of what people and servers write.
import { readFileSync } from 'node:fs';
import { parseConfig } from '../../src/config/config.ts';
import { parseDotEnv } from '../../src/config/dot-env.ts';
import { readBook } from '../../src/items/book.ts';
import { giveCommand } from '../../src/items/give/index.ts';
import { readRules } from '../../src/items/match/index.ts';
import { readItems } from '../../src/items/read.ts';
import { readMenu } from '../../src/items/syntaxes/tubing.ts';
import { parseProperties } from '../../src/minecraft/properties.ts';
import { listedIn } from '../../src/minecraft/roll-call.ts';
import { readWearer } from '../../src/minecraft/skins/wearer.ts';
import { readPage } from '../../src/pages/page.ts';
import { wordsOf as wordsOfSheet } from '../../src/pages/printer.ts';
import { readWash } from '../../src/render/banner/wash.ts';
import { compile } from '../../src/script/grammar/program.ts';
import { compileCommand } from '../../src/template/command.ts';
import { compileExpression } from '../../src/template/expression.ts';
import { untranslated } from '../../src/template/phrases.ts';
import { Templates } from '../../src/template/template.ts';
import { parseStops } from '../../src/text/gradient/stops.ts';
import { parse } from '../../src/text/parse.ts';
import { readSnbt } from '../../src/text/snbt/read.ts';
import { readShipment } from '../../src/titles/files/read.ts';
import { readCollection } from '../../src/translations/collection.ts';
import { compileWording } from '../../src/translations/wording.ts';
import { itemIn, wordsOf } from '../items/lines.ts';
import { eventOf, HEADER } from '../minecraft/log/reading.ts';
import { type Parser, pieces } from './harness.ts';

const UUID = '069a79f4-44e9-4726-a5be-fca90e38aaf5';
const DATA = pieces('{ } [ ] : , ; " \' = \\" null true -1 1b 0.5 {} [] "" {"a": #');
const YAML = [...DATA, ...pieces('&a *a <<: ! !!set ? | > --- ~'), '- ', ': ', '\n  ', '\na: '];
const XML = pieces('< > </ /> <a> </a> = " & &amp; &#0; <!-- --> <![CDATA[ <? a="b" ${ } : ,');
const MARKUP = pieces(
  `< > </ : <b> <red> <gradient> <hover:show_text:' ' &c &# § { } {#red} <T> </T> * _ \` [ ]( ) :“ ” http://`,
);
const SLOTS = pieces(
  `\${ } { % %title% %online% {message} "" '' " [lang] [/lang] [arg] [/arg] <b> <rainbow> &c #c0ffee`,
);
const SUMS = pieces('( ) + - ! ^ ? : , . [ ] && || == < = % max( online "" 1+ ${ }');

const values = { player_name: 'Al', title: '', online: 3, message: [{ text: 'hi' }] };
const scope = { name: 'a format', offers: Object.keys(values) };
const templates = new Templates(scope);
const sword = itemIn('iron_sword[lore=["a"],enchantments={sharpness:3},custom_data={a:{b:5.5d}}]');
const ignore = () => {};

const text = (dialect, ...seeds): Parser => ({ seeds, alphabet: MARKUP, read: (input) => parse(input, dialect) });
const items = (alphabet, ...seeds): Parser => ({
  seeds,
  alphabet,
  read: (input) =>
    readItems(input)
      .items.slice(0, 3)
      .map((item) => [wordsOf(item), giveCommand(item), giveCommand(item, '1.12')]),
});

export const WRITTEN: Record<string, Parser> = {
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
  'log lines': {
    seeds: [
      ...[
        '[Not Secure] <[VIP] Al> hi §cthere',
        '[VIP] Al » hi',
        'Al (formerly known as Bo) joined the game',
        'Al was slain by Bo using [Sword]',
        'Al has made the advancement [Stone Age]',
        'Al[/127.0.0.1:5] logged in with entity id 1 at (0, 0, 0)',
        `UUID of player Al is ${UUID}`,
        '[Al: Triggered [title] (set value to 1)]',
        '* Al waves',
      ].map((body) => HEADER + body),
      '> \x1b[0m[12:00:00 INFO]: Al lost connection: Timed out',
      '[01Jan2025 12:00:00.123] [Server thread/INFO] [net.minecraft.server.MinecraftServer/]: <Al> hi',
    ],
    alphabet: [
      ...pieces('[ ] < > ( ) : / » | § §c \x1b[0m \x1b[ Al [a] /INFO] 12:00:00'),
      ': ',
      ' by ',
      ' using ',
      '> ',
    ],
    read: (line) => [eventOf(line), eventOf(line, { online: ['Al', 'Bo'], config: 'presets: [essentialsx]' })],
  },
  'the player list': {
    seeds: [`There are 2 of a max of 20 players online: Al (${UUID}), .Bo (${UUID})`],
    alphabet: pieces('( ) , :'),
    read: listedIn,
  },
  'skin owners': {
    seeds: ['"Al"', UUID, `https://textures.minecraft.net/texture/${'a1'.repeat(32)}`],
    alphabet: pieces('/ = ICAg e3t7 LCAg YWFh'),
    read: readWearer,
  },
  'vanilla items': items(
    DATA,
    `/give @a[tag=x] bow{display:{Name:'{"text":"A"}',Lore:['"B"'],color:1},Enchantments:[{id:"power",lvl:5s}]} 2`,
    '# a\npotion[potion_contents={custom_effects:[{id:"speed",duration:20}]},attribute_modifiers=[{type:"armor",amount:1}],!tool] 2',
    'Al has the following entity data: [{count: 2, id: "bow", components: {lore: ["a", <...>], damage: 1}}]',
    `{title:'"Deal"',requestedItems:[{id:"#logs",Count:4}],paymentItems:[{id:"bow"}],ordered:3}`,
  ),
  'item lines': items(
    DATA,
    'give-item{item=bow{amount=2; display-name=<b>A; lore=[B]; enchants=[minecraft:power:5]; color=1,2,3}}',
    '!minecraft:bow 0 2:5 100 Lifesteal:2,-10 . {ench:[{id:48,lvl:5}]}',
    'wool:14\ngold sword',
  ),
  'items in YAML': items(
    YAML,
    '# kit\nprize:\n  item: BOW\n  amount: 2\n  lore:\n    - B\n  enchants:\n    power: 5\n',
    'ale:\n  alcohol: 5\n  potion-attributes:\n    name: a/b/c\n    color: 001100\n    lore: [+d]\n  effects: [+nausea/200/0]',
  ),
  'items in XML': items(
    XML,
    '<?xml version="1.0"?><kit><item material="potion" name="`6A" enchantment="power:2;mending"><effect duration="1m30s">speed</effect></item></kit>',
  ),
  menus: {
    seeds: [
      '<TubingGui size="18"><title color="&6">A</title><GuiItem slot="0" material="PAPER" if="${a}"><Lore><LoreLine permission="b">c</LoreLine></Lore></GuiItem></TubingGui>',
    ],
    alphabet: XML,
    read: readMenu,
  },
  books: {
    seeds: [
      '<book><title>A</title><author>B</author><pages><page>c</page></pages></book>',
      'written_book{title:"A",pages:[\'"b"\']}',
    ],
    alphabet: [...XML, ...DATA],
    read: readBook,
  },
  'match rules': {
    seeds: [
      'material: [bow], has-name: true',
      'not:\n  contains-enchants: {SHARPNESS: [1, 3]}\nnbt-double: a;;b;;>=;;5.5',
    ],
    alphabet: YAML,
    read: (input) => readRules(input)(sword),
  },
  formats: {
    seeds: [
      '%title% <b>%player_name%</b> ${online + 1} [lang]a[args][arg]{message}[/arg][/args][/lang]',
      '<rainbow>%title% {message}',
    ],
    alphabet: SLOTS,
    read: (always) => templates.runs({ always }, [])(values),
  },
  conditions: {
    seeds: ['%online% >= 2 || ${online > 1 || 0}, %player_name% ^ a'],
    alphabet: SUMS,
    read: (condition) => templates.text({ condition, cases: { default: 'a' } }, [])(values),
  },
  expressions: {
    seeds: ['max(%online%, 2) ^ 2 > 1 ? upper(player_name) + "a" : -1.5'],
    alphabet: SUMS,
    read: (input) => compileExpression(input, scope)(values),
  },
  'console commands': {
    seeds: [
      `execute as %player_name% run give @s bow[custom_name='{"text":"%message%"}'] \${online * 2}`,
      'say %message% %message_json%',
    ],
    alphabet: [...SLOTS, ' run ', '\\"'],
    read: (input) => compileCommand(input, scope, new Map([['player_name', 'player']]))(values, '1.21.4'),
  },
  scripts: {
    seeds: [
      'create an image with width 4 and height 2\nset {_a::*} to 1, 2 and (3 + 4) * 2\nloop {_a::*}:\n\tif loop-value is not 2:\n\t\tset {_b} to "a %loop-value% ""b""" # c',
      'function f(a: number = 1) :: number:\n\treturn {_a} ^ 2\non load:\n\tset {_c} to f(2)',
    ],
    alphabet: [
      ...pieces('( ) { } {_ % " , : :: + # f( {_a}'),
      ' and ',
      ' of ',
      'the ',
      ' is ',
      'not ',
      '\n\t',
      'if 1 is 1:\n',
    ],
    read: compile,
  },
  '.env': {
    seeds: ['export A = "b c" # d\nE=f g#h\n# i\nJ=\'k\''],
    alphabet: pieces('= # “ ” export'),
    read: parseDotEnv,
  },
  'server.properties': {
    seeds: ['# a\nrcon.port = 25575\nmotd=\\u00A7b\\\n  c\\:d'],
    alphabet: pieces('= : # ! \\u \\\\'),
    read: parseProperties,
  },
  'herald.yml': {
    seeds: [
      readFileSync('assets/examples/herald.yml', 'utf8'),
      "patterns:\n  - template: '[{rank}] {player}: {message}'\n  - regex: '(?<player>\\S+) came'\n    event: join\nformats:\n  game:\n    message: &a '%player_name%'\nplaceholders:\n  b: {text: *a}",
    ],
    alphabet: YAML,
    read: (input) => parseConfig(input, {}),
    cost: 2,
  },
  'title files': {
    seeds: [
      '{"a": {"value": "&6A", "category": "b", "order": 1, "description": ["c"], "hidden": true}} // d',
      '{"username": "Al", "unlocked": ["a", {"id": "b", "time": 5}], "times": {"a": "2020-01-01"}, "active": "a"}',
      "deluxetags:\n  a:\n    order: 1\n    tag: '#c0ffeeA'\n    description: b",
    ],
    alphabet: YAML,
    read: (input) => readShipment('file', Buffer.from(input)),
  },
  pages: {
    seeds: [
      '<AutoPage>\n&6[playerName] ${online}\n<NextPage>\n<T>a</T><H>b</H><CC>give %player_name% bow</CC>\n{\n"text": "c"\n}',
      'img:head:Al 8 8\nimgtext:[lang]a[/lang]',
    ],
    alphabet: [...SLOTS, ...pieces('<T> </T> <CC> <C> <NextPage> <Dialect: < > img: [')],
    read: (text) =>
      readPage({ name: 'a.txt', label: 'a.txt', text }, new Map(), ignore).sheets.map((sheet) =>
        wordsOfSheet(sheet, values),
      ),
  },
  'translation files': {
    seeds: [
      '{"items": [{"type": "text", "key": "a", "languages": {"en": "[lang]b[/lang]"}, "patterns": ["c(.+)"]}, {"type": "sign"}]} // d',
    ],
    alphabet: DATA,
    read: (text) => readCollection({ name: 'a.json', label: 'a.json', text }, ignore),
  },
  translations: {
    seeds: [
      '&6%1 https://a.test/b%20c %player_name% [lang]d[args][arg]%2[/arg][/args][/lang]',
      '[triton_json]{"text":"a %1","extra":[%2]}',
    ],
    alphabet: [...SLOTS, '%1', '%20', 'http://', '\\"'],
    read: (input) => compileWording(input)([[{ text: 'a' }]], values, untranslated),
  },
};
