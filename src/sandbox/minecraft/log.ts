import { appendFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

const two = (value: number): string => String(value).padStart(2, '0');
const time = (now: Date): string => now.toTimeString().slice(0, 8);

function forgeTime(now: Date): string {
  const [, month, day, year] = now.toDateString().split(' ');
  return `${day}${month}${year} ${time(now)}.${String(now.getMilliseconds()).padStart(3, '0')}`;
}

const HEADERS = {
  vanilla: (now, thread) => `[${time(now)}] [${thread}/INFO]: `,
  'bukkit-console': (now) => `[${time(now)} INFO]: `,
  forge: (now, thread) => `[${forgeTime(now)}] [${thread}/INFO] [net.minecraft.server.MinecraftServer/]: `,
} satisfies Record<string, (now: Date, thread: string) => string>;

export type Flavour = keyof typeof HEADERS;

/** A server's `logs` folder. Writes are synchronous, so a line is on disk when the call returns. */
export class Log {
  readonly #folder: string;
  readonly #latest: string;
  readonly #flavour: Flavour;

  constructor(serverDir: string, flavour: Flavour) {
    this.#folder = join(serverDir, 'logs');
    this.#latest = join(this.#folder, 'latest.log');
    this.#flavour = flavour;
    mkdirSync(this.#folder, { recursive: true });
  }

  /** Gives the line, with its header. */
  line(body: string, thread = 'Server thread'): string {
    const line = HEADERS[this.#flavour](new Date(), thread) + body;
    this.write(`${line}\n`);
    return line;
  }

  write(raw: string | Uint8Array): void {
    appendFileSync(this.#latest, raw);
  }

  /** Packs latest.log away under today's first free number, and begins a new file. */
  rotate(): void {
    if (existsSync(this.#latest)) {
      const now = new Date();
      const archive = (number: number): string =>
        join(this.#folder, `${now.getFullYear()}-${two(now.getMonth() + 1)}-${two(now.getDate())}-${number}.log.gz`);
      let number = 1;
      while (existsSync(archive(number))) number++;
      writeFileSync(archive(number), gzipSync(readFileSync(this.#latest)));
      rmSync(this.#latest);
    }
    this.write('');
  }
}
