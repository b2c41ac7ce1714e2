// Titles stay with their wearers when names change, in each way of showing them.

import { EventEmitter } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Players } from '../../src/accounts/players.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { watchTitles } from '../../src/titles/game/watch.ts';
import { open, WHY } from './open.ts';

const [ONE, TWO] = ['00000000-0000-4000-8000-000000000001', '00000000-0000-4000-8000-000000000002'];
const byCommand = (key) => ({
  show: 'command',
  set: [(values) => `tags set ${values[key]} ${values.title}`],
  clear: [(values) => `tags clear ${values[key]}`],
});

/** Al, who is ONE, wears Wanderer and has left. TWO wears Firebrand if `isTwoTitled`. */
async function serverThat(showing, { isTwoTitled = false } = {}) {
  const [{ store, links, titles }, game] = [await open(), await MinecraftStandIn.start()];
  onTestFinished(() => game.close());
  const [players, tags] = [new Players(store), new Map()];
  async function run(command) {
    const [, verb, key, title] = /^tags (set|clear) (\S+) ?(.*)/.exec(command) ?? [];
    if (verb) tags.set(key, title);
    return game.run(command);
  }
  const server = Object.assign(new EventEmitter(), {
    config: { key: 'a', name: 'a', titles: { priority: 100, ...showing } },
    version: game.version,
    console: { isConnected: true, hasReplies: true, run, send: run },
    players: game.online,
    playerNamed: (name) => game.online.find((player) => player.name.toLowerCase() === name.toLowerCase()),
    expectPrefix() {},
    tell() {},
  });
  const log = { warn: expect.fail };
  const watcher = watchTitles({ store, links, titles, players, log })(server, new AbortController().signal);

  async function join(name, uuid) {
    await players.saw(game.join(name, { uuid }));
    await watcher.saw({ type: 'join', player: { name, uuid } });
    // Nothing here waits for the network or the disk.
    await setImmediate();
  }
  /** The title that this player would be seen with. */
  async function titleOf(name, uuid) {
    await setImmediate();
    return tags.get(name) || tags.get(uuid) || game.scoreboard.shown(name).slice(0, -name.length).trim();
  }
  async function whileAway(act) {
    server.console.isConnected = false;
    await act();
    await setImmediate();
    server.console.isConnected = true;
    server.emit('ready');
  }

  await titles.grant(`minecraft:${ONE}`, titles.catalogue.find('wanderer'), WHY);
  if (isTwoTitled) await titles.grant(`minecraft:${TWO}`, titles.catalogue.find('firebrand'), WHY);
  await join('Al', ONE);
  expect(await titleOf('Al', ONE)).toBe('Wanderer');
  game.leave('Al');
  return { game, players, titles, join, titleOf, whileAway };
}

describe.each([
  ['teams', { show: 'team' }],
  ['a plugin that goes by name', byCommand('player_name')],
  ['a plugin that goes by UUID', byCommand('player_uuid')],
])('with %s', (_, showing) => {
  test('a rename while the console is away is made good when it is back', async () => {
    const { join, titleOf, whileAway } = await serverThat(showing);
    await whileAway(() => join('Alba', ONE));
    expect([await titleOf('Alba', ONE), await titleOf('Al', TWO)]).toEqual(['Wanderer', '']);
  });

  test('a rename on another server clears the old name, and a title lost after it is gone', async () => {
    const { players, titles, join, titleOf } = await serverThat(showing);
    await players.saw({ name: 'Alba', uuid: ONE });
    expect(await titleOf('Al', TWO)).toBe('');
    await titles.remove(`minecraft:${ONE}`, titles.catalogue.find('wanderer'), WHY);
    await join('Alba', ONE);
    expect(await titleOf('Alba', ONE)).toBe('');
  });

  test("the next owner of a name gets nothing, whatever the last one's titles do", async () => {
    const { titles, join, titleOf } = await serverThat(showing);
    await join('Al', TWO);
    expect(await titleOf('Al', TWO)).toBe('');
    await titles.wear(`minecraft:${ONE}`, () => undefined);
    await titles.wear(`minecraft:${ONE}`, ({ held }) => held[0].title);
    expect(await titleOf('Al', TWO)).toBe('');
  });

  test('the same name on an offline-mode server takes nothing from its owner here', async () => {
    const { players, titles, titleOf } = await serverThat(showing);
    await players.saw({ name: 'Al', uuid: TWO.replace('-4000-', '-3000-') });
    expect(await titleOf('Al', ONE)).toBe('Wanderer');
    await titles.remove(`minecraft:${ONE}`, titles.catalogue.find('wanderer'), WHY);
    expect(await titleOf('Al', ONE)).toBe('');
  });

  test('two who swap names keep their own', async () => {
    const { game, join, titleOf, whileAway } = await serverThat(showing, { isTwoTitled: true });
    await join('Bo', TWO);
    game.leave('Bo');
    await whileAway(() => join('Bo', ONE).then(() => join('Al', TWO)));
    expect([await titleOf('Bo', ONE), await titleOf('Al', TWO)]).toEqual(['Wanderer', 'Firebrand']);
  });

  test('a title that waited for a name stays on when it is handed over', async () => {
    const { game, players, titles, titleOf } = await serverThat(showing);
    await titles.grant('name:cy', titles.catalogue.find('firebrand'), WHY);
    await players.saw(game.join('Cy', { uuid: TWO }));
    await titles.handOver('name:cy', `minecraft:${TWO}`);
    expect(await titleOf('Cy', TWO)).toBe('Firebrand');
  });
});
