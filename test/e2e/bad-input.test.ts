import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { eventually, World } from './world.ts';

async function open(onTestFinished, options) {
  const world = await World.open({ ...options, start: false });
  onTestFinished(() => world.close());
  return world;
}

function expectOneClearMessage(world, cause) {
  const complaints = world.log.split('\n').filter((line) => line !== '' && !line.includes(' info '));
  expect(complaints).toEqual([expect.stringMatching(cause)]);
  for (const secret of [world.env.DISCORD_TOKEN, world.minecraft.password].filter(Boolean))
    expect(world.log).not.toContain(secret);
}

describe.concurrent('Herald refuses to start', () => {
  test.for([
    ['without a token', { env: { DISCORD_TOKEN: '' } }, /DISCORD_TOKEN is not set\. .* put it in \.env/],
    ['with a wrong token', { env: { DISCORD_TOKEN: 'wrong.secret' } }, /refused DISCORD_TOKEN\. Reset the token/],
    ['with the intent off', { discord: { intents: [] } }, /Message Content intent is switched off.* Switch it on/],
    ['with an unknown channel', { env: { DISCORD_CHANNEL_ID: '123' } }, /no channel 123\. .* DISCORD_CHANNEL_ID/],
    [
      'with a folder that is not there',
      { env: { MINECRAFT_DIR: 'nowhere' } },
      /nowhere: there is no such file or folder\. Set MINECRAFT_DIR/,
    ],
    [
      "with a folder that is not a server's",
      { env: { MINECRAFT_DIR: '.' } },
      /is not a Minecraft server's folder\. Set MINECRAFT_DIR/,
    ],
    [
      'with a bad config',
      { config: 'hide: []\nrotues: []' },
      /herald\.yml:2: unknown key "rotues"\. Did you mean routes\?/,
    ],
  ])('%s', async ([, options, cause], { onTestFinished }) => {
    const world = await open(onTestFinished, options);
    world.launch();
    expect(await world.exited).toBe(1);
    expectOneClearMessage(world, cause);
  });
});

describe.concurrent('Herald says once what is wrong, and relays what it can', () => {
  const wrongPassword = (world) => {
    const path = join(world.minecraft.dir, 'server.properties');
    writeFileSync(path, readFileSync(path, 'utf8').replace(/rcon\.password=.*/, 'rcon.password=changed'));
  };

  test.for([
    [
      'a missing permission',
      { discord: { denied: ['EmbedLinks'] } },
      /missing a permission in #minecraft: Embed Links\. Allow it/,
    ],
    ['RCON switched off', { minecraft: { rcon: false } }, /RCON is switched off.* Set enable-rcon=true/],
    ['a wrong RCON password', {}, /refused the RCON password.* rcon\.password/, wrongPassword],
  ])('with %s', async ([, options, cause, spoil], { onTestFinished }) => {
    const world = await open(onTestFinished, options);
    spoil?.(world);
    await world.start();
    world.minecraft.chat('Al', 'hello');
    await eventually(() => expect(world.lines()).toEqual([expect.stringContaining('hello')]));
    expectOneClearMessage(world, cause);
  });
});

describe.concurrent('Herald starts', () => {
  test('before the server and before Discord, and waits for both', async ({ onTestFinished }) => {
    const world = await open(onTestFinished, { minecraft: { booted: false } });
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

  test('with a token alone, from a .env that Windows saved', async ({ onTestFinished }) => {
    const world = await open(onTestFinished, { discord: { intents: [] } });
    writeFileSync(join(world.home, '.env'), `\ufeff# mine\r\nDISCORD_TOKEN = "${world.discord.token}" \r\n`, 'utf16le');
    world.env = { DISCORD_API_URL: world.discord.apiUrl };
    await world.start();
    expect((await world.discord.command(world.member, 'preview text', { text: 'hi' })).files).toHaveLength(1);
  });

  test('and stops cleanly while Discord is down', async ({ onTestFinished }) => {
    const world = await open(onTestFinished, {});
    await world.start();
    await world.discord.goDown();
    world.minecraft.chat('Al', 'kept');
    expect(await world.stop()).toBe(0);
    await world.discord.comeBack();
    await world.start();
    await eventually(() => expect(world.lines()).toEqual(['kept']));
  });
});
