import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { download } from '../../src/studio/downloads.ts';

let asked = [];
const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
  asked.push(pathname);
  if (pathname === '/go') response.writeHead(302, { location: searchParams.get('to') ?? '/go' }).end();
  else if (pathname === '/slow') response.write('a');
  else if (pathname === '/large') response.end(Buffer.alloc(8 * 2 ** 20 + 1));
  else response.writeHead(pathname === '/a.png' ? 200 : 404).end('pixels');
}).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => server.close().closeAllConnections());
beforeEach(() => {
  asked = [];
});

// Both names are this test's own server, and only one is allowed. It has no certificate, so it is reached without TLS.
const { port } = server.address();
const [allowed, other] = [`127.0.0.1:${port}`, `localhost:${port}`];
const rules = {
  offline: false,
  hosts: () => [allowed],
  fetch: (url, init) => fetch(`http://${allowed}${url.pathname}${url.search}`, init),
};

test('a file is fetched from an allowed host, through redirects', async () => {
  expect(String(await download(`https://${allowed}/go?to=/a.png`, rules))).toBe('pixels');
});

test.each([
  [`http://${allowed}/a.png`, 'only plain https', []],
  [`https://user@${allowed}/a.png`, 'only plain https', []],
  ['a.png', 'only plain https', []],
  [`https://${other}/a.png`, 'is not a host that scripts may fetch from', []],
  [`https://${allowed}/go?to=https://${other}/a.png`, 'redirects elsewhere', ['/go']],
  [`https://${allowed}/go?to=http://${allowed}/a.png`, 'only plain https', ['/go']],
  [`https://${allowed}/go`, 'more than 3 times', ['/go', '/go', '/go', '/go']],
  [`https://${allowed}/none`, 'answered 404', ['/none']],
  [`https://${allowed}/large`, 'limit of 8 MiB', ['/large']],
])('an address is refused (%#)', async (address, reason, requests) => {
  await expect(download(address, rules)).rejects.toThrow(reason);
  expect(asked).toEqual(requests);
});

test('a slow answer is given up', async () => {
  await expect(download(`https://${allowed}/slow`, { ...rules, patienceMs: 100 })).rejects.toThrow(
    'within 0.1 seconds',
  );
});

test('nothing is fetched when offline', async () => {
  await expect(download(`https://${allowed}/a.png`, { ...rules, offline: true })).rejects.toThrow('OFFLINE');
  expect(asked).toEqual([]);
});
