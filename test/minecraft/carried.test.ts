import { expect, test } from 'vitest';
import { heldBy, inventoryOf } from '../../src/minecraft/carried.ts';
import { Belongings } from '../../src/sandbox/minecraft/belongings.ts';

function serverWith(version, items) {
  const belongings = new Belongings();
  for (const [place, item] of items) belongings.put(place, item);
  const run = async (command) => {
    const path = command.split(' ').at(-1);
    const data = belongings.at(path, version);
    return data ? `[Lv:5] Al has the following entity data: ${data}` : `Found no elements matching ${path}`;
  };
  return { version, console: { run } };
}

test.each(['1.16.5', '1.21.4', '1.21.5', 'any'])('an inventory on %s has its armour and off hand', async (version) => {
  const items = [
    [9, '{id: "minecraft:tnt"}'],
    ['head', '{id: "minecraft:iron_helmet"}'],
    ['offhand', '{id: "minecraft:shield"}'],
  ];
  const inventory = await inventoryOf('Al', serverWith(version, items));
  expect([...inventory].map(([slot, { id }]) => `${slot} ${id}`)).toEqual([
    '9 minecraft:tnt',
    '103 minecraft:iron_helmet',
    '-106 minecraft:shield',
  ]);
});

test('a name typed on an anvil is text, though it looks like JSON', async () => {
  const typed = '{"text":"Relic","color":"gold"}';
  const server = serverWith('1.21.5', [
    [0, `{id: "minecraft:bow", components: {"minecraft:custom_name": '${typed}'}}`],
  ]);
  expect((await heldBy('Al', server)).customName).toEqual([{ text: typed, italic: true }]);
});

test('a component in a form that Herald does not know costs only that component', async () => {
  const server = serverWith('26.1', [
    [0, '{id: "minecraft:bow", components: {"minecraft:rarity": "mod:mythic", "minecraft:damage": 3}}'],
  ]);
  expect(await heldBy('Al', server)).toMatchObject({ damage: 3, notShown: ['rarity'] });
});

test('a folded array does not stop the rest from being read', async () => {
  const server = serverWith('1.16.5', [
    [0, `{id: "minecraft:bow", tag: {bits: [I;${' 1,'.repeat(200)} 1], Damage: 3}}`],
  ]);
  expect(await heldBy('Al', server)).toMatchObject({ damage: 3, notShown: ['bits'] });
});

test.each([
  ['1.21.4', 'No entity was found', 'Al is not online.'],
  ['1.21.4', 'Unknown command', 'did not answer /data get as the game does'],
  ['1.12.2', '', 'only from 1.13 on'],
])('on %s, "%s" is refused', async (version, reply, message) => {
  await expect(heldBy('Al', { version, console: { run: async () => reply } })).rejects.toThrow(message);
});
