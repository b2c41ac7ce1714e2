import { expect, test } from 'vitest';
import { Players } from '../../src/accounts/players.ts';
import { Store } from '../../src/store/store.ts';

test('among many names that begin alike, each is found by typing it', async () => {
  const players = new Players(new Store(new Map()));
  for (let index = 0; index < 400; index++) await players.saw({ name: `Player${index}`, uuid: `u${index}` });
  await players.saw({ name: 'Renamed', uuid: 'u7' });
  const found = async (typed) =>
    (await players.index.around(typed)).filter((name) => name.toLowerCase().startsWith(typed));
  expect([await found('player399'), await found('ren'), (await found('pl')).length >= 25]).toEqual([
    ['Player399'],
    ['Renamed'],
    true,
  ]);
  expect(await found('player7')).not.toContain('Player7');
});

test('a player is a stranger through any number of sightings, until Herald is acquainted with them', async () => {
  const players = new Players(new Store(new Map()));
  const isStranger = async (name) => (await players.saw({ name, uuid: 'a' })).isStranger;
  expect([await isStranger('Al'), await isStranger('Al'), await isStranger('Bo')]).toEqual([true, true, true]);
  await players.acquaint('a');
  expect([await isStranger('Bo'), await isStranger('Cy')]).toEqual([false, false]);
  expect(await players.among(['minecraft:a'])).toEqual({ name: 'Cy', uuid: 'a' });
});

test.each([
  ['oldest', (all) => all],
  ['newest', (all) => all.toReversed()],
])('a rename, and the next owner of the name, stand when the %s sighting is read first', async (_, ordered) => {
  const players = new Players(new Store(new Map()));
  const sightings = [
    [{ name: 'Al', uuid: 'a' }, 1],
    [{ name: 'Alba', uuid: 'a' }, 2],
    [{ name: 'Bo', uuid: 'b' }, 3],
    [{ name: 'Bo', uuid: 'c' }, 4],
  ];
  for (const [player, at] of ordered(sightings)) await players.saw(player, at);
  expect(await Promise.all(['al', 'alba', 'bo'].map((name) => players.named(name)))).toEqual([
    { name: 'al' },
    { name: 'Alba', uuid: 'a' },
    { name: 'Bo', uuid: 'c' },
  ]);
  expect([await players.among(['minecraft:b']), await players.lastSeen(['minecraft:b'])]).toEqual([
    undefined,
    { name: 'Bo', uuid: 'b' },
  ]);
});
