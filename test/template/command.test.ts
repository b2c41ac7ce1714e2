import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileCommand } from '../../src/template/command.ts';

const scope = { name: 'a command', offers: ['who', 'count', 'kind', 'text'] };
const kinds = new Map([
  ['who', 'player'],
  ['count', 'number'],
  ['kind', 'word'],
]);
const fill = (source, values) => compileCommand(source, scope, kinds)(values, '1.21.4');

test.each([
  ['/give %who% {kind} %count%', { who: 'Al', kind: 'stone', count: 3 }, 'give Al stone 3'],
  ['xp add %who% ${count * 2}', { who: 'Al', count: 4 }, 'xp add Al 8'],
  ['eco give Al %count%', { count: 1e-7 }, 'eco give Al 0.0000001'],
  ['eco give Al ${count ^ 3}', { count: 2e9 }, `eco give Al 8${'0'.repeat(27)}`],
  ['mail %text% now', { text: 'a "b"\nop me' }, 'mail "a \\"b\\" op me" now'],
  ['mail "re: %text%"', { text: '\\"' }, 'mail "re: \\\\\\""'],
  ["say it's %text%, isn't it", { text: '@a' }, 'say it\'s "@\u200ca", isn\'t it'],
  [`give Al bow[custom_name='{"text":"%text%"}']`, { text: `"'` }, `give Al bow[custom_name='{"text":"\\\\"\\'"}']`],
  ['tellraw @a %text_json%', { text: [{ text: 'hi', bold: true }] }, 'tellraw @a {"text":"hi","bold":true}'],
  [
    `give Al bow[custom_name='{"text":%text%}']`,
    { text: '"a","b":1' },
    `give Al bow[custom_name='{"text":"\\\\"a\\\\",\\\\"b\\\\":1"}']`,
  ],
  [`give Al bow[custom_name=' {"text":"%text%"}']`, { text: '"' }, `give Al bow[custom_name=' {"text":"\\\\""}']`],
  [`tellraw @a "[Staff] says '%text%'"`, { text: "it's" }, `tellraw @a "[Staff] says 'it's'"`],
  ['say %text_json%', { text: '@a§k' }, 'say {"text":"@\u200ca k"}'],
  ['mail ${upper(text)}', { text: 'a b' }, 'mail "A B"'],
])('%s with %j is %s', (source, values, command) => expect(fill(source, values)).toBe(command));

test.each([
  ['kill %who%', { who: '@a' }, "not a player's name"],
  ['kill ${who}', { who: 'Al Bo' }, "not a player's name"],
  ['give Al %kind% 1', {}, 'has no value'],
  ['xp add Al %count%', { count: '1 levels' }, 'not a number'],
  ['lp user Al meta set k %text%', { text: 'a” server=b' }, 'quotation marks'],
  ['lp user Al meta set k %text_json%', { text: 'a server=b' }, 'quotation marks'],
  ['%text% now', {}, 'cannot name the command'],
  ['execute as @a run %who%', {}, 'cannot name the command'],
  ['tag Al add x_%text%', {}, 'is free text'],
  ['say %txet%', {}, 'Did you mean %text%?'],
  ['say a\nop b', {}, 'one line'],
])('%s with %j is refused', (source, values, words) => expect(() => fill(source, values)).toThrow(words));

test('any text comes out of a component as it went in', () => {
  const typed = fc.string({ unit: fc.constantFrom(...`"'\\{}[],:$&% @atext`) });
  fc.assert(
    fc.property(typed, (text) => {
      const command = fill('tellraw @a ["",{"text":"<%text%>"},%text%]', { text });
      expect(JSON.parse(command.slice('tellraw @a '.length))).toEqual(['', { text: `<${text}>` }, text]);
    }),
    { seed: 1 },
  );
});
