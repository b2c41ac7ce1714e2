import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';

/** As many as Discord can suggest. */
const SHELF = 25;

const beginningsOf = (name: string): string[] =>
  Array.from(name.slice(0, 20), (_, end) => name.slice(0, end + 1).toLowerCase());

/**
 * Finds names by how they begin, in a read for each letter however many there are. A name stands on the shelf of its
 * shortest beginning that had room, so one that is not found means that a shelf full of others was.
 */
export class NameIndex {
  readonly #shelves: Table<string[]>;

  constructor(store: Store) {
    this.#shelves = store.table({ name: 'names', format: 1, schema: z.array(z.string()) });
  }

  async add(name: string): Promise<void> {
    for (const beginning of beginningsOf(name)) {
      const shelf = await this.#shelves.update(beginning, (names = []) =>
        names.length < SHELF && !names.includes(name) ? [...names, name] : names,
      );
      if (shelf.includes(name)) return;
    }
  }

  async remove(name: string): Promise<void> {
    for (const beginning of beginningsOf(name)) {
      await this.#shelves.update(beginning, (names) =>
        names?.includes(name) ? names.filter((each) => each !== name) : names,
      );
    }
  }

  /** Names that share at least their first letter with this, and among them those that begin with all of it. */
  async around(typed: string): Promise<string[]> {
    const shelves = await Promise.all(beginningsOf(typed).map((beginning) => this.#shelves.get(beginning)));
    return shelves.flatMap((names) => names ?? []);
  }
}
