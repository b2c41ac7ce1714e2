import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { RemoteConsole } from '../../src/minecraft/remote-console.ts';
import { Tickets } from '../../src/minecraft/tickets.ts';
import { MinecraftStandIn } from '../../src/sandbox/minecraft/index.ts';
import { SILENT } from '../../src/system/log.ts';
import { scratchFolder } from '../scratch.ts';

async function open() {
  const [server, dataDir] = [await MinecraftStandIn.start(), scratchFolder()];
  onTestFinished(() => server.close());
  async function connect() {
    const login = async () => ({ host: '127.0.0.1', port: server.rconPort, password: server.password });
    const [console, stop] = [new RemoteConsole('a', login, new Tickets(dataDir, 'a'), SILENT), new AbortController()];
    onTestFinished(() => stop.abort());
    void console.keepConnected(stop.signal);
    await once(console, 'connected');
    return { console, stop };
  }
  return { server, connect };
}

test('whoever loses a command to a dropped connection finds that it is not connected', async () => {
  const { server, connect } = await open();
  const { console } = await connect();
  server.once('command', () => server.dropRcon());
  expect(await console.send('list').catch(() => ({ isConnected: console.isConnected }))).toEqual({
    isConnected: false,
  });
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
