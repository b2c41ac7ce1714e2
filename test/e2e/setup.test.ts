import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readProperties } from '../../src/minecraft/properties.ts';
import { runIn } from './terminal.ts';
import { World } from './world.ts';

const [ENTER, DOWN, CTRL_C] = ['\r', '\x1b[B', '\x03'];
/** The relay's six, and Create Expressions. */
const USUAL = 117760 + 2 ** 43;
const PROPERTIES = 'motd=Hi\r\nenable-rcon=false\r\nrcon.password=\r\n';

let [world, bot, server, dotEnv] = [];

beforeEach(async () => {
  world = await World.open({ start: false });
  server = join(world.home, 'my server');
  // The search for servers begins one folder up, so Herald's is inside the world's own.
  bot = { home: join(world.home, 'bot'), env: { DISCORD_API_URL: world.discord.apiUrl } };
  dotEnv = join(bot.home, '.env');
  for (const folder of [server, bot.home]) mkdirSync(folder);
  writeFileSync(join(server, 'server.properties'), PROPERTIES);
});

afterEach(() => world.close());

test('it asks until the token is good, then for the channel and the folder, and stopping keeps the answers', async () => {
  const { token, botId } = world.discord;
  const general = world.discord.addChannel({ name: 'general' });
  world.discord.addChannel({ name: 'hidden', denied: ['ViewChannel'] });
  writeFileSync(dotEnv, Buffer.from('\ufeff# Mine\r\nDISCORD_TOKEN=\r\nOTHER=1\r\n', 'utf16le'), { mode: 0o644 });

  const { status, said } = await runIn(bot, 'setup', [
    ["The bot's token", `wrong${ENTER}`],
    ['Discord refused', ` "${token}" ${ENTER}`],
    ['Which channel', DOWN + ENTER],
    ['Which server', ENTER],
    ['a random password?', CTRL_C],
  ]);

  expect(status).toBe(1);
  expect(said).toContain(`client_id=${botId}&scope=bot+applications.commands&permissions=${USUAL}\n`);
  expect(readFileSync(dotEnv, 'utf8')).toBe(
    `# Mine\nDISCORD_TOKEN=${token}\nOTHER=1\nDISCORD_CHANNEL_ID=${general.id}\nMINECRAFT_DIR='${server}'\n`,
  );
  expect(statSync(dotEnv).mode & 0o777).toBe(0o600);
  for (const secret of [token, '#hidden']) expect(said).not.toContain(secret);
});

test('it keeps what is set, asks for what the config needs, and switches RCON on only where that is agreed', async () => {
  const before = `DISCORD_TOKEN="${world.discord.token}"\nDISCORD_CHANNEL_ID=42\nMINECRAFT_DIR=${server}\n`;
  const declined = join(world.home, 'lobby');
  mkdirSync(declined);
  writeFileSync(join(declined, 'server.properties'), PROPERTIES);
  writeFileSync(dotEnv, before, { mode: 0o644 });
  const config = `routes: [{ topic: true, style: webhook }]\nlinked-role: 7\nservers: { main: {}, lobby: { dir: '${declined}' } }`;
  writeFileSync(join(bot.home, 'herald.yml'), config);

  const { status, said } = await runIn(bot, 'setup', [
    ['a random password?', ENTER],
    ['Turn off broadcast-rcon-to-ops', ENTER],
    [`is off in ${declined}`, 'n'],
  ]);

  expect([status, readFileSync(dotEnv, 'utf8'), statSync(dotEnv).mode & 0o777]).toEqual([0, before, 0o600]);
  // With Manage Channels, Manage Roles and Manage Webhooks.
  expect(said).toContain(`permissions=${USUAL + 2 ** 4 + 2 ** 28 + 2 ** 29}\n`);
  expect(said).toContain('Close TCP port 25575 in your firewall');
  const properties = Object.fromEntries(await readProperties(server));
  expect(properties).toEqual({
    motd: 'Hi',
    'enable-rcon': 'true',
    'rcon.password': expect.stringMatching(/^[0-9a-f]{48}$/),
    'broadcast-rcon-to-ops': 'false',
  });
  expect(said).not.toContain(properties['rcon.password']);
  expect(readFileSync(join(server, 'server.properties.before-herald'), 'utf8')).toBe(PROPERTIES);
  expect(readFileSync(join(declined, 'server.properties'), 'utf8')).toBe(PROPERTIES);
});

test('without a terminal it names what is missing, and writes nothing', async () => {
  const { status, said } = await runIn({ ...bot, env: { DISCORD_CHANNEL_ID: '42' } }, 'setup');
  expect([status, said.match(/^ +\w+(?=:)/gm), existsSync(dotEnv)]).toEqual([
    1,
    ['  DISCORD_TOKEN', '  MINECRAFT_DIR'],
    false,
  ]);
});
