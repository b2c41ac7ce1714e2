import { once } from 'node:events';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parseConfig } from '../../src/config/config.ts';
import { GameServer } from '../../src/minecraft/server.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { Store } from '../../src/store/store.ts';
import { SILENT } from '../../src/system/log.ts';
import { eventually } from '../eventually.ts';
import { scratchFolder } from '../scratch.ts';

test.each([
  ['joins', (game) => game.join('Bo'), ['Al', 'Bo']],
  ['leaves', (game) => game.leave('Al'), []],
])("a player who %s while the server's list is on its way is not put back by it", async (_, act, online) => {
  const game = await MinecraftStandIn.start();
  game.join('Al');
  const [config] = parseConfig(`servers: { a: { dir: '${game.dir}' } }`, {}).servers;
  const listener = { happened: vi.fn(), listed: vi.fn(), prefixOf: vi.fn(), changed: vi.fn() };
  const server = await GameServer.open(
    config,
    { store: new Store(new Map()), dataDir: scratchFolder() },
    listener,
    SILENT,
  );
  vi.spyOn(server.console, 'run').mockImplementationOnce(async (command) => {
    const reply = game.run(command);
    act(game);
    await eventually(() => expect(listener.happened).toHaveBeenCalled());
    return reply;
  });

  const stop = new AbortController();
  const running = Promise.all([server.followLog(stop.signal), server.keepConnected(stop.signal)]);
  onTestFinished(() => {
    stop.abort();
    return running.finally(() => game.close());
  });
  await once(server, 'ready');
  expect(server.players.map(({ name }) => name)).toEqual(online);
});
