// Each event reaches Discord once and in order.

import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { eventually } from '../eventually.ts';
import { countingInGame } from './counting.ts';
import { POSTS, World } from './world.ts';

let world: World;
let [discord, minecraft, say, allArrive] = [];

beforeAll(async () => {
  world = await World.open({ start: false });
  ({ discord, minecraft } = world);
  ({ say, allArrive } = countingInGame(world));
  minecraft.join('Al');
  await world.start();
});
afterAll(() => world.close());

/** Waits until these are all the lines that have been posted since `act` began. */
async function expectPosted(act, lines) {
  const before = world.lines().length;
  await act();
  await eventually(() => expect(world.lines().slice(before)).toEqual(lines));
}

const isOffline = () =>
  eventually(async () => expect(await world.answer(world.member, 'players')).toBe('**Minecraft** is offline.'));

test('a post that Discord refuses goes plainer, and holds nothing up', async () => {
  discord.fail({ ...POSTS, status: 400, code: 50035 });
  say(1);
  await allArrive();
  expect(world.posts()).toMatchObject([{ content: '**Al**: n0', embeds: [] }]);

  discord.fail({ ...POSTS, status: 400, code: 200000, times: 2 });
  await expectPosted(() => minecraft.chat('Al', 'blocked by AutoMod'), ['*Discord refused a message from Al.*']);
  say(1);
  await allArrive();
  expect(world.posts().at(-1).embeds).toHaveLength(1);

  discord.deny(['SendMessages']);
  say(2);
  await world.logged('missing a permission in #minecraft: Send Messages');
  discord.deny([]);
  await allArrive();
});

test('a preview in the channel is not taken for a picture that got no answer', async () => {
  await world.reconfigure('routes: [{ style: image }]');
  const mend = discord.fail({ method: 'POST', path: /^\/channels/, status: 502, times: 100 });
  await world.logs('is kept until it can be posted', () => minecraft.chat('Al', 'precious'));
  await discord.command(world.member, 'preview text', { text: 'hi' });
  mend();
  const pictures = () => world.posts().flatMap(({ files }) => files.map(({ description }) => description));
  await eventually(() => expect(pictures()).toEqual(['Al: precious']));
});

test.each(['webhook', 'embed'])('as %ss, through 5xx, 429, cut answers, an outage and kill -9', async (style) => {
  await world.reconfigure(`routes: [{ style: ${style} }]`);
  for (const fault of [{ status: 502, times: 2 }, { status: 429, retryAfterMs: 200 }, { accept: 'cut' }]) {
    discord.fail({ ...POSTS, ...fault });
    say(2);
    await allArrive();
  }
  expect(world.posts().at(-1).webhookId !== undefined).toBe(style === 'webhook');

  await discord.goDown();
  await world.logs('is kept until it can be posted', () => say(3));
  await discord.comeBack();
  await allArrive();

  // Discord has the post, Herald dies before it learns so, and by the next start the nonce is forgotten.
  discord.fail({ ...POSTS, accept: 'hang' });
  say(1);
  await allArrive();
  say(2);
  await world.stop('SIGKILL');
  discord.forgetNonces();
  await world.start();
  say(1);
  await allArrive();
});

test('through rotations, a clean stop while Discord is down, and the archives of the time after it', async () => {
  say(2);
  minecraft.rotate();
  say(2);
  await allArrive();

  await discord.goDown();
  say(1);
  expect(await world.stop()).toBe(0);
  await discord.comeBack();
  for (let rotations = 0; rotations < 2; rotations++) {
    say(2);
    minecraft.rotate();
  }
  say(2);
  await world.start();
  await allArrive();
});

test("chat is no older than Herald's last look at the log, whatever its clock says", async () => {
  await world.stop();
  world.configure('relay: { max-age: { discord: 1h } }');
  minecraft.write('[10:00:00 INFO]: <Al> old\n[10:00:01 INFO]: <Al> older\n[11:30:00 INFO]: <Al> fresh\n');
  await expectPosted(() => world.start(), ['old', 'older', 'fresh']);
});

test('chat that is too old is replaced by a count, and after a crash meanwhile nobody is left online', async () => {
  await world.stop();
  world.configure('relay: { max-age: { discord: 2s } }');
  minecraft.write('[11:30:01 INFO]: <Al> one\n[11:30:02 INFO]: <Al> two\n');
  await minecraft.crash();
  await sleep(2100);
  await expectPosted(
    () => world.start({ connections: 0 }),
    ['*2 older messages from the game could not be delivered in time.*'],
  );
  await isOffline();
  await expectPosted(() => minecraft.chat('Al', 'now'), ['now']);
});
