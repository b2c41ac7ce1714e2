import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { doctorHere } from './doctor.ts';
import { runIn } from './terminal.ts';
import { World } from './world.ts';

async function examine(options, prepare = () => {}, run = doctorHere) {
  const world = await World.open({ ...options, start: false });
  try {
    await prepare(world);
    const { status, said } = await run(world, 'doctor');
    expect(said).not.toMatch(new RegExp(`${world.discord.token}|${world.minecraft.password}|\\n +at `));
    const lines = [...said.matchAll(/^(ok|warn|FAIL|skip) +(\S+) +(.*)$/gm)];
    return { status, ...Object.fromEntries(lines.map(([, mark, subject, text]) => [subject, `${mark} ${text}`])) };
  } finally {
    await world.close();
  }
}

const line = (pattern) => expect.stringMatching(pattern);

test('a good set-up passes every check', async () => {
  const { status, ...lines } = await examine({}, ({ minecraft }) => minecraft.chat('Al', 'hi'));
  const subjects =
    'Node.js Settings Config Token Intents Discord Channel Emojis Store Packs Pages Server Log Chat RCON Version Prefixes';
  expect(lines).toEqual(Object.fromEntries(subjects.split(' ').map((subject) => [subject, line(/^ok /)])));
  expect([status, lines.Version]).toEqual([0, 'ok 1.21.4']);
});

test('one fault does not hide the others, and each has its cure', async () => {
  const options = {
    discord: { intents: [], denied: ['EmbedLinks', 'ManageChannels'] },
    minecraft: { rcon: false },
    config: 'packs: [gone.zip]\nroutes: [{ topic: true }]',
  };
  const found = await examine(options, ({ home, minecraft }) => {
    minecraft.join('Al');
    minecraft.log('[Admin] Al: hi');
    writeFileSync(join(home, 'data'), '');
    writeFileSync(join(minecraft.dir, 'server.properties'), 'enable_rcon=true');
  });
  expect(found).toMatchObject({
    status: 1,
    Token: line(/^ok/),
    Intents: line(/^FAIL .* Switch it on/),
    Channel: line(/^FAIL .*Manage Channels, Embed Links\. Allow it/),
    Store: line(/^FAIL .*herald\.sqlite: a file of that name is in the way\. Check DATA_DIR/),
    Packs: line(/^FAIL .*gone\.zip.* take it out/),
    Chat: line(/^FAIL .* add a preset or a pattern/),
    RCON: line(/^FAIL .* Set enable-rcon=true .* ignores enable_rcon there\. Did you mean enable-rcon\?/),
  });
});

test('a wrong token, a missing log and a wrong password fail, and the server list gives the version', async () => {
  const found = await examine({ env: { DISCORD_TOKEN: 'wrong' } }, ({ minecraft: { dir, password } }) => {
    rmSync(join(dir, 'logs', 'latest.log'));
    const path = join(dir, 'server.properties');
    writeFileSync(path, readFileSync(path, 'utf8').replace(password, 'other'));
  });
  expect(found).toMatchObject({
    status: 1,
    Token: line(/^FAIL .* Reset the token/),
    Channel: line(/^skip/),
    Log: line(/^FAIL .* Start the server once/),
    RCON: line(/^FAIL The server refused the RCON password/),
    Version: 'ok 1.21.4',
  });
});

test("a folder that is not a server's fails", async () => {
  expect(await examine({ env: { MINECRAFT_DIR: '.' } })).toMatchObject({
    status: 1,
    Server: line(/^FAIL .*is not a Minecraft server's folder\. Set MINECRAFT_DIR/),
  });
});

test('a broken config and an outage are told at once, by the command itself', async () => {
  expect(await examine({ config: 'rotes: []' }, ({ discord }) => discord.goDown(), runIn)).toMatchObject({
    status: 1,
    Config: line(/^FAIL herald.yml:1: .* Did you mean routes\?/),
    Token: line(/^FAIL Discord cannot be reached/),
    Store: line(/^ok/),
    Server: line(/^skip/),
  });
});

test("slips in .env, a broken translation and Paper's hidden prefixes are warnings", async () => {
  const found = await examine({}, ({ home, minecraft }) => {
    writeFileSync(join(home, '.env'), 'data_dir=x\nOFFLINE: true\nMY_PASSWORD=y');
    mkdirSync(join(home, 'data', 'translations'), { recursive: true });
    writeFileSync(join(home, 'data', 'translations', 'a.json'), '{oops');
    writeFileSync(join(minecraft.dir, 'paper.yml'), 'use-vanilla-world-scoreboard-name-coloring: false');
  });
  expect(found).toMatchObject({
    status: 0,
    Settings: line(/^warn .env:1: .* Did you mean DATA_DIR\? .env:2: .* NAME=value\.$/),
    Pages: line(/^warn translations\/a\.json:1/),
    Prefixes: line(/^warn .* set use-vanilla-world-scoreboard-name-coloring to true/),
  });
});

test.each([
  [
    'a command that would stop the start',
    () => 'commands: { help: { description: x, actions: [reply: x] } }',
    1,
    { Config: line(/^FAIL herald.yml:1: Herald has a \/help of its own/) },
  ],
  [
    'a role that is not there',
    () => 'staff-roles: [7]',
    1,
    { Role: line(/^FAIL There is no role 7\. .* staff-roles/) },
  ],
  ["a linked role above the bot's", (id) => `linked-role: ${id}`, 1, { Role: line(/^FAIL .* drag it above Admin/) }],
  ["a staff role above the bot's", (id) => `run: { roles: [${id}] }`, 0, { Role: 'ok Admin, in run.roles' }],
])('herald.yml with %s', async (_, config, status, lines) => {
  const found = await examine({}, (world) => world.configure(config(world.staff.roles[0].id)));
  expect(found).toMatchObject({ status, ...lines });
});
