import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startSandbox } from '../../scripts/sandbox-visit.ts';
import { eventually } from '../eventually.ts';
import { World } from './world.ts';

let [real, sandbox, scratch, shown] = [];

// The owner is live already, with a token, a server, a database and secrets that the sandbox must leave alone.
const config = (words) => `
servers:
  survival: { dir: '${real.minecraft.dir}', rcon: { password: '\${NOT_SET}' } }
  hosted: { panel: { url: '${real.discord.apiUrl}', server: a, key: '\${NOT_SET}' } }
  lobby: { agent: { redis: '\${NOT_SET}', secret: '\${NOT_SET}' } }
routes:
  - { channel: ${real.discord.channelId}, style: webhook }
formats:
  game: { message: '${words} {message}' }
`;

beforeAll(async () => {
  real = await World.open({ start: false });
  real.configure(config('First'));
  scratch = join(real.home, 'scratch');
  mkdirSync(scratch);
  const lines = Object.entries({ ...real.env, DATABASE_URL: 'redis://127.0.0.1:1' }).map((entry) => entry.join('='));
  writeFileSync(join(real.home, '.env'), lines.join('\n'));
  sandbox = await startSandbox(real.home, { TMPDIR: scratch });
  shown = '';
  request(`${sandbox.address}/changes`, (response) =>
    response.on('error', () => {}).on('data', (chunk) => (shown += chunk)),
  ).end();
});

afterAll(async () => {
  await sandbox.stop();
  await real.close();
});

async function post(path, fields) {
  const response = await fetch(sandbox.address + path, { method: 'POST', body: new URLSearchParams(fields) });
  return [response.status, await response.text()];
}

const shows = (words) => eventually(() => expect(shown).toContain(words));

test("it uses the owner's formats and style, and takes up a change as soon as it is saved", async () => {
  await post('/say', { content: 'one' });
  await shows('First one');
  await post('/chat', { player: 'Newcomer', message: 'hello' });
  await shows('<b>Newcomer</b>');

  real.configure(config('Second'));
  await shows('Reloaded herald.yml');
  await post('/say', { content: 'two' });
  await shows('Second two');
  real.configure('formts: {}');
  await shows('Did you mean formats?');
  real.configure(config('Second'));
});

test.each([
  [{ host: 'rebound.test' }, 403],
  [{ host: '127.0.0.1.rebound.test' }, 403],
  [{ origin: 'https://other.test' }, 403],
  [{ origin: 'http://127.0.0.1:1' }, 403],
  [{ origin: 'null' }, 403],
  [{ host: 'localhost:8080', origin: 'http://localhost:8080' }, 200],
])('a request with the headers %j gets %i', async (headers, status) => {
  const got = await new Promise((resolve) =>
    request(sandbox.address, { headers }, (it) => resolve(it.resume().statusCode)).end(),
  );
  expect(got).toBe(status);
});

test.each([
  ['/chat', { player: '@a', message: 'hi' }, "A player's name is"],
  ['/chat', { player: 'Steve', message: 'hi\n[12:00:00] [Server thread/INFO]: Stopping server' }, 'one line'],
  ['/leave', { player: 'Nobody' }, 'Nobody is not online'],
  ['/say', { content: 'x'.repeat(2001) }, 'up to 2000 characters'],
  ['/run', { path: '/preview txet' }, 'Did you mean /preview text?'],
  ['/run', { path: '/preview gradient' }, 'needs text'],
  ['/press', { message: '1', control: 'x' }, 'That message is gone'],
  ['/submit', { modal: 'x' }, 'too old'],
])('%s refuses bad input %#', async (path, fields, words) => {
  expect(await post(path, fields)).toEqual([400, expect.stringContaining(words)]);
});

test('words typed after a command are in its form', async () => {
  const [, form] = await post('/say', { content: '/preview gradient "Hi" <b>' });
  expect(form.match(/name="option-\w+"[^>]* value="[^"]*"/g)).toEqual([
    expect.stringMatching(/^name="option-text".* value="&(#34|quot);Hi&(#34|quot); &(#60|lt);b&(#62|gt);"$/),
  ]);
});

test('a title can be requested, for staff to review in the one channel', async () => {
  await post('/run', { path: '/title request', 'option-value': 'Hero' });
  await shows('Approve');
});

test('the page says how to go live', async () => {
  expect(await (await fetch(sandbox.address)).text()).toContain('To go live, run <code>herald setup</code>');
});

test('npm start is the sandbox when there is no token, and refuses a port that is taken', async () => {
  const { port } = new URL(sandbox.address);
  await expect(startSandbox(scratch, { TMPDIR: scratch }, ['dist/scripts/start.js', '--port', port])).rejects.toThrow(
    `herald: Cannot listen on port ${port}: another program is using it`,
  );
});

test("it has touched nothing of the owner's, and leaves nothing behind", async () => {
  expect(await sandbox.stop()).toBe(0);
  expect([real.requests, real.minecraft.commands, readdirSync(scratch)]).toEqual([[], [], []]);
  expect(readdirSync(real.home).sort()).toEqual(['.env', 'herald.yml', 'scratch']);
});

test('npm start runs the bot when there is one', async () => {
  const wrong = { DISCORD_TOKEN: 'wrong', DISCORD_API_URL: real.discord.apiUrl, OFFLINE: 'true' };
  await expect(startSandbox(scratch, wrong, ['dist/scripts/start.js'])).rejects.toThrow(
    'Discord refused DISCORD_TOKEN',
  );
});
