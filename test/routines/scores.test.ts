import { expect, onTestFinished, test, vi } from 'vitest';
import { followScores } from '../../src/routines/scores.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { Store } from '../../src/store/store.ts';
import { SILENT } from '../../src/system/log.ts';

test.each([
  ['before it runs', false, false],
  ['after it has run', true, false],
  ['after it has run, and Herald restarts', true, true],
])('a score counts once when its reset fails %s', async (_, hasRun, restarts) => {
  const game = await MinecraftStandIn.start();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const [first, second] = [new AbortController(), new AbortController()];
  onTestFinished(() => {
    for (const stop of [first, second]) stop.abort();
    vi.useRealTimers();
    return game.close();
  });
  game.join('Al');
  game.scoreboard.addObjective('votes', 'dummy');
  game.scoreboard.players('set', 'Al', 'votes', '3');

  let hasFailed = false;
  async function run(command) {
    if (hasFailed || !command.includes(' reset ')) return game.run(command);
    hasFailed = true;
    if (hasRun) game.run(command);
    if (restarts) first.abort();
    throw new Error('The server closed RCON');
  }
  const server = { config: { key: 'a' }, players: game.online, console: { isConnected: true, run } };
  const [act, means] = [vi.fn(), { store: new Store(new Map()), log: SILENT }];
  void followScores(server, 'votes', act, means, first.signal).then(() =>
    followScores(server, 'votes', act, means, second.signal),
  );
  await vi.advanceTimersByTimeAsync(10_000);
  expect([hasFailed, act.mock.calls]).toEqual([true, [['Al', 3]]]);
});
