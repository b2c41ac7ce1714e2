import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let world: World;
let creative: MinecraftStandIn;
const channels: Record<string, string> = {};
const config = (more = '') => `
servers:
  survival: {}
  creative: { dir: '${creative.dir}' }
relay: { between-servers: true }
routes:
  - {}
  - { server: survival, channel: ${channels.webhook}, style: webhook }
  - { server: survival, channel: ${channels.ansi}, style: ansi, events: [chat], direction: to-discord }
  - { server: survival, channel: ${channels.image}, style: image, events: [chat], direction: to-discord }
${more}`;

beforeAll(async () => {
  world = await World.open({ start: false });
  creative = await MinecraftStandIn.start({ version: '1.12.2', flavour: 'forge' });
  for (const name of ['ansi', 'image']) channels[name] = world.discord.addChannel({ name }).id;
  channels.webhook = world.discord.addThread({ name: 'thread' }).id;
  world.configure(config());
  world.minecraft.join('DiscordFan');
  creative.join('Cy');
  await world.start({ connections: 2 });
});
afterAll(() => Promise.all([world.close(), creative.close()]));

const last = (name) => world.posts(channels[name]).at(-1);

test('one line goes out in each style, and to the other server', async () => {
  world.minecraft.chat('DiscordFan', '&cred ``` a_b');
  await eventually(() => {
    expect(world.embeds()).toMatchObject([{ author: { name: '[survival] DiscordFan' } }]);
    expect(last('webhook')).toMatchObject({
      author: { name: 'Disc0rdFan' },
      avatarUrl: expect.stringMatching(/^https:/),
      content: 'red \\`\\`\\` a\\_b',
    });
    expect(last('ansi').content).toBe('```ansi\n\x1b[1mDiscordFan\x1b[0m: \x1b[31mred `\u200b`\u200b` a_b\x1b[0m\n```');
    expect(last('image').files).toMatchObject([{ name: 'chat.png', description: 'DiscordFan: red ``` a_b' }]);
    expect(creative.told.map(({ text }) => text)).toEqual(['[survival] DiscordFan » red ``` a_b']);
  });
  expect(world.told()).toEqual([]);
});

test("a message reaches its channel's servers, each in its own version's JSON", async () => {
  world.discord.say(world.member, { content: 'survival only', channelId: channels.webhook });
  world.discord.say(world.member, { content: 'one way', channelId: channels.ansi });
  world.discord.say(world.member, { content: 'both' });
  await eventually(() =>
    expect(world.told().sort()).toEqual(['[Discord] mia » both', '[Discord] mia » survival only']),
  );
  await eventually(() => expect(creative.told.slice(1).map(({ text }) => text)).toEqual(['[Discord] mia » both']));
  expect(creative.commands.findLast((each) => each.startsWith('tellraw'))).not.toMatch(/#[0-9a-f]{6}|contents/i);
});

test('a deleted webhook is made again, and a name that Discord refuses falls back to the bot', async () => {
  world.discord.deleteWebhooks();
  world.minecraft.chat('DiscordFan', 'again');
  await eventually(() => expect(last('webhook')).toMatchObject({ content: 'again', webhookId: expect.any(String) }));
  world.discord.fail({ method: 'POST', path: /^\/webhooks/, status: 400, code: 50035 });
  world.minecraft.chat('DiscordFan', 'refused');
  await eventually(() =>
    expect(last('webhook').embeds).toMatchObject([{ author: { name: 'DiscordFan' }, description: 'refused' }]),
  );
});

test('a player whom the world has never saved joins for the first time', async () => {
  const saved = join(creative.dir, 'world', 'playerdata');
  const uuid = '00000000-0000-4000-8000-000000000002';
  mkdirSync(saved, { recursive: true });
  writeFileSync(join(saved, `${uuid}.dat`), '');
  creative.join('Regular', { uuid });
  creative.join('Fresh');
  await eventually(() =>
    expect(world.lines().slice(-2)).toEqual(['joined the game', 'joined the game for the first time. Welcome!']),
  );
});

test('a reload that fails keeps the old config, and one that works takes effect and loses nothing', async () => {
  world.configure(config('formats: { discord: { chat: "%playername%" } }'));
  await world.logged(
    'herald.yml:11: unknown placeholder %playername% in a chat format. Did you mean %player_name%? The config from before stays in force.',
  );
  creative.chat('Cy', 'as before');
  await eventually(() => expect(world.lines().at(-1)).toBe('as before'));

  const role = world.discord.addRole({ name: 'Helper' });
  world.configure(config(`formats: { discord: { chat: "%player_name% says {message}" } }\nstaff-roles: [${role.id}]`));
  const before = world.lines().length;
  let count = 0;
  const chatter = setInterval(() => creative.chat('Cy', `n${count++}`), 20);
  await world.logged('Reloaded herald.yml').finally(() => clearInterval(chatter));
  creative.chat('Cy', 'done');
  await eventually(() => expect(world.lines().at(-1)).toBe('Cy says done'));
  expect(
    world
      .lines()
      .slice(before, -1)
      .map((line) => line.split(' ').at(-1)),
  ).toEqual(Array.from({ length: count }, (_, index) => `n${index}`));

  expect(world.discord.commands.find(({ name }) => name === 'titleadmin').default_member_permissions).toBeNull();
  const helper = world.discord.addMember({ name: 'helper', roles: [role] });
  expect((await world.discord.command(helper, 'titleadmin create', { id: 'a', value: 'A' })).content).toContain(
    'Created',
  );
});
