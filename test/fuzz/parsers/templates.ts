// What an owner writes with placeholders in it.
import { readPage } from '../../../src/pages/page.ts';
import { wordsOf } from '../../../src/pages/printer.ts';
import { compileCommand } from '../../../src/template/command.ts';
import { compileExpression } from '../../../src/template/expression.ts';
import { untranslated } from '../../../src/template/phrases.ts';
import { Templates } from '../../../src/template/template.ts';
import { compileWording } from '../../../src/translations/wording.ts';
import { type Parser, pieces } from '../harness.ts';

const SLOTS = pieces(
  `\${ } { % %title% %online% {message} "" '' " [lang] [/lang] [arg] [/arg] <b> <rainbow> &c #c0ffee`,
);
const SUMS = pieces('( ) + - ! ^ ? : , . [ ] && || == < = % max( online "" 1+ ${ }');
const values = { player_name: 'Al', title: '', online: 3, message: [{ text: 'hi' }] };
const scope = { name: 'a format', offers: Object.keys(values) };
const templates = new Templates(scope);
const ignore = () => {};

export const TEMPLATES: Record<string, Parser> = {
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
  pages: {
    seeds: [
      '<AutoPage>\n&6[playerName] ${online}\n<NextPage>\n<T>a</T><H>b</H><CC>give %player_name% bow</CC>\n{\n"text": "c"\n}',
      'img:head:Al 8 8\nimgtext:[lang]a[/lang]',
    ],
    alphabet: [...SLOTS, ...pieces('<T> </T> <CC> <C> <NextPage> <Dialect: < > img: [')],
    read: (text) =>
      readPage({ name: 'a.txt', label: 'a.txt', text }, new Map(), ignore).sheets.map((sheet) =>
        wordsOf(sheet, values),
      ),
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
