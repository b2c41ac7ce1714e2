import { createServer, type Server } from 'node:net';

const STATUS = 0;
const PING = 1;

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
          socket.write(
            withLength(Buffer.concat([Buffer.of(STATUS), withLength(Buffer.from(JSON.stringify(status())))])),
          );
        } else if (greeted && frame[0] === PING) socket.end(withLength(frame));
        else socket.destroy();
      }
    });
  });
}
