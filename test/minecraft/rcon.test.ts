import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { pingVersion } from '../../src/minecraft/ping.ts';
import { Rcon } from '../../src/minecraft/rcon.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';

let server: MinecraftStandIn;
const host = '127.0.0.1';
const open = (changes = {}) => Rcon.open({ host, port: server.rconPort, password: server.password, ...changes });

beforeAll(async () => {
  server = await MinecraftStandIn.start({ version: '1.20.1' });
});
afterAll(() => server.close());

test('commands that are asked for together run one after another, and a long reply comes whole', async () => {
  const players = Array.from({ length: 200 }, (_, index) => server.join(`Player${index}`));
  const rcon = await open();
  const [list, told, again] = await Promise.all([
    rcon.run('list uuids'),
    rcon.run('tellraw @a "é"'),
    rcon.run('list uuids'),
  ]);
  rcon.close();
  expect(list).toBe(
    `There are 200 of a max of 20 players online: ${players.map(({ name, uuid }) => `${name} (${uuid})`).join(', ')}`,
  );
  expect([told, again]).toEqual(['', list]);
});

test('a command past the limit is refused, and the connection stays', async () => {
  const rcon = await open();
  await expect(rcon.run('é'.repeat(724))).rejects.toThrow('1448 bytes long, and RCON takes 1446');
  expect(await rcon.run('tellraw Nobody "x"')).toBe('No player was found');
  rcon.close();
});

test('a wrong password is named as the cause', async () => {
  await expect(open({ password: 'wrong' })).rejects.toThrow('refused the RCON password');
});

test('a connection that the server drops while idle is known to be closed', async () => {
  const rcon = await open();
  server.dropRcon();
  await rcon.closed;
  await expect(rcon.run('list')).rejects.toThrow('RCON is closed');
});

test('a port on which something else answers is named as the cause', async () => {
  const other = createServer((socket) =>
    socket
      .on('error', () => {})
      .resume()
      .end('HTTP/1.1 400 Bad Request\r\n\r\n'),
  ).listen(0, host);
  onTestFinished(() => other.close());
  await once(other, 'listening');
  await expect(open({ port: other.address().port })).rejects.toThrow('is not RCON');
  expect(await pingVersion({ host, port: other.address().port })).toBeUndefined();
});

test('the server list tells the version', async () => {
  expect(await pingVersion({ host, port: server.serverPort })).toBe('1.20.1');
});
