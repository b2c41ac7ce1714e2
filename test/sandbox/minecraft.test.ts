import { on, once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';

async function start(options) {
  const server = await MinecraftStandIn.start(options);
  onTestFinished(() => server.close());
  return server;
}

const logOf = (server) => readFileSync(join(server.dir, 'logs/latest.log'), 'utf8');

function packet(id, type, body) {
  const bytes = Buffer.concat([Buffer.alloc(12), Buffer.from(`${body}\0\0`)]);
  for (const [index, value] of [bytes.length - 4, id, type].entries()) bytes.writeInt32LE(value, index * 4);
  return bytes;
}

async function* packetsOf(reads) {
  let unread = Buffer.alloc(0);
  for await (const [read] of reads) {
    unread = Buffer.concat([unread, read]);
    while (unread.length >= 4 && unread.length >= unread.readInt32LE(0) + 4) {
      const end = unread.readInt32LE(0) + 4;
      yield { id: unread.readInt32LE(4), type: unread.readInt32LE(8), body: unread.toString('utf8', 12, end - 2) };
      unread = unread.subarray(end);
    }
  }
}

async function rcon(server, password = server.password) {
  const socket = connect(server.rconPort, '127.0.0.1');
  await once(socket, 'connect');
  const packets = packetsOf(on(socket, 'data'));
  const next = async () => (await packets.next()).value;
  const ask = (id, type, body) => socket.write(packet(id, type, body)) && next();
  return {
    socket,
    next,
    ask,
    login: await ask(1, 3, password),
    run: async (command) => (await ask(2, 2, command)).body,
  };
}

describe('RCON', () => {
  test('a wrong password gets id -1, as do commands after it, on a socket that stays open', async () => {
    const server = await start();
    const { login, ask } = await rcon(server, 'wrong');
    expect([login.id, (await ask(2, 2, 'list')).id, (await ask(3, 3, server.password)).id]).toEqual([-1, -1, 3]);
    expect(logOf(server)).toContain('Thread RCON Client /127.0.0.1 started');
  });

  test.each([
    ['1,447 bytes', packet(2, 2, 'x'.repeat(1447))],
    ['two packets at once', Buffer.concat([packet(2, 2, 'list'), packet(3, 2, 'list')])],
    ['half a packet', packet(2, 2, 'list uuids').subarray(0, 16)],
  ])('it hangs up on %s', async (_, bytes) => {
    const server = await start();
    const { socket, run } = await rcon(server);
    expect(await run('x'.repeat(1446))).toMatch(/<--\[HERE]$/);
    socket.write(bytes);
    await once(socket, 'close');
    expect(server.commands).toHaveLength(1);
  });

  test('long output comes in pieces of 4,096, and type 100 marks its end', async () => {
    const server = await start();
    for (let number = 100; number < 200; number++) server.join(`Player${number}`);
    const { run, next, ask } = await rcon(server);
    expect([(await run('list uuids')).length, (await next()).body.length]).toEqual([4096, 947]);
    expect(await ask(9, 100, '')).toEqual({ id: 9, type: 0, body: 'Unknown request 64' });
  });

  test.each([
    ['list', 'There are 2 of a max of 20 players online: Al, Bo', []],
    ['tellraw @a "hi"', '', [['Al', 'Bo']]],
    ['tellraw bo "hi"', '', [['Bo']]],
    ['tellraw @a[tag=staff] "hi"', '', [['Al']]],
    ['tellraw @a[tag=!staff] "hi"', '', [['Bo']]],
    ['tellraw Cy "hi"', 'No player was found', []],
    ['execute as @a at @s run tellraw @s "hi"', '', [['Al'], ['Bo']]],
    ['execute at Bo run playsound ui.toast.in master Bo ~ ~ ~ 1', 'Played sound minecraft:ui.toast.in to Bo', []],
    ['tag Bo add staff', "Added tag 'staff' to Bo", []],
    ['minecraft:list', 'Unknown or incomplete command, see below for errorminecraft:list<--[HERE]', []],
  ])('%s answers %j', async (command, reply, audiences) => {
    const server = await start();
    server.join('Al', { tags: ['staff'] });
    server.join('Bo');
    expect(await (await rcon(server)).run(command)).toBe(reply);
    expect(server.told.map(({ players }) => players)).toEqual(audiences);
  });

  const oldLink = { clickEvent: { action: 'open_url', value: 'https://x.test/a|b' } };
  const link = (url) => ({ click_event: { action: 'open_url', url } });
  test.each([
    ['1.15.2', { color: '#ff0000' }, 'ignores'],
    ['1.16', { color: '#ff0000' }, 'shows'],
    ['1.15.2', { hoverEvent: { action: 'show_text', contents: 'b' } }, 'ignores'],
    ['1.20.2', { color: 'pink' }, 'ignores'],
    ['1.20.3', { color: 'pink' }, 'refuses'],
    ['1.20.3', { extra: [] }, 'refuses'],
    ['1.21.3', { shadow_color: -1 }, 'ignores'],
    ['1.21.4', { shadow_color: -1 }, 'shows'],
    ['1.21.4', oldLink, 'shows'],
    ['1.21.4', link('https://x.test'), 'ignores'],
    ['1.21.11', oldLink, 'ignores'],
    ['26.1', link('https://x.test/a%7Cb'), 'shows'],
    ['26.1', link('https://x.test/a|b'), 'refuses'],
    ['26.1', link('https://x.test/100%'), 'refuses'],
    ['26.1', { click_event: { action: 'run_command', command: '/say §a' } }, 'refuses'],
  ])('%s, given %j, %s it', async (version, keys, outcome) => {
    const server = await start({ version });
    server.join('Al');
    const reply = await (await rcon(server)).run(`tellraw @a ${JSON.stringify(['', { text: 'a', ...keys }])}`);
    const shown = { shows: [['', { text: 'a', ...keys }]], ignores: [['', { text: 'a' }]], refuses: [] };
    expect(server.told.map(({ component }) => component)).toEqual(shown[outcome]);
    expect(reply.startsWith('Invalid chat component')).toBe(outcome === 'refuses');
  });
});

test('the server list ping gives the version', async () => {
  const socket = connect((await start({ version: '1.21.10' })).serverPort, '127.0.0.1');
  socket.write(Buffer.of(7, 0, 47, 1, 97, 0, 0, 1, 1, 0));
  const reply = String((await once(socket, 'data'))[0]);
  expect(JSON.parse(reply.slice(reply.indexOf('{"'))).version).toEqual({ name: '1.21.10', protocol: 773 });
});

test.each([
  ['vanilla', /^\[\d\d:\d\d:\d\d] \[Server thread\/INFO]: <Al> hi$/m],
  ['bukkit-console', /^\[\d\d:\d\d:\d\d INFO]: <Al> hi$/m],
  ['forge', /^\[\d\d[A-Z]\w\w\d{4} [\d:]{8}\.\d{3}] \[Server thread\/INFO] \[[\w.]+\/]: <Al> hi$/m],
])('a %s log has its own headers', async (flavour, line) => {
  const server = await start({ flavour });
  server.chat('Al', 'hi');
  expect(logOf(server)).toMatch(line);
});

test('a restart archives the log and keeps the ports', async () => {
  const server = await start({ booted: false });
  await expect(rcon(server)).rejects.toMatchObject({ code: 'ECONNREFUSED' });
  await server.boot();
  server.join('Bo', { formerly: 'Al' });
  await server.stop();
  await server.boot();

  const [archive] = readdirSync(join(server.dir, 'logs'));
  expect(archive).toMatch(/^\d{4}-\d\d-\d\d-1\.log\.gz$/);
  expect(String(gunzipSync(readFileSync(join(server.dir, 'logs', archive))))).toMatch(
    /Bo \(formerly known as Al\) joined the game.*Stopping server.*Bo left the game/s,
  );
  expect(logOf(server)).toMatch(/^.*Starting minecraft server version 1\.21\.4/);
  expect(readFileSync(join(server.dir, 'server.properties'), 'utf8')).toContain(`rcon.port=${server.rconPort}\n`);
  expect(await (await rcon(server)).run('list')).toMatch('There are 0 of');
});

test('with RCON off, nothing listens for it', async () => {
  await expect(rcon(await start({ rcon: false }))).rejects.toMatchObject({ code: 'ECONNREFUSED' });
});
