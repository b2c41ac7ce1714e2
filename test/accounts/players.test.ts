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
