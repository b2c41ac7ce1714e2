import { readFileSync, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { codeOf, fileRefusal, ifMissing } from '../system/files.ts';
import { describe } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';
import { decodeSaved } from '../text/saved.ts';

// Small files are read in a fraction of the time that it takes to hand each to a thread. Chat gets its turn between batches.
const BATCH = 32;

/** Makes something of a file's text. It refuses a file that is of no use, and calls `note` for a lesser fault. */
export type Compile<T> = (file: { name: string; label: string; text: string }, note: (problem: string) => void) => T;

interface Entry<T> {
  readonly stamp: string;
  readonly value?: T;
  readonly problems: readonly string[];
}

/** The owner's files of one kind. A broken one is named, and takes no other with it. */
export class Folder<T> {
  readonly #path: string;
  readonly #ending: string;
  readonly #mostBytes: number;
  #entries = new Map<string, Entry<T>>();

  constructor(path: string, ending: string, mostBytes: number) {
    this.#path = path;
    this.#ending = ending;
    this.#mostBytes = mostBytes;
  }

  /** In the order of their files' names. */
  get values(): T[] {
    return [...this.#entries.values()].flatMap(({ value }) => (value === undefined ? [] : [value]));
  }

  get files(): string[] {
    return [...this.#entries.keys()];
  }

  /** Each begins with its file. */
  get problems(): string[] {
    return [...this.#entries.values()].flatMap(({ problems }) => problems);
  }

  problemsOf(file: string): readonly string[] {
    return this.#entries.get(file)?.problems ?? [];
  }

  /** Reads the files that have changed, or all of them `anew`. Says whether anything is different. */
  async read(compile: Compile<T>, anew: boolean): Promise<boolean> {
    const before = this.#entries;
    const entries = new Map<string, Entry<T>>();
    for (const name of await this.#list()) {
      entries.set(name, await this.#entryOf(name, compile, anew ? undefined : before.get(name)));
      if (entries.size % BATCH === 0) await setImmediate();
    }
    this.#entries = entries;
    return entries.size !== before.size || [...entries].some(([name, entry]) => entry !== before.get(name));
  }

  async #list(): Promise<string[]> {
    try {
      const names = (await readdir(this.#path).catch(ifMissing)) ?? [];
      return names.filter((name) => name.toLowerCase().endsWith(this.#ending) && !/^[.~]/.test(name)).sort();
    } catch (error) {
      throw fileRefusal('read', this.#path, error);
    }
  }

  async #entryOf(name: string, compile: Compile<T>, known: Entry<T> | undefined): Promise<Entry<T>> {
    const [path, label] = [join(this.#path, name), `${basename(this.#path)}/${name}`];
    const problems: string[] = [];
    let stamp = 'unreadable';
    try {
      const { size, ctimeMs } = statSync(path);
      stamp = `${size} ${ctimeMs}`;
      if (known?.stamp === stamp) return known;
      if (size > this.#mostBytes) throw new Refusal(`it is over the limit of ${this.#mostBytes / 1024} KiB. Split it.`);
      const text = await decodeSaved(readFileSync(path), (doubt) => problems.push(`${label}: ${doubt}`));
      return { stamp, problems, value: compile({ name, label, text }, (problem) => problems.push(problem)) };
    } catch (error) {
      if (known?.stamp === stamp) return known;
      const why = describe(codeOf(error) ? fileRefusal('read', 'it', error) : error);
      return { stamp, problems: [why.startsWith(label) ? why : `${label}: ${why}`] };
    }
  }
}
