import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe } from 'vitest';
import { botTests } from '../e2e/store-suite.ts';
import { SERVERS } from './servers.ts';

/** Stands between the bot and the server, which other tests are using, so that the server can seem to stop. */
async function behindSwitch(address) {
  const url = new URL(address);
  const [serverPort, sockets] = [Number(url.port), []];
  const proxy = createServer((near) => {
    const far = connect(serverPort, '127.0.0.1');
    for (const [from, to] of [
      [near, far],
      [far, near],
    ])
      sockets.push(
        from
          .on('error', () => to.destroy())
          .setNoDelay()
          .pipe(to),
      );
  });
  const mend = (port) => once(proxy.listen(port, '127.0.0.1'), 'listening');
  const fail = () => {
    proxy.close();
    for (const socket of sockets.splice(0)) socket.destroy();
  };
  await mend(0);
  url.port = proxy.address().port;
  return { env: { DATABASE_URL: url.href }, fail, mend: () => mend(Number(url.port)), close: fail };
}

describe.each(Object.entries(SERVERS))('%s', (_, fresh) =>
  botTests(async () => behindSwitch(await fresh(2)), 'it is down or out of reach'),
);
