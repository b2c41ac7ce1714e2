import { expect, test } from 'vitest';
import { earnByShowing } from '../../src/titles/game/showing.ts';
import { open, WHY } from './open.ts';

test.each([
  [0, ['misc:archer']],
  [60_000, []],
])('an [item] from %i ms ago earns %j by what is held now', async (age, earned) => {
  const { titles, held } = await open();
  await titles.create({ id: 'misc:archer', value: 'Archer', category: 'misc', earn: { item: 'material: bow' } }, WHY);
  const run = async () => 'Al has the following entity data: {id: "minecraft:bow", count: 1}';
  const server = { version: '1.21.4', console: { isConnected: true, hasReplies: true, run } };
  await earnByShowing(titles, { player: { name: 'Al' }, text: '[item]', at: Date.now() - age }, server);
  expect(await held('name:al')).toEqual(earned);
});
