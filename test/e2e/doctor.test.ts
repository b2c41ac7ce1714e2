import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runIn } from './terminal.ts';
import { World } from './world.ts';

async function examine(options, prepare = () => {}) {
  const world = await World.open({ ...options, start: false });
  try {
    await prepare(world);
    const { status, said } = await runIn(world, 'doctor');
    expect(said).not.toMatch(new RegExp(`${world.discord.token}|${world.minecraft.password}|\\n +at `));
    const lines = [...said.matchAll(/^(ok|warn|FAIL|skip) +(\S+) +(.*)$/gm)];
    return { status, ...Object.fromEntries(lines.map(([, mark, subject, text]) => [subject, `${mark} ${text}`])) };
  } finally {
    await world.close();
  }
}

const line = (pattern) => expect.stringMatching(pattern);

test.concurrent('a good set-up passes every check', async () => {
  const { status, ...lines } = await examine({}, ({ minecraft }) => minecraft.chat('Al', 'hi'));
  const subjects =
    'Node.js Settings Config Token Intents Discord Channel Store Packs Server Log Chat RCON Version Prefixes';
  expect(lines).toEqual(Object.fromEntries(subjects.split(' ').map((subject) => [subject, line(/^ok /)])));
  expect([status, lines.Version]).toEqual([0, 'ok 1.21.4']);
});

test.concurrent('one fault does not hide the others, and each has its cure', async () => {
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

test.concurrent('a wrong token, a missing log and a wrong password fail, and the server list gives the version', async () => {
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

test.concurrent('a broken config and an outage are told at once', async () => {
  expect(await examine({ config: 'rotes: []' }, ({ discord }) => discord.goDown())).toMatchObject({
    status: 1,
    Config: line(/^FAIL herald.yml:1: .* Did you mean routes\?/),
    Token: line(/^FAIL Discord cannot be reached/),
    Store: line(/^ok/),
    Server: line(/^skip/),
  });
});

test.concurrent("slips in .env and Paper's hidden prefixes are warnings", async () => {
  const found = await examine({}, ({ home, minecraft }) => {
    writeFileSync(join(home, '.env'), 'data_dir=x\nOFFLINE: true\nMY_PASSWORD=y');
    writeFileSync(join(minecraft.dir, 'paper.yml'), 'use-vanilla-world-scoreboard-name-coloring: false');
  });
  expect(found).toMatchObject({
    status: 0,
    Settings: line(/^warn .env:1: .* Did you mean DATA_DIR\? .env:2: .* NAME=value\.$/),
    Prefixes: line(/^warn .* set use-vanilla-world-scoreboard-name-coloring to true/),
  });
});
