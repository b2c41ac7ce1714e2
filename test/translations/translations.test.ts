import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { Templates } from '../../src/template/template.ts';
import { TRANSLATE } from '../../src/template/values.ts';
import { format } from '../../src/text/format.ts';
import { bestLanguage } from '../../src/translations/language.ts';
import { Translations } from '../../src/translations/translations.ts';
import { put, scratchFolder } from '../scratch.ts';

const text = (key, en_GB, more = {}) => ({ type: 'text', key, languages: { en_GB }, ...more });
const FILES = {
  'a.json': JSON.stringify([
    text('kill', '&c%1 killed %2, %1!'),
    text('mini', '[minimsg]<gold>%1</gold> <click:open_url:https://a.test/a%20b>%player_name%'),
    text('json', '[triton_json]{"text":"<%1>","color":"red","extra":[%2]}'),
    text('outer', '([lang]kill[args][arg]%1[/arg][arg]x[/arg][/args][/lang])'),
    text('loop', 'a[lang]loop[/lang]'),
  ]),
  'b.json': Buffer.from(
    `\ufeff${JSON.stringify({
      metadata: { blacklist: false, servers: ['Lobby'] },
      items: [text('where', 'lobby é'), text('where', 'elsewhere', { blacklist: true })],
    })}`,
    'utf16le',
  ),
  'c.json': `\`\`\`json\n[// A comment\n${[
    text('bad-json', '[triton_json]{"text":'),
    text('bad-regex', 'x', { patterns: ['(?=a)'] }),
    { type: 'text', key: 'no-languages' },
    text('good', 'good'),
  ]
    .map((item) => JSON.stringify(item))
    .join(',\r\n')}]\n\`\`\``,
};

let translations: Translations;
beforeEach(async () => {
  const dataDir = scratchFolder();
  put(join(dataDir, 'translations'), FILES);
  translations = new Translations(dataDir, () => 'en_US');
  await translations.read();
});

function said(always, audience = {}) {
  const values = { player_name: 'Al', message: '"}&a%2<b>', [TRANSLATE]: translations.for(audience) };
  return format(new Templates('chat').runs({ always }, [])(values), 'minimessage');
}
const phrase = (key, ...args) => `[lang]${key}[args]${args.map((arg) => `[arg]${arg}[/arg]`).join('')}[/args][/lang]`;

test.each([
  [phrase('kill', 'a', '[lang]good[/lang]'), '<red>a killed good, a!'],
  [phrase('kill', 'a'), '<red>a killed %2, a!'],
  [phrase('mini', 'a'), "<gold>a</gold> <click:open_url:'https://a.test/a%20b'>Al"],
  [phrase('json', '{message}', 'b'), '<red>\\<"}&a%2\\<b>>b'],
  [phrase('outer', 'a'), '(<red>a killed x, a!</red>)'],
  ['[lang]loop[/lang] [lang]constructor[/lang]', 'aloop constructor'],
  ['<b>[lang]good[/lang]', '<b>good'],
])('%s is %s', (source, result) => expect(said(source).replace(/(<\/\w+>)+$/, '')).toBe(result));

test.each([
  ['lobby', 'lobby é'],
  ['survival', 'elsewhere'],
])('on %s the item is %s', (server, result) => expect(said('[lang]where[/lang]', { server })).toBe(result));

test.each([
  ['pt-BR', 'pt_BR'],
  ['pt', 'pt_PT'],
  ['de', 'de_DE'],
  ['es-419', 'es_ES'],
  ['ja', 'en_GB'],
])('%s reads %s', (wish, language) =>
  expect(bestLanguage(['de_AT', 'de_DE', 'en_GB', 'es_ES', 'pt_BR', 'pt_PT'], [wish, 'en_US'])).toBe(language),
);

test('a broken item is named with its line, and the others work', () => {
  expect(translations.problems.map((problem) => problem.split(' ')[0])).toEqual(
    [3, 4, 5].map((line) => `translations/c.json:${line}:`),
  );
  expect(translations.has('good')).toBe(true);
});

test('an item whose pattern does not work here keeps its text', () => expect(said('[lang]bad-regex[/lang]')).toBe('x'));

test.each([
  ['no phrase', 0],
  ['[lang]nope[/lang]', 0],
  ['[lang]loop[/lang]', 1],
  [phrase('outer', '[lang]good[/lang]'), 3],
  ['[lang]%title%[/lang]', 9],
])('%s can bring in %i texts', (source, count) => expect(translations.reachedBy(source)).toHaveLength(count));
