import { type ChildProcess, fork } from 'node:child_process';
import { resolve } from 'node:path';
import { LIMITS, tooSlow } from '../script/limits.ts';
import { shipped } from '../system/package.ts';
import { Turns } from '../system/turns.ts';
import { Refusal } from '../text/refusal.ts';
import type { Jobs } from './child.ts';
import { Line, type Lookups, type Message } from './line.ts';

const CHILD = shipped('dist', 'src', 'studio', 'child.js');
export const LONGEST_QUEUE = 16;
/** A script that notices the time itself can name its line, so it gets the first chance. */
const KILL_AFTER_MS = LIMITS.seconds * 1000 + 250;
const START_MS = 20_000;
/** V8 counts a canvas against the heap, so with its own small start it would sweep all of it every few pictures. */
const HEAP_MB = { first: 64, most: 256 };
/** A process that has grown past this is replaced, which is the surest way to give the memory back. */
const LARGEST_AT_REST = 300 * 1024 * 1024;

interface Worker {
  readonly process: ChildProcess;
  readonly line: Line<Jobs>;
  readonly packs: readonly string[];
}

interface Options {
  readonly packs: () => readonly string[];
  /** How long the process stays after its last job. For good, unless given. */
  readonly idleMs?: number;
}

/** Does jobs one at a time in a process of its own, so that neither a crash nor a slow job can touch the bot. */
export class Workshop {
  readonly #options: Options;
  readonly #turns = new Turns();
  #worker: Worker | undefined;
  #serve: ((name: string, input: never) => unknown) | undefined;
  #queued = 0;
  #idle: NodeJS.Timeout | undefined;

  constructor(options: Options) {
    this.#options = options;
  }

  get pid(): number | undefined {
    return this.#worker?.process.pid;
  }

  async run<Name extends keyof Jobs>(
    name: Name,
    input: Parameters<Jobs[Name]>[0],
    lookups: Lookups,
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.#queued >= LONGEST_QUEUE)
      throw new Refusal(`Herald has ${LONGEST_QUEUE} pictures waiting to be drawn. Try again in a moment.`);
    this.#queued++;
    clearTimeout(this.#idle);
    try {
      return await this.#turns.take('', async () => {
        const worker = await this.#ready();
        this.#serve = counted(lookups);
        return this.#within(KILL_AFTER_MS, worker, worker.line.call(name, input));
      });
    } finally {
      if (--this.#queued === 0) void this.#turns.take('', () => this.#rest());
    }
  }

  async #ready(): Promise<Worker> {
    const packs = this.#options.packs();
    if (this.#worker?.packs === packs) return this.#worker;
    if (this.#worker) this.#stop(this.#worker);
    const child = fork(
      CHILD,
      packs.map((pack) => resolve(pack)),
      {
        cwd: shipped(),
        env: {},
        execArgv: [`--initial-old-space-size=${HEAP_MB.first}`, `--max-old-space-size=${HEAP_MB.most}`],
        serialization: 'advanced',
        stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      },
    );
    // A message that cannot be sent means that the process has gone, which its exit tells.
    const line = new Line<Jobs>(
      (message) => child.send(message, () => {}),
      (name, input) => this.#serve?.(name, input),
    );
    const worker = { process: child, line, packs };
    child.on('message', (message: Message) => line.receive(message));
    child.on('error', (error) => this.#stop(worker, error));
    child.on('exit', () => this.#stop(worker));
    // It must not keep the bot alive. It ends by itself when the bot has gone.
    child.unref();
    child.channel?.unref();
    this.#worker = worker;
    await this.#within(START_MS, worker, line.call('warm', undefined)).catch((cause: unknown) => {
      this.#stop(worker);
      throw new Refusal(
        'Herald could not start its drawing process. Try again, and check that the machine has memory free.',
        { cause },
      );
    });
    return worker;
  }

  #within<T>(ms: number, worker: Worker, call: Promise<T>): Promise<T> {
    const timer = setTimeout(() => this.#stop(worker, tooSlow()), ms);
    return call.finally(() => clearTimeout(timer));
  }

  async #rest(): Promise<void> {
    const worker = this.#worker;
    if (!worker) return;
    const memory = await this.#within(KILL_AFTER_MS, worker, worker.line.call('memory', undefined)).catch(
      () => Infinity,
    );
    const { idleMs } = this.#options;
    if (memory > LARGEST_AT_REST) this.#stop(worker);
    else if (idleMs && this.#queued === 0) {
      clearTimeout(this.#idle);
      this.#idle = setTimeout(() => this.#stop(worker), idleMs).unref();
    }
  }

  #stop(
    worker: Worker,
    reason: Error = new Refusal('The drawing ran out of memory or crashed, and was stopped. Draw less, or smaller.'),
  ): void {
    if (this.#worker === worker) this.#worker = undefined;
    worker.process.kill('SIGKILL');
    worker.line.cut(reason);
  }
}

function counted(lookups: Lookups): (name: string, input: never) => unknown {
  let count = 0;
  return (name, input) => {
    if (++count > LIMITS.lookups)
      throw new Refusal(`That is over the limit of ${LIMITS.lookups} different heads, titles, files and addresses.`);
    return lookups[name as keyof Lookups](input);
  };
}
