// What the whole bot must do on every make of store.

import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Database } from '../../src/store/database.ts';
import { eventually } from '../eventually.ts';
import { runIn } from './terminal.ts';
import { CONNECTED, GONE_MS, World } from './world.ts';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  server.close();
  return port;
}

/**
 * `open` gives the settings of an empty store, and the ways to `fail` and `mend` it under a running bot. `cause` is
 * what the log must say meanwhile.
 */
export function botTests(open, cause, { canFail = true } = {}) {
  let world: World;
  let store: { env; fail; mend; close? };
  let port: number;
  const get = (path) => fetch(`http://127.0.0.1:${port}${path}`);
  const staff = (path, values) => world.answer(world.staff, path, values);
  const config = () => `
health-port: ${port}
commands:
  gift: { description: Gift, who: everyone, actions: [{ giveTitle: delver }] }
  prize: { description: Prize, who: everyone, once: true, actions: [{ post: drum roll }, { delay: 1s }, { giveTitle: firebrand }] }
rules: { vote: { on: score, objective: votes, actions: [{ giveTitle: stargazer }, { post: 'thanks, %player_name%' }] } }
`;

  let isFailing = false;
  async function fail() {
    isFailing = true;
    await store.fail(world.bot);
  }
  async function mend() {
    if (isFailing) await store.mend(world.bot);
    isFailing = false;
  }
  afterEach(mend);

  beforeAll(async () => {
    [store, port] = [await open(), await freePort()];
    world = await World.open({
      discord: { intents: ['MessageContent', 'GuildMembers'] },
      env: store.env,
      config: config(),
    });
    world.minecraft.join('Al');
    await eventually(() => expect(world.posts()).toHaveLength(1));
    await staff('titleadmin grant', { title: 'wanderer', player: 'Al' });
  });
  afterAll(async () => {
    await world.close();
    await store.close?.();
  });

  test('a second bot refuses to start, and one takes over at once after kill -9', async () => {
    expect(await runIn(world, 'start')).toEqual({
      status: 1,
      said: expect.stringMatching(/^herald: Another Herald is already running on .*\n$/),
    });
    await world.stop('SIGKILL');
    await world.start();
    expect(world.log).not.toContain('Waiting');
    expect(await staff('title show', { player: 'Al' })).toContain('Wanderer');
  });

  test('health and metrics are served', async () => {
    await eventually(async () =>
      expect(await (await get('/health')).json()).toEqual({
        ok: true,
        store: true,
        discord: true,
        servers: { Minecraft: true },
      }),
    );
    const metrics = await (await get('/metrics')).text();
    expect(metrics).toContain('# TYPE herald_store_up gauge\nherald_store_up 1\n');
    expect(metrics).toContain(`herald_messages_total{to="discord",name="${world.discord.channelId}"} 1\n`);
    expect((await get('/constructor')).status).toBe(404);
  });

  test.runIf(canFail)(
    'while the store fails it says why, and afterwards all is relayed once and in order',
    async () => {
      const said = ['one', 'two', 'three'];
      await fail();
      world.minecraft.join('Bo');
      for (const word of said) {
        world.minecraft.chat('Bo', word);
        world.discord.say(world.member, { content: word });
      }
      await world.logged(cause);
      world.configure(`${config()}hide: [Cy]`);
      await world.logged('The reload waits for the database.');
      expect(await staff('staff reload')).toContain('The config from before stays in force. Cannot use');
      expect((await get('/health')).status).toBe(503);
      expect(await staff('staff pause')).toContain('cannot use its database just now');
      expect(await staff('staff status')).toMatch(/waiting for its database.*Last errors.*Cannot use/s);
      expect(world.log).not.toMatch(/ warn Cannot use .*(?<!is mended\.)$/m);

      await mend();
      await world.logged('The database works again.');
      await world.logged('Reloaded herald.yml.');
      await eventually(() => expect(world.lines().slice(-3)).toEqual(said));
      await eventually(() => expect(world.told().map((line) => line.split(' ').at(-1))).toEqual(said));
      expect(world.embeds()).toHaveLength(5);
      expect((await get('/health')).status).toBe(200);
      expect(world.log).not.toContain('    at ');
    },
  );

  test.runIf(canFail)('a role, a score and a new RCON connection wait for the store', async () => {
    const { discord, member, minecraft } = world;
    const { objectives } = minecraft.scoreboard;
    const role = discord.addRole({ name: 'Patron' });
    await staff('titleadmin create', { id: 'patron', value: 'Patron', role });
    await eventually(() => expect([...objectives.keys()]).toEqual(expect.arrayContaining(['title', 'votes'])));

    await fail();
    discord.setRole(member, role);
    objectives.delete('title');
    await world.logs(CONNECTED, () => minecraft.dropRcon());
    minecraft.scoreboard.players('set', 'Bo', 'votes', '1');
    await world.logged('Cannot read the objective votes');
    expect(objectives.get('votes').scores.get('Bo')).toBe(1);
    expect(await staff('staff pause')).toContain('cannot use its database just now');

    await mend();
    await eventually(async () => expect(await staff('titleadmin history', { cause: 'role' })).toContain('`patron`'));
    await eventually(() => expect(world.lines().filter((line) => line === 'thanks, Bo')).toHaveLength(1));
    await eventually(() => expect(minecraft.scoreboard.shown('Bo')).toBe('✦ Stargazer Bo'));
    await eventually(() => expect(objectives.has('title')).toBe(true));
    expect(world.log).not.toMatch(/ warn Cannot use .*(?<!is mended\.)$/m);
  });

  test.runIf(canFail)(
    'a member gets answers that name no address, and a command that was spent is finished',
    async () => {
      const { discord, member } = world;
      const prize = world.answer(member, 'prize');
      await eventually(() => expect(world.lines()).toContain('drum roll'));
      await fail();
      expect(await world.answer(member, 'gift')).toMatch(
        /^Herald cannot use its database just now|failed. Cannot use the database: [a-z ]+\.$/,
      );
      expect((await discord.autocomplete(member, 'link', { player: 'zz' })).choices).toEqual([]);
      await sleep(1200);
      await mend();
      await prize;
      await eventually(async () => expect(await staff('titleadmin history', { cause: 'rule' })).toContain('firebrand'));
    },
  );

  test.runIf(canFail)('a player is told that titles must wait, and chat that waited too long is counted', async () => {
    const { discord, member, minecraft } = world;
    await world.reconfigure(`${config()}relay: { max-age: { game: 1s } }`);
    await fail();
    discord.say(member, { content: 'anyone?' });
    await eventually(() => expect(minecraft.trigger('Bo', 'title', { value: 999 })).toBe(true));
    await eventually(() => expect(minecraft.told.at(-1).text).toContain('Try again soon.'));
    await sleep(1100);
    await mend();
    await eventually(() =>
      expect(world.told().at(-1)).toBe('1 older message from Discord could not be delivered in time.'),
    );
  });

  test.runIf(canFail)(
    'a crash is told once the store is back, even after a restart and with a reload waiting',
    async () => {
      const [{ minecraft }, from] = [world, world.posts().length];
      await fail();
      minecraft.chat('Al', 'last words');
      await minecraft.stop();
      await world.logs(CONNECTED, () => minecraft.boot());
      await world.logs('The reload waits', () => Promise.all([minecraft.crash(), world.configure(config())]));
      await sleep(GONE_MS);
      await world.logs('Reloaded', mend);
      const told = () =>
        JSON.stringify(world.posts().slice(from)).match(/last words|(?<=has )(?:stopped|started|crashed)/g);
      await eventually(() => expect(told()).toEqual(['last words', 'stopped', 'started', 'crashed']));
      await minecraft.boot();
      minecraft.join('Al');
    },
  );

  test('a backup beside the running bot moves it to a new SQLite file, and nothing is said twice', async () => {
    expect(await runIn(world, 'backup all.gz')).toEqual({ status: 0, said: expect.stringContaining('Saved') });
    expect(await runIn(world, 'restore all.gz')).toEqual({ status: 1, said: expect.stringContaining('Stop that one') });
    world.minecraft.chat('Al', 'after the backup');
    expect(await world.stop()).toBe(0);

    Object.assign(world.env, { DATABASE_URL: '', DATA_DIR: 'moved' });
    await (await Database.open({ dataDir: join(world.home, 'moved') })).disconnect();
    expect(await runIn(world, 'backup all.gz')).toEqual({ status: 1, said: expect.stringContaining('No bot has') });
    expect(await runIn(world, 'restore all.gz')).toEqual({ status: 0, said: expect.stringContaining('Restored') });
    await world.start();
    world.minecraft.chat('Al', 'moved');
    await eventually(() => expect(world.lines().at(-1)).toBe('moved'));
    expect(world.embeds().at(-1).author.name).toBe('Wanderer Al');
    expect(world.lines().filter((line) => line === 'after the backup')).toHaveLength(1);
  });
}
