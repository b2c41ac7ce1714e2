import { createServer, type Server, type Socket } from 'node:net';

const MAX_PACKET_BYTES = 1460;
const REPLY_UNITS = 4096;
const REQUEST = { login: 3, command: 2 };
const REPLY = { login: 2, output: 0 };
const REFUSED = -1;

interface Console {
  readonly password: string;
  readonly run: (command: string) => string;
  readonly log: (body: string, thread: string) => void;
}

function send(socket: Socket, id: number, type: number, body = ''): void {
  const packet = Buffer.alloc(Buffer.byteLength(body) + 14);
  packet.writeInt32LE(packet.length - 4, 0);
  packet.writeInt32LE(id, 4);
  packet.writeInt32LE(type, 8);
  packet.write(body, 12);
  socket.write(packet);
}

/** Nothing marks the last piece, and empty output is still one packet. */
function sendOutput(socket: Socket, id: number, output: string): void {
  for (let start = 0; start === 0 || start < output.length; start += REPLY_UNITS) {
    send(socket, id, REPLY.output, output.slice(start, start + REPLY_UNITS));
  }
}

/** The game does not buffer: each read must be exactly one packet. */
const isOnePacket = (read: Buffer): boolean =>
  read.length >= 14 && read.length <= MAX_PACKET_BYTES && read.readInt32LE(0) === read.length - 4;

/** RCON with the vanilla server's habits. */
export function rconServer({ password, run, log }: Console): Server {
  return createServer((socket) => {
    let loggedIn = false;
    const client = `RCON Client /${socket.remoteAddress}`;
    log(`Thread ${client} started`, 'RCON Listener #1');
    socket.on('close', () => log(`Thread ${client} shutting down`, `${client} #2`));

    socket.on('data', (read: Buffer) => {
      if (!isOnePacket(read)) return void socket.destroy();
      const [id, type, body] = [read.readInt32LE(4), read.readInt32LE(8), read.toString('utf8', 12, read.length - 2)];
      if (type === REQUEST.login) {
        loggedIn = body === password;
        send(socket, loggedIn ? id : REFUSED, REPLY.login);
      } else if (type !== REQUEST.command) sendOutput(socket, id, `Unknown request ${type.toString(16)}`);
      else if (loggedIn) sendOutput(socket, id, run(body));
      else send(socket, REFUSED, REPLY.login);
    });
  });
}
