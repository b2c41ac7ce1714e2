import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

async function open(options) {
  const world = await World.open({ ...options, start: false });
  onTestFinished(() => world.close());
  return world;
}

/** The log has one line for each of the causes, no other complaint, and no secret. */
function expectClearMessages(world, causes) {
  const complaints = world.log.split('\n').filter((line) => line !== '' && !line.includes(' info '));
  expect(complaints).toEqual(expect.arrayContaining(causes.map((cause) => expect.stringMatching(cause))));
  expect(complaints).toHaveLength(causes.length);
  for (const secret of [world.env.DISCORD_TOKEN, world.minecraft.password].filter(Boolean))
    expect(world.log).not.toContain(secret);
}

describe('Herald refuses to start', () => {
  test.each([
    ['without a token', { env: { DISCORD_TOKEN: '' } }, /DISCORD_TOKEN is not set\. .* put it in \.env/],
    ['with a wrong token', { env: { DISCORD_TOKEN: 'wrong.secret' } }, /refused DISCORD_TOKEN\. Reset the token/],
    ['with the intent off', { discord: { intents: [] } }, /Message Content intent is switched off.* Switch it on/],
    ['with an unknown channel', { env: { DISCORD_CHANNEL_ID: '123' } }, /no channel 123\. .* DISCORD_CHANNEL_ID/],
    [
      'with a bad config',
      { config: 'hide: []\nrotues: []' },
      /herald\.yml:2: unknown key "rotues"\. Did you mean routes\?/,
    ],
    [
      'with a folder that is not there',
      { env: { MINECRAFT_DIR: 'nowhere' } },
      /nowhere: there is no such file or folder\. Set MINECRAFT_DIR/,
    ],
  ])('%s', async (_, options, cause) => {
    const world = await open(options);
    world.launch();
    expect(await world.exited).toBe(1);
    expectClearMessages(world, [cause]);
  });
});

test('Herald says once what is wrong with a channel or a console, and relays what it can', async () => {
  const world = await open({ discord: { denied: ['EmbedLinks'] } });
  const path = join(world.minecraft.dir, 'server.properties');
  writeFileSync(path, readFileSync(path, 'utf8').replace(/rcon\.password=.*/, 'rcon.password=changed'));
  const lobby = await MinecraftStandIn.start({ rcon: false });
  onTestFinished(() => lobby.close());
  world.configure(`servers: { main: {}, lobby: { dir: '${lobby.dir}' } }`);
  await world.start({ connections: 0 });

  for (const server of [world.minecraft, lobby]) server.chat('Al', 'hello');
  await eventually(() => expect(world.lines()).toEqual(Array(2).fill(expect.stringContaining('hello'))));
  await eventually(() =>
    expectClearMessages(world, [
      /missing a permission in #minecraft: Embed Links\. Allow it/,
      /main: .*refused the RCON password.* rcon\.password/,
      /lobby: .*RCON is switched off.* Set enable-rcon=true/,
    ]),
  );
});

describe('Herald starts', () => {
  test('before the server and before Discord, and waits for both', async () => {
    const world = await open({ minecraft: { booted: false } });
    await world.discord.goDown();
    world.launch();
    await world.logged('Waiting for Discord');
    await world.minecraft.boot();
    world.minecraft.join('Al');
    await world.discord.comeBack();
    await world.logged('Ready as');
    world.discord.say(world.member, { content: 'hi' });
    await eventually(() =>
      expect([world.lines(), world.told()]).toEqual([
        ['The server has started.', 'joined the game'],
        ['[Discord] mia » hi'],
      ]),
    );
  });

  test('with a token alone, from a .env that Windows saved', async () => {
    const world = await open({ discord: { intents: [] } });
    writeFileSync(join(world.home, '.env'), `\ufeff# mine\r\nDISCORD_TOKEN = "${world.discord.token}" \r\n`, 'utf16le');
    world.env = { DISCORD_API_URL: world.discord.apiUrl };
    await world.start({ connections: 0 });
    expect((await world.discord.command(world.member, 'preview text', { text: 'hi' })).files).toHaveLength(1);
  });
});
