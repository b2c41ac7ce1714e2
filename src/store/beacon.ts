// A local socket that is there for exactly as long as its process. A process id is no such proof: ids are used again,
// every container has a process 1, and a dead process keeps its id until its parent has looked.

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { hostname } from 'node:os';
import { codeOf } from '../system/files.ts';

const PLACES: Partial<Record<NodeJS.Platform, string>> = { linux: '\0', win32: '\\\\.\\pipe\\' };

const addressOf = (id: string): string => `${PLACES[process.platform] ?? '/tmp/'}herald-${id}`;

/** Beacons can be seen only from the machine that has the same name. Many a Linux host is called "debian". */
export async function thisMachine(): Promise<string> {
  return `${hostname()} ${await readFile('/proc/sys/kernel/random/boot_id', 'utf8').catch(() => '')}`.trim();
}

export async function lightBeacon(id: string): Promise<Server> {
  const server = createServer((visitor) => visitor.destroy()).listen(addressOf(id));
  await once(server, 'listening');
  return server.unref();
}

export async function isLit(id: string): Promise<boolean> {
  const socket = connect(addressOf(id));
  try {
    await once(socket, 'connect');
    return true;
  } catch (error) {
    return !['ECONNREFUSED', 'ENOENT'].includes(codeOf(error) ?? '');
  } finally {
    socket.destroy();
  }
}
