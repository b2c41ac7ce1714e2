import { expect, test } from 'vitest';
import { Chain, Chains } from '../../src/routines/chains.ts';

test.each([
  ['sudo Al c:ping', 'chat', 'Al', 'ping', true],
  ['sudo Al "c:&aa \\"b\\""', 'chat', 'Al', 'a "b"', true],
  ['sudo * c:ping', 'chat', 'Bo', 'ping', true],
  ['sudo Al c:ping', 'chat', 'Bo', 'ping', false],
  ['sudo Al c:ping', 'chat', 'Al', 'hello', false],
  ['smite Al', 'death', 'Al', 'Al died', true],
  ['kill @r', 'death', 'Bo', 'Bo died', true],
  ['minecraft:kill bo', 'death', 'Bo', 'Bo died', true],
  ['give @a bread', 'death', 'Bo', 'Bo died', false],
  ['scoreboard players set @r quest 1', 'score', 'Bo', 'quest', true],
  ['scoreboard players set @r other 1', 'score', 'Bo', 'quest', false],
  ['kick Al', 'join', 'Al', '', false],
])('%s, run for Al, causes a %s of %s (%j): %s', (command, type, name, text, isCause) => {
  const [chains, chain] = [new Chains(), new Chain()];
  chains.ranCommand(command, 'Al', chain, 0);
  chains.ranCommand('time set day', 'Cy', new Chain(), 1);
  expect(chains.ofEffect({ type, name, text }, 4000) === chain).toBe(isCause);
  expect(chains.ofEffect({ type, name, text }, 6000)).not.toBe(chain);
});

test('a deed from before a command is not its echo, however late it is read', () => {
  const [chains, chain] = [new Chains(), new Chain()];
  chains.ranCommand('smite Al', 'Al', chain, 60_000);
  const isEcho = (at) => chains.ofEffect({ type: 'death', name: 'Al', text: 'Al died', at }, 60_100) === chain;
  expect([50_000, 59_000, 60_050].map(isEcho)).toEqual([false, true, true]);
});
