// A file of Triton's: a list of items, or the same under `items` with `metadata` beside it.

import { z } from 'zod';
import type { Compile } from '../config/folder.ts';
import { JsonFile } from '../config/json.ts';
import { hasPhrases } from '../template/phrases.ts';
import { finder } from '../template/regex.ts';
import type { Match } from '../template/rewrite.ts';
import { at, Misplaced, type Path } from '../template/scope.ts';
import { checkSize } from '../text/limits.ts';
import { Refusal } from '../text/refusal.ts';
import { compileWording, JSON_PREFIX } from './wording.ts';

export interface Item {
  readonly type: 'text' | 'sign';
  readonly key: string;
  /** By language. A sign has up to four lines, and a text has one. */
  readonly texts: ReadonlyMap<string, readonly string[]>;
  readonly patterns: readonly ((text: string) => Iterable<Match>)[];
  /** In lower case: where it is not available or, if `blacklist` is off, where it is. */
  readonly servers: readonly string[];
  readonly blacklist: boolean;
}

type Complain = (path: Path, fault: string) => void;

const MOST_FAULTS = 10;

const reach = z.object({ servers: z.array(z.string()).nullish(), blacklist: z.boolean().nullish() });
const itemSchema = z.discriminatedUnion('type', [
  reach.extend({
    type: z.literal('text'),
    key: z.string(),
    languages: z.record(z.string(), z.string().nullable()),
    patterns: z.array(z.string()).nullish(),
  }),
  reach.extend({
    type: z.literal('sign'),
    key: z.string(),
    lines: z.record(z.string(), z.array(z.string().nullable())),
  }),
]);
const fileSchema = z.union([
  z.array(z.unknown()).transform((items) => ({ items, metadata: undefined })),
  z.object({ items: z.array(z.unknown()), metadata: reach.nullish() }),
]);

/** Most text cannot be wrong, and is parsed only when somebody needs it. */
function check(text: string): void {
  checkSize(text);
  if (text.startsWith(JSON_PREFIX) || hasPhrases(text)) compileWording(text);
}

/** Triton's regexes are Java's, so one may not work here. The item's texts still do. */
function patternsOf(sources: readonly string[], complain: Complain): Item['patterns'] {
  return sources.flatMap((source, index) => {
    try {
      return finder(source);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      complain(['patterns', index], `${error.message} That pattern is left out.`);
      return [];
    }
  });
}

function withPlainType(item: unknown): unknown {
  const type: unknown = item instanceof Object && Reflect.get(item, 'type');
  return typeof type === 'string' ? { ...(item as object), type: type.trim().toLowerCase() } : item;
}

function itemOf(source: unknown, shared: z.infer<typeof reach>, complain: Complain): Item {
  const { data, error } = itemSchema.safeParse(withPlainType(source));
  if (!data) {
    const path = error.issues[0]?.path ?? [];
    throw new Misplaced(
      path,
      `${path.join('.') || 'this'} is missing or wrong. An item has a type (text or sign), a key, and languages or lines.`,
    );
  }
  const texts = new Map<string, string[]>();
  const field = data.type === 'text' ? 'languages' : 'lines';
  for (const [language, given] of Object.entries(data.type === 'text' ? data.languages : data.lines)) {
    if (given === null) continue;
    const lines = typeof given === 'string' ? [given] : given.slice(0, 4).map((line: string | null) => line ?? '');
    at([field, language], () => lines.forEach(check));
    texts.set(language, lines);
  }
  return {
    type: data.type,
    key: data.key,
    texts,
    patterns: patternsOf((data.type === 'text' && data.patterns) || [], complain),
    servers: (data.servers ?? shared.servers ?? []).map((name) => name.toLowerCase()),
    blacklist: data.blacklist ?? shared.blacklist ?? true,
  };
}

/** A broken item is noted with its line and left out. */
export const readCollection: Compile<Item[]> = ({ label, text }, note) => {
  const json = new JsonFile(label, text);
  const file = fileSchema.safeParse(json.contents ?? []).data;
  if (!file) throw new Refusal(`${label}:1: a collection is a list of items, or has that list under "items".`);

  let faults = 0;
  return file.items.flatMap((source, index) => {
    const complain: Complain = (inside, fault) => {
      const path = [...(Array.isArray(json.contents) ? [] : ['items']), index, ...inside];
      if (++faults <= MOST_FAULTS) note(`${json.where(path)}: ${fault}`);
      if (faults === MOST_FAULTS + 1) note(`${label}: more is broken, and left out.`);
    };
    try {
      return itemOf(source, file.metadata ?? {}, complain);
    } catch (error) {
      if (!(error instanceof Misplaced)) throw error;
      complain(error.path, `${error.message} That item is left out.`);
      return [];
    }
  });
};
