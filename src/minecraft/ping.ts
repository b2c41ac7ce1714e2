import { connect } from 'node:net';
import { z } from 'zod';
import type { Address } from './rcon.ts';

const TIMEOUT_MS = 1000;
const MAX_REPLY_BYTES = 256 * 1024;

const status = z.object({ version: z.object({ name: z.string() }) });

function framed(bytes: readonly number[]): number[] {
  const length: number[] = [];
  let rest = bytes.length;
  for (; rest > 0x7f; rest >>>= 7) length.push((rest & 0x7f) | 0x80);
  return [...length, rest, ...bytes];
}

function varInt(bytes: Buffer, start: number): { value: number; end: number } {
  let value = 0;
  for (let end = start; end < Math.min(bytes.length, start + 3); ) {
    const byte = bytes.readUInt8(end);
    value |= (byte & 0x7f) << (7 * (end++ - start));
    if (byte < 0x80) return { value, end };
  }
  return { value: Number.POSITIVE_INFINITY, end: start };
}

/** The version that the server list shows, such as `1.21.4` from `Paper 1.21.4`. Nothing if it names none, or several. */
export async function pingVersion({ host, port }: Address): Promise<string | undefined> {
  const socket = connect({ host, port, signal: AbortSignal.timeout(TIMEOUT_MS) });
  const anyProtocol = [0xff, 0xff, 0xff, 0xff, 0x0f];
  const handshake = [0, ...anyProtocol, ...framed([...Buffer.from(host)]), port >> 8, port & 0xff, 1];
  socket.write(Buffer.from([...framed(handshake), ...framed([0])]));
  try {
    let bytes = Buffer.alloc(0);
    for await (const chunk of socket) {
      bytes = Buffer.concat([bytes, chunk]);
      if (bytes.length > MAX_REPLY_BYTES) break;
      const frame = varInt(bytes, 0);
      if (bytes.length < frame.end + frame.value) continue;
      const json = bytes.toString('utf8', varInt(bytes, frame.end + 1).end, frame.end + frame.value);
      const versions = status.parse(JSON.parse(json)).version.name.match(/\d+\.\d+(?:\.\d+)?/g);
      return versions?.length === 1 ? versions[0] : undefined;
    }
  } catch {
    // The ping is a second opinion: the server may hide from it, and a proxy may answer anything.
  }
  return undefined;
}
