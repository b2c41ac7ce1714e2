import { join } from 'node:path';
import type { Config } from '../config/config.ts';
import { Folder } from '../config/folder.ts';
import type { Panel } from '../render/side-by-side.ts';
import { replacePhrases, untranslated } from '../template/phrases.ts';
import { replaceMatches } from '../template/rewrite.ts';
import type { Translate, Values } from '../template/values.ts';
import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { joinLines } from '../text/runs.ts';
import { type Item, readCollection } from './collection.ts';
import { bestLanguage } from './language.ts';
import { compileWording, type Wording } from './wording.ts';

const LARGEST_FILE = 32 * 1024 * 1024;
/** How deep translations may stand inside one another. */
const DEEPEST = 4;

/** Who reads, and where. With no language it is the default, and with no server every item is available. */
export interface Audience {
  readonly language?: string;
  readonly server?: string;
}

/** The game does not tell a player's language, so it is that of the first of the server's routes that has one. */
export function audienceOn(server: string, { routes }: Pick<Config, 'routes'>): Audience {
  return { server, language: routes.find((route) => route.server === server && route.language)?.language };
}

function isAvailable({ servers, blacklist }: Item, { server }: Audience): boolean {
  return server === undefined || servers.includes(server.toLowerCase()) !== blacklist;
}

/** The collections in DATA_DIR/translations. */
export class Translations {
  readonly #folder: Folder<Item[]>;
  readonly #defaultLanguage: () => string;
  readonly #wordings = new WeakMap<readonly string[], Wording[]>();
  #byKey = new Map<string, Item[]>();
  #patterned: Item[] = [];

  constructor(dataDir: string, defaultLanguage: () => string) {
    this.#folder = new Folder(join(dataDir, 'translations'), '.json', LARGEST_FILE);
    this.#defaultLanguage = defaultLanguage;
  }

  get keys(): string[] {
    return [...this.#byKey.keys()];
  }

  get problems(): string[] {
    return this.#folder.problems;
  }

  /** Says whether anything has changed. */
  async read(): Promise<boolean> {
    if (!(await this.#folder.read(readCollection, false))) return false;
    const items = this.#folder.values.flat();
    this.#byKey = new Map();
    for (const item of items) this.#byKey.set(item.key, [...(this.#byKey.get(item.key) ?? []), item]);
    this.#patterned = items.filter(({ patterns }) => patterns.length > 0);
    return true;
  }

  has(key: string): boolean {
    return this.#byKey.has(key);
  }

  /** A key can have an item for each server, and a sign besides. */
  find(key: string): Item[] {
    const items = this.#byKey.get(key);
    if (items) return items;
    const advice = this.#byKey.size === 0 ? " Put Triton's collections in the translations folder." : '';
    throw new Refusal(`There is no translation "${key}".${didYouMean(key, this.keys) || advice}`);
  }

  /** Every text that the phrases in a source can bring in, for any reader. A key with a value in it can be any key. */
  reachedBy(source: string): string[] {
    const [sources, seen] = [new Set([source]), new Set<string>()];
    const reached = new Set<string>();
    for (const each of sources) {
      replacePhrases(each, ({ key, args }) => {
        const keys = /[%{[\p{Co}]/u.test(key) ? this.keys : [key];
        const items = seen.has(key) ? [] : keys.flatMap((one) => this.#byKey.get(one) ?? []);
        seen.add(key);
        for (const text of items.flatMap(({ texts }) => [...texts.values()].flat())) {
          reached.add(text);
          sources.add(text);
        }
        for (const arg of args) sources.add(arg);
        return '';
      });
    }
    return [...reached];
  }

  /** A key in each of its languages, to be drawn. */
  panelsOf(key: string, args?: readonly (readonly Run[])[]): Panel[] {
    return this.find(key).flatMap((item) => {
      const reach =
        item.servers.length > 0 ? ` (${item.blacklist ? 'not' : 'only'} on ${item.servers.join(', ')})` : '';
      return Array.from(item.texts.keys(), (language) => ({
        label: language + reach,
        scene: item.type === 'sign' ? 'sign' : 'chat',
        runs: this.say(item, { language }, args) ?? [],
      }));
    });
  }

  /** What `[lang]` comes to for this audience. A key that has no translation shows as itself. */
  for(audience: Audience, inside: readonly string[] = []): Translate {
    return (key, args, values) => {
      const item = this.#byKey.get(key)?.find((each) => each.type === 'text' && isAvailable(each, audience));
      const isEndless = inside.includes(key) || inside.length >= DEEPEST;
      const runs = item && !isEndless ? this.say(item, audience, args, values, inside) : undefined;
      return runs ?? untranslated(key, args, values);
    };
  }

  /** An item in the language that suits best, if it has any. */
  say(
    { key, texts }: Item,
    audience: Audience,
    args: readonly (readonly Run[])[] = [],
    values: Values = {},
    inside: readonly string[] = [],
  ): Run[] | undefined {
    const wishes = [audience.language ?? [], this.#defaultLanguage()].flat();
    const lines = texts.get(bestLanguage([...texts.keys()], wishes) ?? '');
    if (!lines) return undefined;
    const wordings = this.#wordings.get(lines) ?? lines.map(compileWording);
    this.#wordings.set(lines, wordings);
    return joinLines(wordings.map((wording) => wording(args, values, this.for(audience, [...inside, key]))));
  }

  /**
   * A message of the game's after the first pattern that matches in it, whose groups are the variables. It is the very
   * same list if none does. With `whole`, only a pattern that matches all of it counts.
   */
  byPattern(message: readonly Run[], audience: Audience, values: Values, { whole = false } = {}): readonly Run[] {
    for (const item of this.#patterned.filter((each) => isAvailable(each, audience))) {
      for (const search of item.patterns) {
        const find = (text: string): ReturnType<typeof search> =>
          [...search(text)].filter(({ start, end }) => !whole || end - start === text.length);
        const translated = replaceMatches(message, { find }, ({ groups }) => {
          const args = groups.slice(1).map((text) => [{ text }]);
          return this.say(item, audience, args, values);
        });
        if (translated !== message) return translated;
      }
    }
    return message;
  }
}
