import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { type Title, titleSchema } from './title.ts';

// One value holds them all, so that a change to many titles is all or nothing.
const KEY = 'all';

const shortName = ({ id }: Title): string => id.slice(id.indexOf(':') + 1);

/** Every title that exists. Kept in memory, since each chat line needs it. */
export class Catalogue {
  readonly #table: Table<Title[]>;
  #titles = new Map<string, Title>();

  static async open(store: Store): Promise<Catalogue> {
    const catalogue = new Catalogue(store);
    catalogue.#keep((await catalogue.#table.get(KEY)) ?? []);
    return catalogue;
  }

  private constructor(store: Store) {
    this.#table = store.table({ name: 'catalogue', format: 1, schema: z.array(titleSchema) });
  }

  get all(): Title[] {
    return [...this.#titles.values()];
  }

  get(id: string): Title | undefined {
    return this.#titles.get(id);
  }

  /** The title that somebody meant: by its id in any letter case, or by the part after the colon if only one has it. */
  find(typed: string): Title {
    const wanted = typed.trim().toLowerCase();
    const [only, ...others] = this.all.filter((title) => shortName(title) === wanted);
    const found = this.get(wanted) ?? (others.length === 0 ? only : undefined);
    if (found) return found;
    if (only)
      throw new Refusal(
        `Several titles are called "${typed}". Choose one: ${[only, ...others].map(({ id }) => id).join(', ')}.`,
      );
    const hint = didYouMean(wanted, this.#titles.keys(), 3) || didYouMean(wanted, this.all.map(shortName), 3);
    throw new Refusal(`There is no title "${typed}".${hint}`);
  }

  async add(title: Title): Promise<void> {
    const titles = await this.#table.update(KEY, (before = []) => {
      if (before.some(({ id }) => id === title.id))
        throw new Refusal(`There is already a title ${title.id}. Choose another id.`);
      return [...before, title];
    });
    this.#keep(titles);
  }

  #keep(titles: readonly Title[]): void {
    this.#titles = new Map(titles.map((title) => [title.id, title]));
  }
}
