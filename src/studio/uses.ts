import { z } from 'zod';
import type { NamedFile } from '../script/output.ts';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { describe, type Log } from '../system/log.ts';
import { Refusal } from '../text/refusal.ts';
import type { RunOptions, Studio } from './studio.ts';

export const USES = ['title-card', 'join', 'advancement'] as const;
export type Use = (typeof USES)[number];

const SLOW_MS = 1000;
const REST_MS = 60_000;

interface Picture {
  readonly bytes: Buffer;
  readonly type: 'png' | 'gif';
}

/** A script's result as the picture for a use, which refuses one that it could not show. */
export function pictureFor(use: Use, { name, bytes }: NamedFile, maxBytes: number): Picture {
  if (!/\.(png|gif)$/i.test(name)) throw new Refusal(`A script for ${use} must make a PNG or a GIF, not ${name}.`);
  if (bytes.length > maxBytes)
    throw new Refusal(`That picture is over the limit of ${maxBytes / 1024} KiB for ${use}.`);
  return { bytes, type: /gif$/i.test(name) ? 'gif' : 'png' };
}

/** Which stored script draws what. */
export class ScriptUses {
  readonly #table: Table<string>;
  readonly #studio: Studio;
  readonly #log: Log;
  /** A script that has failed slowly is left out for a while, so that one which hangs does not hold up every message. */
  readonly #restsUntil = new Map<Use, number>();

  constructor(store: Store, studio: Studio, log: Log) {
    this.#table = store.table({ name: 'script-use', format: 1, schema: z.string() });
    this.#studio = studio;
    this.#log = log;
  }

  async all(): Promise<[use: Use, script: string][]> {
    const scripts = await Promise.all(USES.map((use) => this.#table.get(use)));
    return USES.flatMap((use, index) => (scripts[index] ? [[use, scripts[index]]] : []));
  }

  /** Without a script, Herald goes back to what it does by itself. */
  async set(use: Use, script: string | undefined): Promise<void> {
    await this.#table.update(use, () => script);
    await this.refresh();
  }

  /** Gives every script a new chance, and gets ready for the first banner. Never rejects. */
  async refresh(): Promise<void> {
    this.#restsUntil.clear();
    try {
      if ((await this.all()).some(([use]) => use !== 'title-card')) await this.#studio.warmUp();
    } catch (error) {
      this.#log.warn(`Could not get ready to draw banners: ${describe(error)}`);
    }
  }

  /** The last result of the script that is in use. It is nothing if there is no script, or if the script fails. */
  async draw(use: Use, options: RunOptions, maxBytes: number): Promise<Picture | undefined> {
    const script = await this.#table.get(use);
    if (!script || Date.now() < (this.#restsUntil.get(use) ?? 0)) return undefined;
    const rest = (): unknown => this.#restsUntil.set(use, Date.now() + REST_MS);
    // The relay has stopped waiting by then, and the next events must not wait behind it too.
    const timer = use === 'title-card' ? undefined : setTimeout(rest, SLOW_MS);
    const started = Date.now();
    try {
      const { last } = await this.#studio.runStored(script, { ...options, forRelay: use !== 'title-card' });
      this.#restsUntil.delete(use);
      return pictureFor(use, last, maxBytes);
    } catch (error) {
      // One that fails at once costs nothing, and may do well for the next player.
      if (Date.now() - started > SLOW_MS) rest();
      this.#log.warn(`The ${use} script "${script}" failed, so its picture is left out. ${describe(error)}`);
      return undefined;
    } finally {
      clearTimeout(timer);
    }
  }
}
