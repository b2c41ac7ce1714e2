import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { entryOf } from '../../../src/minecraft/log/header.ts';
import { PanelApi } from '../../../src/minecraft/panel/api.ts';
import { PanelConsole } from '../../../src/minecraft/panel/console.ts';
import { asReplayed, Numbering } from '../../../src/minecraft/panel/numbering.ts';
import { ConsoleSocket } from '../../../src/minecraft/panel/socket.ts';
import { typed } from '../../../src/minecraft/panel/terminal.ts';
import { MinecraftStandIn } from '../../../src/sandbox/minecraft/index.ts';
import { Store } from '../../../src/store/store.ts';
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

describe('places', () => {
  const entry = (line) => entryOf(`[${line.slice(0, 8)} INFO]: ${line.slice(9)}`);
  const heard = (lines, isReplayed, at = 0) => lines.map((line) => ({ entry: entry(line), at, isReplayed }));

  test('a replayed line keeps its place through a restart, and a missed one gets its time, past midnight too', async () => {
    const store = new Store(new Map());
    await (await Numbering.open(store, 'a')).number(heard(['23:59:50 a', '23:59:50 a', '23:59:58 b'], false, 1000));
    const again = await Numbering.open(store, 'a');
    const lines = await again.number(heard(['23:59:58 b', '00:00:03 c'], true, 900_000));
    expect(lines.map(({ place, at }) => [Number(place), at])).toEqual([
      [3, 1000],
      [4, 6000],
    ]);
  });

  test('a line that still waits when it is replayed comes once', async () => {
    const numbering = await Numbering.open(new Store(new Map()), 'a');
    const lines = await numbering.number([
      ...heard(['12:00:00 a'], false),
      ...heard(['12:00:00 a', '12:00:01 b'], true),
    ]);
    expect(lines.map(({ entry }) => entry.body)).toEqual(['a', 'b']);
  });

  test('a live line that overtook the replay stands where the replay has it', () => {
    const lines = ['12:00:09 c', '12:00:01 a', '12:00:02 b', '12:00:09 c'].map(entry);
    expect(asReplayed(lines).map(({ body }) => body)).toEqual(['a', 'b', 'c']);
  });

  test('what is stored does not depend on a password or an address', async () => {
    const storedFor = async (secret) => {
      const data = new Map();
      const lines = [`Al issued server command: /login ${secret}`, `Al[/${secret}:1] logged in with entity id 1`];
      await (await Numbering.open(new Store(data), 'a')).number(
        heard(
          lines.map((line) => `12:00:00 ${line}`),
          false,
        ),
      );
      return [...data];
    };
    expect(await storedFor('10.0.0.1')).toEqual(await storedFor('10.0.0.2'));
  });
});
