import { setTimeout as sleep } from 'node:timers/promises';
import { createClient } from '@keyv/redis';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { seal, unseal } from '../../src/minecraft/agent/seal.ts';
import { runIn } from '../e2e/terminal.ts';
import { CONNECTED, World } from '../e2e/world.ts';
import { eventually } from '../eventually.ts';
import { agentOf, startRedis } from './processes.ts';

const SECRET = 'a secret of bot and agent';
const [TO_AGENT, TO_BOT] = ['herald-agent:lobby:to-agent', 'herald-agent:lobby:to-bot'];

let world: World;
let game: World['minecraft'];
let redis: Awaited<ReturnType<typeof startRedis>>;
let agent: ReturnType<typeof agentOf>;
let owner: World['staff'];
const counts = { game: 0, discord: 0 };

beforeAll(async () => {
  redis = await startRedis();
  world = await World.open({
    start: false,
    config: `servers: { Lobby: { agent: { redis: '\${REDIS}', secret: '\${SECRET}' }, presets: [rank-arrow] } }`,
    env: { MINECRAFT_DIR: '', REDIS: redis.url, SECRET },
  });
  game = world.minecraft;
  owner = world.addOwner();
  game.join('Al');
  agent = agentOf('lobby', game, redis.url, SECRET);
  await Promise.all([agent.start(), world.start()]);
});
afterAll(() => Promise.all([world.close(), agent.close(), redis.close()]));

const upTo = (count) => Array.from({ length: count }, (_, index) => `n${index}`);
const numbersIn = (lines) => lines.flatMap((line) => line.match(/n\d+$/) ?? []);

function talk() {
  for (const _ of upTo(2)) {
    game.chat('Al', `n${counts.game++}`);
    world.discord.say(world.member, { content: `n${counts.discord++}` });
  }
}

const allArrives = () =>
  eventually(
    () =>
      expect([numbersIn(world.lines()), numbersIn(world.told())]).toEqual([upTo(counts.game), upTo(counts.discord)]),
    25_000,
  );

async function withRedis(use) {
  const client = await createClient({ url: redis.url }).connect();
  return use(client).finally(() => client.destroy());
}

/** Every entry that is added to a stream during `work`, as it is in Redis and as its reader sees it. */
const overhear = (work) =>
  withRedis(async (client) => {
    const entries = [];
    await client.monitor((line) => {
      const [, stream, sealed] = /"XADD" "(.+?)" .* "(.+)"$/.exec(line) ?? [];
      if (stream) entries.push({ stream, sealed, text: unseal(sealed, SECRET, stream) });
    });
    await work();
    return entries;
  });

test('chat goes both ways, and commands have their replies', async () => {
  talk();
  await allArrives();
  expect(await world.answer(owner, 'staff run', { command: 'list' })).toContain('players online: Al');
  await eventually(async () =>
    expect(await world.answer(world.staff, 'staff status')).toContain('agent connected, 1.21.4, 1 player online'),
  );
});

test('titles are teams, /trigger works, and a first join is known from the world', async () => {
  await world.answer(world.staff, 'titleadmin create', { id: 'odd', value: 'Lord of the Bees', earn: 'first-join' });
  world.emptyPlayerData();
  game.join('Bo');
  await eventually(() => expect(game.scoreboard.shown('Bo')).toBe('Lord of the Bees Bo'));
  game.log('Lord of the Bees Bo has made the advancement [Stone Age]');
  await eventually(() => expect(JSON.stringify(world.embeds())).toContain('Stone Age'));
  await eventually(() => expect(game.trigger('Bo', 'title')).toBe(true));
  await eventually(() => expect(game.told.at(-1).text).toContain('Lord of the Bees (worn)'));
});

test('only public lines enter Redis, and none can be read there', async () => {
  const entries = await overhear(async () => {
    game.log('Al issued server command: /login hunter2');
    game.log('[AuthMe] Al logged in 203.0.113.9');
    game.log('[Staff] Al: hunter2');
    game.join('Cy');
    game.leave('Cy', 'Banned for hunter2');
    game.log('[VIP] Al » by a preset');
    await eventually(() => expect(world.lines().join()).toContain('by a preset'));
  });
  const opened = entries.map(({ text }) => text).join();
  expect(opened).toMatch(/Cy joined the game.*by a preset/);
  expect(opened).not.toMatch(/hunter2|203\.0|127\.0/);
  expect(entries.map(({ sealed }) => Buffer.from(sealed, 'base64')).join()).not.toContain('preset');
});

test('an entry that is copied, or signed with another secret, does nothing', async () => {
  const entries = await overhear(async () => {
    await world.answer(owner, 'staff run', { command: 'tag Al add once' });
    talk();
    await allArrives();
  });
  const { text } = entries.find((entry) => entry.text.includes('add once'));
  const fresh = text.replace('once', 'forged').replace(/"id":"./, '"id":"-');
  await withRedis(async (client) => {
    for (const { stream, sealed } of entries) await client.xAdd(stream, '*', { sealed });
    await client.xAdd(TO_AGENT, '*', { sealed: seal(fresh, 'another secret', TO_AGENT) });
  });
  await agent.logged('not signed with the shared secret');
  talk();
  await allArrives();
  expect(game.commands.filter((command) => command.startsWith('tag '))).toEqual(['tag Al add once']);
});

test('a command that waited for the agent is dropped, not run late', async () => {
  const stoppedAt = world.log.length;
  agent.child.kill('SIGSTOP');
  const asking = world.answer(owner, 'staff run', { command: 'tag Al add late' });
  await world.logged('The agent does not answer', stoppedAt);
  // The bot's patience and the command's freshness both last 5 s, so the second may not be quite over.
  await sleep(1000);
  const from = world.log.length;
  agent.child.kill('SIGCONT');
  await Promise.all([asking, world.logged(CONNECTED, from)]);
  talk();
  await allArrives();
  expect(game.commands).not.toContain('tag Al add late');
});

test.each([
  ['the agent', () => agent.stop(), () => agent.start()],
  ['the bot', () => world.stop('SIGKILL'), () => world.start()],
  ['Redis', () => redis.stop(), () => redis.start()],
])('nothing is lost or repeated when %s is killed', async (_, kill, revive) => {
  talk();
  await kill();
  talk();
  game.rotate();
  talk();
  await revive();
  talk();
  await allArrives();
  expect(JSON.stringify(world.embeds())).not.toContain('crash');
});

test('the streams keep nothing that has been handled', () =>
  withRedis((client) =>
    eventually(async () => expect([await client.xLen(TO_AGENT), await client.xLen(TO_BOT)]).toEqual([0, 0])),
  ));

test('the doctor asks the agent beside a running bot', async () => {
  expect(await runIn(world, 'doctor')).toMatchObject({
    status: 0,
    said: expect.stringMatching(/ok +Server +Lobby, through its agent\nok +RCON .*\nok +Version +1.21.4\n/),
  });
});

test('a reload keeps the link, and a second agent of the same name is noticed', async () => {
  await world.answer(world.staff, 'staff reload');
  talk();
  await allArrives();
  const twin = await agentOf('Lobby', game, redis.url, SECRET).start();
  await world.logged('Two agents run under this name').finally(() => twin.close());
  await eventually(async () =>
    expect(await world.answer(owner, 'staff run', { command: 'list' })).toContain('online: Al'),
  );
});

test('a crash of the server is told, the agent stops cleanly, and no log has a secret', async () => {
  await game.crash();
  await eventually(() => expect(JSON.stringify(world.embeds())).toContain('crash'));
  expect(await agent.stop('SIGTERM')).toBe(0);
  expect(world.log + agent.log).not.toMatch(new RegExp(`${SECRET}|${redis.password}|${game.password}|\\[secret\\]`));
});
