import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { same } from '../text/runs.ts';
import { type Draft, idOf, looksOf, type Title, titleSchema } from './title.ts';

const MOST_TITLES = 10_000;

// One value holds them all, so that a change to many titles is all or nothing.
const KEY = 'all';
const schema = z.object({ titles: z.array(titleSchema), lastSerial: z.number() });
type Stored = z.infer<typeof schema>;

/** A title before and after a change. Creating has no before, and deleting no after. */
export interface Revision {
  readonly before?: Title;
  readonly after?: Title;
}

const shortName = ({ id }: Title): string => id.slice(id.indexOf(':') + 1);
const wordsOf = (title: Title): string[] => looksOf(title).map(({ words }) => idOf(words));
const inOrder = (a: Title, b: Title): number =>
  a.category.localeCompare(b.category) ||
  (a.order ?? Number.MAX_VALUE) - (b.order ?? Number.MAX_VALUE) ||
  a.id.localeCompare(b.id);

/** Every title that exists. Kept in memory, since each chat line needs it. */
export class Catalogue {
  readonly #table: Table<Stored>;
  #stored: Stored = { titles: [], lastSerial: 0 };
  #byId = new Map<string, Title>();
  #bySerial = new Map<number, Title>();

  /** `starters` are what a catalogue that has never been stored begins with. */
  static async open(store: Store, starters: readonly Draft[]): Promise<Catalogue> {
    const catalogue = new Catalogue(store);
    const stored = await catalogue.#table.get(KEY);
    if (stored) catalogue.#keep(stored);
    else await catalogue.apply(catalogue.revisionsFor(starters));
    return catalogue;
  }

  private constructor(store: Store) {
    this.#table = store.table({ name: 'catalogue', format: 1, schema });
  }

  /** By category, then by their own order, then by id. */
  get all(): readonly Title[] {
    return this.#stored.titles;
  }

  get(id: string): Title | undefined {
    return this.#byId.get(id);
  }

  numbered(serial: number | undefined): Title | undefined {
    return serial === undefined ? undefined : this.#bySerial.get(serial);
  }

  /** The title that somebody meant among those they may know of: by its id, or by a name that only one has. */
  find(typed: string, among: readonly Title[] = this.all): Title {
    // A suggestion that was edited after it was picked arrives as its label: "King (misc:king)".
    const ids = [typed, /\(([^()]+)\)\s*$/.exec(typed)?.[1] ?? typed].map(idOf);
    const exact = among.find(({ id }) => ids.includes(id));
    if (exact) return exact;
    const [wanted = ''] = ids;
    const byName = among.filter((title) => shortName(title) === wanted);
    const [only, ...others] = byName.length > 0 ? byName : among.filter((title) => wordsOf(title).includes(wanted));
    if (only && others.length === 0) return only;
    if (only)
      throw new Refusal(
        `Several titles are called "${typed}". Choose one: ${[only, ...others].map(({ id }) => id).join(', ')}.`,
      );
    const names = [among.map(({ id }) => id), among.map(shortName), among.flatMap(wordsOf)];
    throw new Refusal(
      `There is no title "${typed}".${names.map((each) => didYouMean(wanted, each, 3)).find(Boolean) ?? ''}`,
    );
  }

  /** What would change if these drafts were added, or laid over the titles of their ids. */
  revisionsFor(drafts: readonly Draft[]): Revision[] {
    let serial = this.#stored.lastSerial;
    return drafts.flatMap((draft) => {
      const before = this.get(draft.id);
      const after = { ...draft, serial: before?.serial ?? ++serial };
      return same(before, after) ? [] : [{ before, after }];
    });
  }

  /** One call at a time. */
  async apply(revisions: readonly Revision[]): Promise<void> {
    const titles = new Map(this.#byId);
    for (const { before } of revisions) if (before) titles.delete(before.id);
    for (const { after } of revisions) if (after) titles.set(after.id, after);
    if (titles.size > MOST_TITLES)
      throw new Refusal(`That would make ${titles.size} titles, and the limit is ${MOST_TITLES}.`);
    const lastSerial = revisions.reduce(
      (last, { after }) => Math.max(last, after?.serial ?? 0),
      this.#stored.lastSerial,
    );
    const stored = { titles: [...titles.values()].sort(inOrder), lastSerial };
    await this.#table.set(KEY, stored);
    this.#keep(stored);
  }

  #keep(stored: Stored): void {
    this.#stored = stored;
    this.#byId = new Map(stored.titles.map((title) => [title.id, title]));
    this.#bySerial = new Map(stored.titles.map((title) => [title.serial, title]));
  }
}
