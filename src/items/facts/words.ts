import { namespaced, shortKey } from '../../text/ids.ts';
import { unknown } from '../mistake.ts';

const SMALL_WORDS = /^(?:of|the|on|a|with|and)$/;

/** `minecraft:heart_of_the_sea` as "Heart of the Sea", which is how the game names most things. */
export function titleCase(id: string): string {
  return id
    .replace(/^.*[:/]/, '')
    .split(/[_.]/)
    .map((word, index) => (index > 0 && SMALL_WORDS.test(word) ? word : word.charAt(0).toUpperCase() + word.slice(1)))
    .join(' ');
}

/** What is left of a name when it no longer matters whether it was `snow ball`, `SNOW_BALL` or `minecraft:snowball`. */
export const squashed = (word: string): string => shortKey(word.trim().toLowerCase()).replace(/[\s_.'’-]/g, '');

/** The id of something that a mod, a plugin or a newer game has: it is taken on trust if it is given a namespace. */
export const foreignId = (word: string): string | undefined =>
  /^[^:]+:\D/.test(word) ? namespaced(word.trim().toLowerCase()) : undefined;

interface Named {
  /** Other names: Bukkit's, and the game's earlier ones. */
  readonly also?: string;
  /** What it went by when ids were numbers. */
  readonly number?: number;
}

/** A table of the game's facts, looked up by any name that people use. */
export class Register<Facts extends Named> {
  readonly ids: readonly string[];
  readonly #what: string;
  readonly #facts: ReadonlyMap<string, Facts>;
  readonly #spellings = new Map<string, string>();

  /** `what` ends the sentence "… is not": "an enchantment". */
  constructor(what: string, rows: Readonly<Record<string, Facts>>) {
    this.#what = what;
    this.#facts = new Map(Object.entries(rows).map(([name, facts]) => [`minecraft:${name}`, facts]));
    this.ids = [...this.#facts.keys()];
    for (const [id, { also, number }] of this.#facts) {
      for (const word of [id, ...(also?.split(' ') ?? []), ...(number === undefined ? [] : [String(number)])])
        this.#spellings.set(squashed(word), id);
    }
  }

  get(id: string): Facts | undefined {
    return this.#facts.get(id);
  }

  find(word: string): string | undefined {
    return this.#spellings.get(squashed(word)) ?? foreignId(word);
  }

  read(word: string): string {
    const id = this.find(word);
    if (id === undefined)
      throw unknown(this.#what, word, this.ids.map(shortKey), " Give a mod's or a newer one its namespace.");
    return id;
  }
}
