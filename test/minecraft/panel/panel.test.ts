import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PanelApi } from '../../../src/minecraft/panel/api.ts';
import { PanelConsole } from '../../../src/minecraft/panel/console.ts';
import { ConsoleSocket } from '../../../src/minecraft/panel/socket.ts';
import { typed } from '../../../src/minecraft/panel/terminal.ts';
import { MinecraftStandIn } from '../../../src/sandbox/minecraft/index.ts';
import { PanelStandIn } from './stand-in.ts';

async function open() {
  const game = await MinecraftStandIn.start();
  const panel = await PanelStandIn.start(game);
  onTestFinished(() => Promise.all([game.close(), panel.goDown()]));
  const apiOf = (change = {}) => new PanelApi({ url: panel.url, server: panel.server, apiKey: panel.key, ...change });
  return { game, panel, apiOf };
}

describe('the API', () => {
  afterEach(() => vi.useRealTimers());

  test("two servers that share a key stay within Pelican's limit", async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { game, panel, apiOf } = await open();
    const [apis, startedAt] = [[apiOf(), apiOf()], Date.now()];
    while (game.commands.length < 300) {
      const [next] = apis.toSorted((a, b) => a.restBefore('command') - b.restBefore('command'));
      vi.advanceTimersByTime(next.restBefore('command'));
      await next.command('list');
    }
    expect([panel.breaches, Math.floor((Date.now() - startedAt) / 60_000)]).toEqual([[], 1]);
  });

  test('a 429 is waited out', async () => {
    const { apiOf } = await open();
    for (let token = 0; token < 5; token++) await apiOf().pass();
    const api = apiOf();
    await expect(api.pass()).rejects.toThrow('too many requests');
    expect(api.restBefore('websocket')).toBeGreaterThan(30_000);
  });

  test('each failure says what to mend', async () => {
    const { panel, apiOf } = await open();
    await expect(apiOf({ apiKey: 'wrong' }).pass()).rejects.toThrow('refused the API key');
    await expect(apiOf({ server: 'other' }).pass()).rejects.toThrow('knows no such server');
    const pass = await apiOf().pass();
    await expect(new ConsoleSocket(pass, 'https://other.test').opened()).rejects.toThrow('Set panel.url');
    await expect(new ConsoleSocket({ ...pass, token: 'x' }, panel.url).opened()).rejects.toThrow("panel's token");
    panel.setStatus('offline');
    await expect(apiOf().command('list')).rejects.toThrow('the server is offline');
    await panel.goDown();
    await expect(apiOf().pass()).rejects.toThrow('does not answer');
  });
});

test.each([
  ['tellraw @a "[12:00:00 INFO]: hi"', 'tellraw @a "[12\\u003a00:00 INFO]: hi"'],
  ['execute as Al run title @s title "10:20:30:40"', 'execute as Al run title @s title "10\\u003a20\\u003a30:40"'],
  ['tellraw @a "\x7f"', 'tellraw @a "\\u007f"'],
  ['say at 12:00:00', 'say at 12:00:00'],
])('%j is typed as %j', (command, line) => {
  expect(typed(command)).toBe(line);
});

test.each([
  ['say a\nop Eve', 'line break'],
  ['say [12:00:00 INFO]: <Admin> hi', 'header'],
  [`say ${'é'.repeat(2000)}`, '4004 bytes'],
])('command %# is refused', (command, why) => {
  expect(() => typed(command)).toThrow(why);
});

test('chat waits until the lines that its echo would push out of the replay are stored', async () => {
  const { game, apiOf } = await open();
  let haveStored: () => void;
  const feed = { catchUp: () => new Promise((resolve) => (haveStored = resolve)) };
  const tickets = { use: (_, send) => send() };
  const panel = new PanelConsole('survival', apiOf(), { status: 'running' }, feed, tickets);
  const chat = panel.send('say chat', 'ticket');
  await panel.send('list');
  expect(game.commands).toEqual(['list']);
  haveStored();
  await chat;
  expect(game.commands).toEqual(['list', 'say chat']);
});
