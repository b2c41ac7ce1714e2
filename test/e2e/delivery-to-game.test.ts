// Each message reaches the game once and in order, and Discord is told what becomes of the server.

import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { countingInDiscord, countingInGame } from './counting.ts';
import { CONNECTED, GONE_MS, World } from './world.ts';

let world: World;
let [discord, minecraft] = [];

beforeAll(async () => {
  world = await World.open({ start: false, discord: { rateLimits: {} } });
  ({ discord, minecraft } = world);
  minecraft.join('Al');
  await world.start();
});
afterAll(() => world.close());

test("200 lines at once fit Discord's limits by merging and folding", async () => {
  const { say, allArrive } = countingInGame(world);
  say(200);
  await allArrive();
  expect(world.posts().length).toBeLessThanOrEqual(5);
  expect(world.requests.filter(({ status }) => status >= 400)).toEqual([]);
});

test('through gateway gaps, a lost RCON and kill -9', async () => {
  const { say, allArrive } = countingInDiscord(world);
  for (const fault of [
    () => discord.dropGateway(),
    () => discord.dropGateway({ resumable: false }),
    () => minecraft.dropRcon(),
  ]) {
    fault();
    say(2);
    await allArrive();
  }
  await world.stop('SIGKILL');
  say(2);
  await world.start();
  await allArrive();
});

test('a stop, a start and a crash are told apart, and a dropped RCON is none of them', async () => {
  const before = world.lines().length;
  await world.logs(CONNECTED, () => minecraft.dropRcon());
  await minecraft.stop();
  await sleep(GONE_MS);
  await world.logs(CONNECTED, () => minecraft.boot());
  await minecraft.crash();
  await eventually(() =>
    expect(world.lines().slice(before)).toEqual([
      'The server has stopped.',
      'left the game',
      'The server has started.',
      'The server has crashed: it went away without stopping.',
    ]),
  );
  expect(await world.answer(world.member, 'players')).toBe('**Minecraft** is offline.');
});

test('what waited too long for the server is replaced by a count', async () => {
  await world.reconfigure('relay: { max-age: { game: 1s } }');
  const before = world.told().length;
  discord.say(world.member, { content: 'anyone?' });
  await eventually(async () =>
    expect(await world.answer(world.staff, 'staff status')).toMatch(/Minecraft.* 1 in the outbox/),
  );
  await sleep(1100);
  await minecraft.boot();
  minecraft.join('Al');
  await eventually(() =>
    expect(world.told().slice(before)).toEqual(['1 older message from Discord could not be delivered in time.']),
  );
});
