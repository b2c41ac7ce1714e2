import { createServer, type Server } from 'node:net';
import { isAtLeast } from '../../text/version.ts';

const STATUS = 0;
const PING = 1;

const PROTOCOLS: readonly (readonly [first: string, protocol: number])[] = [
  ['26.1', 775],
  ['1.21.11', 774],
  ['1.21.9', 773],
  ['1.21.7', 772],
  ['1.21.6', 771],
  ['1.21.5', 770],
  ['1.21.4', 769],
  ['1.21.2', 768],
  ['1.21', 767],
  ['1.20.5', 766],
  ['1.20.3', 765],
  ['1.20.2', 764],
  ['1.20', 763],
  ['1.19.4', 762],
  ['1.18.2', 758],
  ['1.16.4', 754],
  ['1.15.2', 578],
  ['1.12.2', 340],
];

/** A version between two rows gets the number of the one before it. */
export function protocolOf(version: string): number {
  return PROTOCOLS.find(([first]) => isAtLeast(version, first))?.[1] ?? 47;
}

function varInt(value: number): Buffer {
  return value < 0x80 ? Buffer.of(value) : Buffer.concat([Buffer.of((value & 0x7f) | 0x80), varInt(value >>> 7)]);
}

const withLength = (bytes: Buffer): Buffer => Buffer.concat([varInt(bytes.length), bytes]);

/** The first frame and what follows it, once it has all arrived. */
function takeFrame(bytes: Buffer): [frame: Buffer, rest: Buffer] | undefined {
  const start = bytes.findIndex((byte) => byte < 0x80) + 1;
  const end = start + bytes.subarray(0, start).reduceRight((length, byte) => length * 0x80 + (byte & 0x7f), 0);
  return start > 0 && end <= bytes.length ? [bytes.subarray(start, end), bytes.subarray(end)] : undefined;
}

/** The server list ping: a handshake, a request for the status, and perhaps a ping to echo. */
export function pingServer(status: () => object): Server {
  return createServer((socket) => {
    let unread: Buffer = Buffer.alloc(0);
    let greeted = false;
    socket.on('data', (read: Buffer) => {
      unread = Buffer.concat([unread, read]);
      for (let taken = takeFrame(unread); taken && socket.writable; taken = takeFrame(unread)) {
        const [frame, rest] = taken;
        unread = rest;
        // A handshake ends with the state that it asks for, and 1 is the status.
        if (!greeted && frame[0] === STATUS && frame.at(-1) === 1) greeted = true;
        else if (greeted && frame[0] === STATUS) {
          const json = Buffer.from(JSON.stringify(status()));
          socket.write(withLength(Buffer.concat([Buffer.of(STATUS), withLength(json)])));
        } else if (greeted && frame[0] === PING) socket.end(withLength(frame));
        else socket.destroy();
      }
    });
  });
}
