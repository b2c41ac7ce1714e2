import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { eventually, World } from './world.ts';

const numbered = (from, to) => Array.from({ length: to - from }, (_, index) => `n${from + index}`);

/** A test in a world of its own, with Al online. `say(a, b)` has him count, and `arrives(n)` waits for 0 to n, exactly. */
function scenario(name, options, run) {
  test(name, async ({ onTestFinished }) => {
    const world = await World.open({ ...options, start: false });
    onTestFinished(() => world.close());
    world.minecraft.join('Al');
    await world.start();
    await world.logged('Connected to the server');
    const say = (from, to) => {
      for (const text of numbered(from, to)) world.minecraft.chat('Al', text);
    };
    const arrives = (count) =>
      eventually(() => expect(world.lines().flatMap((line) => line.match(/n\d+$/) ?? [])).toEqual(numbered(0, count)));
    await run({ world, discord: world.discord, minecraft: world.minecraft, say, arrives });
  });
}

const POST = { method: 'POST', path: /^\/(?:channels\/\d+\/messages|webhooks\/)/ };

describe.concurrent('each event reaches Discord once and in order', () => {
  for (const style of ['embed', 'webhook']) {
    scenario(
      `as ${style}s, through 5xx, 429, cut answers, an outage and kill -9`,
      { config: `routes: [{ style: ${style} }]` },
      async ({ world, discord, say, arrives }) => {
        const faults = [{ status: 502, times: 2 }, { status: 429, retryAfterMs: 200 }, { accept: 'cut' }];
        for (const [index, fault] of faults.entries()) {
          discord.fail({ ...POST, ...fault });
          say(index * 2, index * 2 + 2);
          await arrives(index * 2 + 2);
        }

        await discord.goDown();
        say(6, 9);
        await world.logged('is kept until it can be posted');
        await discord.comeBack();
        await arrives(9);

        // Discord has the post, Herald dies before it learns so, and by the next start the nonce is forgotten.
        discord.fail({ ...POST, accept: 'hang' });
        say(9, 10);
        await arrives(10);
        say(10, 12);
        await world.stop('SIGKILL');
        discord.forgetNonces();
        await world.start();
        say(12, 13);
        await arrives(13);
      },
    );
  }

  scenario(
    'through rotations, and from the archives after Herald was off',
    {},
    async ({ world, minecraft, say, arrives }) => {
      say(0, 2);
      minecraft.rotate();
      say(2, 4);
      await arrives(4);
      await world.stop();
      say(4, 6);
      minecraft.rotate();
      say(6, 8);
      minecraft.rotate();
      say(8, 10);
      await world.start();
      await arrives(10);
    },
  );

  scenario(
    'a post that Discord refuses goes plainer, and holds nothing up',
    {},
    async ({ world, discord, say, arrives }) => {
      discord.fail({ ...POST, status: 400, code: 50035 });
      say(0, 1);
      await arrives(1);
      expect(world.posts()).toMatchObject([{ content: '**Al**: n0', embeds: [] }]);

      discord.fail({ ...POST, status: 400, code: 200000, times: 2 });
      world.minecraft.chat('Al', 'blocked by AutoMod');
      await eventually(() => expect(world.lines().at(-1)).toBe('*Discord refused a message from Al.*'));
      say(1, 2);
      await arrives(2);
      expect(world.posts().at(-1).embeds).toHaveLength(1);

      discord.deny(['SendMessages']);
      say(2, 4);
      await world.logged('missing a permission in #minecraft: Send Messages');
      discord.deny([]);
      await arrives(4);
    },
  );

  scenario(
    "200 lines at once fit Discord's limits by merging and folding",
    { discord: { rateLimits: {} } },
    async ({ world, say, arrives }) => {
      say(0, 200);
      await arrives(200);
      expect(world.posts().length).toBeLessThanOrEqual(5);
      expect(world.requests.filter(({ status }) => status >= 400)).toEqual([]);
    },
  );

  scenario(
    'chat that is too old is replaced by a count',
    { config: 'relay: { max-age: { discord: 3s } }' },
    async ({ world, minecraft }) => {
      await world.stop();
      minecraft.write('[10:00:00 INFO]: <Al> old\n[10:00:01 INFO]: <Al> older than it looks\n');
      await sleep(3100);
      world.configure('relay: { max-age: { discord: 1h } }');
      minecraft.write('[11:30:00 INFO]: <Al> fresh\n');
      // By their clocks the first two are 90 minutes old, but they cannot be older than Herald's last look at the log.
      await world.start();
      await eventually(() => expect(world.lines()).toEqual(['old', 'older than it looks', 'fresh']));

      await world.stop();
      minecraft.write('[11:30:01 INFO]: <Al> one\n[11:30:02 INFO]: <Al> two\n');
      utimesSync(join(minecraft.dir, 'logs', 'latest.log'), new Date(), new Date());
      await sleep(2100);
      world.configure('relay: { max-age: { discord: 2s } }');
      await world.start();
      minecraft.chat('Al', 'now');
      await eventually(() =>
        expect(world.lines().slice(3)).toEqual([
          '*2 older messages from the game could not be delivered in time.*',
          'now',
        ]),
      );
    },
  );

  scenario(
    'a stop, a start and a crash are told apart, and a dropped RCON is none of them',
    {},
    async ({ world, minecraft }) => {
      minecraft.dropRcon();
      await eventually(() => expect(world.log.match(/Connected to the server/g)).toHaveLength(2));
      await minecraft.stop();
      await sleep(2000);
      await minecraft.boot();
      await eventually(() => expect(world.log.match(/Connected to the server/g)).toHaveLength(3));
      await minecraft.crash();
      await eventually(() =>
        expect(world.lines()).toEqual([
          'The server has stopped.',
          'left the game',
          'The server has started.',
          'The server has crashed: it went away without stopping.',
        ]),
      );
      expect((await world.discord.command(world.member, 'players')).content).toBe('**Minecraft** is offline.');
    },
  );

  scenario(
    'a preview in the channel is not taken for a picture that got no answer',
    { config: 'routes: [{ style: image }]' },
    async ({ world, discord, minecraft }) => {
      const mend = discord.fail({ method: 'POST', path: /^\/channels/, status: 502, times: 100 });
      minecraft.chat('Al', 'precious');
      await world.logged('is kept until it can be posted');
      await discord.command(world.member, 'preview text', { text: 'hi' });
      mend();
      await eventually(() => expect(world.posts().map(({ files }) => files[0].description)).toEqual(['Al: precious']));
    },
  );

  scenario('after a crash while Herald was off, nobody is left online', {}, async ({ world, discord, minecraft }) => {
    await world.stop();
    await minecraft.crash();
    await world.start();
    await eventually(async () =>
      expect((await discord.command(world.member, 'players')).content).toBe('**Minecraft** is offline.'),
    );
  });
});

describe.concurrent('each message reaches the game once and in order', () => {
  scenario('through gateway gaps, a lost RCON and a restart', {}, async ({ world, discord, minecraft }) => {
    const steps = [
      () => discord.dropGateway(),
      () => discord.dropGateway({ resumable: false }),
      () => minecraft.dropRcon(),
      async () => {
        await sleep(100);
        await world.stop('SIGKILL');
        setTimeout(() => world.launch(), 100);
      },
    ];
    for (const [index, step] of steps.entries()) {
      await step();
      for (const content of numbered(index * 2, index * 2 + 2)) discord.say(world.member, { content });
      await eventually(() =>
        expect(world.told().map((text) => text.split(' » ')[1])).toEqual(numbered(0, index * 2 + 2)),
      );
    }
  });

  scenario(
    'what waited too long for the server is replaced by a count',
    { config: 'relay: { max-age: { game: 1s } }' },
    async ({ world, discord, minecraft }) => {
      await minecraft.stop();
      discord.say(world.member, { content: 'anyone?' });
      await sleep(1200);
      await minecraft.boot();
      minecraft.join('Al');
      await eventually(() =>
        expect(world.told()).toEqual(['1 older message from Discord could not be delivered in time.']),
      );
    },
  );
});
