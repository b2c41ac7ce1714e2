import { expect, test } from 'vitest';
import { permitted } from '../../src/minecraft/command-rules.ts';

const DENY = { allow: [], deny: ['op', 'tp', 'gamemode creative', 'give @a tnt'] };
const ALLOW = { allow: ['say', 'execute', 'time set'], deny: [] };

test.each([
  'op Al',
  ' /OP  Al',
  '//op Al',
  '/ op Al',
  'minecraft:op Al',
  'bukkit:op Al',
  'teleport Al Bo',
  'gamemode  CREATIVE Al',
  'give @a minecraft:tnt',
  'execute as @a run op Al',
  'minecraft:execute run execute as @a run minecraft:op Al',
  'execute as run run op Al',
  'return run op Al',
  'execute @p ~ ~ ~ op Al',
])('%j is denied', (command) => {
  expect(() => permitted(command, DENY)).toThrow('on the deny list');
});

test.each(['kill @e', 'time query day', 'execute as @a run kill @s', 'execute @p ~ ~ ~ kill @s'])(
  '%j is not allowed',
  (command) => {
    expect(() => permitted(command, ALLOW)).toThrow('not on the allow list');
  },
);

test.each([
  ['/say run op Al', 'say run op Al', DENY],
  ['opal', 'opal', DENY],
  ['gamemode survival Al', 'gamemode survival Al', DENY],
  ['execute as @a run minecraft:time set day', 'execute as @a run minecraft:time set day', ALLOW],
])('%j runs as %j', (typed, sent, lists) => {
  expect(permitted(typed, lists)).toBe(sent);
});

test('a second line cannot ride along', () => {
  expect(() => permitted('say hi\nop Al', ALLOW)).toThrow('one line');
});
