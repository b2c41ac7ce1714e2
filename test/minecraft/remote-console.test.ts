import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { RemoteConsole } from '../../src/minecraft/remote-console.ts';
import { Tickets } from '../../src/minecraft/tickets.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { scratchFolder } from '../scratch.ts';

async function open() {
  const [server, dataDir] = [await MinecraftStandIn.start(), scratchFolder()];
  onTestFinished(() => server.close());
  const warnings = [];
  const log = { info() {}, warn: (message) => warnings.push(message) };
  async function connect() {
    const login = async () => ({ host: '127.0.0.1', port: server.rconPort, password: server.password });
    const [console, stop] = [new RemoteConsole('a', login, new Tickets(dataDir, 'a'), log), new AbortController()];
    onTestFinished(() => stop.abort());
    void console.keepConnected(stop.signal);
    await once(console, 'connected');
    return { console, stop };
  }
  return { server, connect, warnings };
}

test('whoever loses a command to a dropped connection finds that it is not connected', async () => {
  const { server, connect } = await open();
  const { console } = await connect();
  server.once('command', () => server.dropRcon());
  expect(await console.send('list').catch(() => ({ isConnected: console.isConnected }))).toEqual({
    isConnected: false,
  });
});

test('a command at which the server always hangs up is warned of once, by its first word', async () => {
  const { server, connect, warnings } = await open();
  const { console } = await connect();
  server.on('command', () => server.dropRcon());
  const counts = [];
  while (counts.length < 3) {
    await Promise.all([console.send('login secret').catch(() => {}), once(console, 'connected')]);
    counts.push(warnings.length);
  }
  expect([counts, warnings]).toEqual([
    [0, 0, 1],
    ['The server closes RCON at the command "login". Its own log may say why.'],
  ]);
});

test('a command that a stop overtakes is refused, and its ticket is good for the next connection', async () => {
  const { connect } = await open();
  const first = await connect();
  const sending = first.console.send('list uuids', 'one');
  setImmediate(() => first.stop.abort());
  await expect(sending).rejects.toThrow('not connected');

  const second = await connect();
  expect(await second.console.send('list uuids', 'one')).toContain('There are 0');
  second.stop.abort();
  expect(second.console.isConnected).toBe(false);
});
