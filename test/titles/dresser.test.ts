import { expect, onTestFinished, test } from 'vitest';
import { Players } from '../../src/accounts/players.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { Dresser } from '../../src/titles/game/dresser.ts';
import { eventually } from '../eventually.ts';
import { open, WHY } from './open.ts';

const uuid = '00000000-0000-4000-8000-000000000001';

/** Al wears a title, leaves, and comes back as Alba while the console is away. */
async function afterUnseenRename(showing) {
  const [{ store, titles }, game] = [await open(), await MinecraftStandIn.start()];
  onTestFinished(() => game.close());
  const players = new Players(store);
  const run = async (command) => game.run(command);
  const server = {
    config: { key: 'a', name: 'a', titles: showing },
    version: game.version,
    console: { isConnected: true, hasReplies: true, run, send: run },
    players: game.online,
    playerNamed: (name) => game.online.find((player) => player.name === name),
    expectPrefix() {},
  };
  const dresser = new Dresser(server, { store, titles, players, log: console });

  await players.saw(game.join('Al', { uuid }));
  await titles.grant(`minecraft:${uuid}`, titles.catalogue.find('wanderer'), WHY);
  dresser.inspect(true);
  await eventually(() => expect(game.commands).toContain('team list'));
  game.leave('Al');
  await players.saw(game.join('Alba', { uuid }));
  game.commands.length = 0;
  return { game, dresser, players };
}

const wearers = ({ scoreboard }) =>
  [...scoreboard.teams.values()].flatMap(({ members }) => [...members].map((name) => scoreboard.shown(name)));

test.each([
  ['is still online', () => {}, ['Wanderer Alba']],
  ['has left again', ({ game }) => game.leave('Alba'), []],
  ['is then read of in an older log', ({ players }) => players.saw({ name: 'Al', uuid }), ['Wanderer Alba']],
])('the old name of a player who %s loses its team', async (_, act, shown) => {
  const { game, dresser, players } = await afterUnseenRename({ show: 'team', priority: 100 });
  await act({ game, players });
  dresser.inspect(true);
  await eventually(async () => expect([wearers(game), await dresser.prefixOf('Al')]).toEqual([shown, undefined]));
});

test.each([
  ['by name', ({ player_name }) => player_name, ['Alba']],
  ['by UUID', ({ player_uuid }) => player_uuid, [uuid]],
])('a plugin that goes %s ends with the title on the new name alone', async (_, keyOf, keys) => {
  const tagged = new Set();
  const set = (values) => `tags set ${tagged.add(keyOf(values)).size}`;
  const clear = (values) => `tags clear ${tagged.delete(keyOf(values))}`;
  const { game, dresser } = await afterUnseenRename({ show: 'command', priority: 100, set: [set], clear: [clear] });
  dresser.inspect(true);
  await eventually(() => expect(game.commands).toContain('team list'));
  expect([[...tagged], await dresser.prefixOf('Al')]).toEqual([keys, undefined]);
});
