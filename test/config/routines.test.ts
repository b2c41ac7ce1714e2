import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';

const rule = (...lines) => `rules:\n  r:\n${lines.map((line) => `    ${line}\n`).join('')}`;
const onJoin = (...actions) => rule('on: join', 'actions:', ...actions.map((action) => `  ${action}`));
const option = (source) =>
  `commands:\n  c:\n    description: x\n    actions: [reply: x]\n    options:\n      o: ${source}`;

test.each([
  [onJoin('- giveTitel: a'), 5, 'Did you mean giveTitle?'],
  [onJoin('- giveTitel:a'), 5, 'Did you mean giveTitle?'],
  [onJoin('- message: a', '  delay: 1s'), 5, 'write one action here'],
  [onJoin('- message: a', '- message: "%mesage%"'), 6, 'unknown placeholder %mesage% in the rule r'],
  [onJoin('- reply: a'), 5, 'nobody to reply to'],
  [onJoin('- delay: 2h'), 5, 'at most 1h'],
  [onJoin('- repeat: { times: 101, actions: [message: a] }'), 5, 'at most 100'],
  [onJoin('- repeat: { times: 99, actions: [repeat: { times: 99, actions: [message: a] }] }'), 4, '9801 actions'],
  [onJoin('- eachPlayer:', '  - eachPlayer: [message: a]'), 6, 'inside another'],
  [onJoin('- random:', '  - message: a', '  - console: tag a add x{title}'), 7, 'is free text'],
  [rule('on: chat', 'actions: [message: a]'), 2, 'needs its pattern'],
  [rule('on: chat', 'pattern: (a', 'actions: [message: a]'), 4, 'regex does not work'],
  [rule('on: join', 'pattern: a', 'actions: [message: a]'), 4, 'has no pattern'],
  [rule('on: join', 'server: nope', 'actions: [message: a]'), 4, 'no server "nope"'],
  [option('{ type: choice }'), 6, 'needs its choices'],
  [option('{ type: number, max: 3, default: 4 }'), 6, 'cannot be its default'],
  [option('{ type: number, whole: true, default: 1.5 }'), 6, 'cannot be its default'],
  [
    option('{ type: text }').replace('o: {', 'my-text: {').replace('reply: x', 'reply: a %my-text%'),
    6,
    'Write {my-text}',
  ],
  [option('{ type: text }').replace('o: {', 'a1: {').replace('reply: x', 'console: say %a1%'), 6, 'Write {a1}'],
  ['commands:\n  Kit: { description: x, actions: [reply: x] }', 2, 'small letters'],
])('%j is refused on line %i', (text, line, words) => {
  expect(() => parseConfig(text, {})).toThrow(`herald.yml:${line}: `);
  expect(() => parseConfig(text, {})).toThrow(words);
});

test("QuestLines' spelling is read, and what it names is kept with its line", () => {
  const text = rule(
    'on: link',
    'requirements: [ "hasTitle:pvp:a" ]',
    'actions:',
    '- "giveTitle:pvp:b"',
    '- "message:[lang]k[/lang]: {title}!"',
  );
  expect(parseConfig(text, {}).routines.references).toEqual([
    { kind: 'translation', name: 'k', where: 'herald.yml:7' },
    { kind: 'title', name: 'pvp:a', where: 'herald.yml:4' },
    { kind: 'title', name: 'pvp:b', where: 'herald.yml:6' },
  ]);
});
