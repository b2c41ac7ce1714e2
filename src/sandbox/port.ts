import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';

/** A loopback port that can be shut, cutting its connections, and opened again under the same number. */
export class Port {
  number: number;
  readonly #server: Server;
  readonly #sockets = new Set<Socket>();

  /** Port 0 is any that is free. */
  constructor(server: Server, number = 0) {
    this.number = number;
    this.#server = server.on('connection', (socket) => {
      this.#sockets.add(socket);
      socket.setNoDelay();
      socket.on('error', () => socket.destroy()).on('close', () => this.#sockets.delete(socket));
    });
  }

  async open(): Promise<void> {
    if (this.#server.listening) return;
    await once(this.#server.listen(this.number, '127.0.0.1'), 'listening');
    this.number = (this.#server.address() as AddressInfo).port;
  }

  cutConnections(): void {
    for (const socket of this.#sockets) socket.destroy();
  }

  async shut(): Promise<void> {
    const closed = new Promise((resolve) => this.#server.close(resolve));
    this.cutConnections();
    await closed;
  }
}
