import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import type { Table } from '../../store/table.ts';
import type { Entry } from '../log/header.ts';
import { lessonIn } from '../log/lessons.ts';
import type { Written } from '../reach.ts';

/** Wings replays 150 lines unless its owner has changed that. */
const REMEMBERED = 400;
const DAY_SECONDS = 86_400;

const numberingSchema = z.object({
  count: z.number(),
  /** Of the latest lines, oldest first. */
  marks: z.array(z.string()),
  /** The last line's time of day, and when that was. */
  last: z.object({ clock: z.number(), at: z.number() }).optional(),
});
type Saved = z.infer<typeof numberingSchema>;

/** A line as it came from the socket. */
export interface Heard {
  readonly entry: Entry;
  readonly at: number;
  readonly isReplayed: boolean;
}

// A hash of a short password or an address would give it away, so neither goes in.
function markOf(entry: Entry): string {
  const words = (lessonIn(entry)?.entry ?? entry).body.replace(/ issued server command: .*/s, '').trimEnd();
  return createHash('sha256').update(`${entry.clock} ${words}`).digest('base64url').slice(0, 10);
}

const placeOf = (number: number): string => String(number).padStart(14, '0');

/** Each line once: a live one that came just before the replay is in it again, in its right place. */
export function asReplayed(entries: readonly Entry[]): Entry[] {
  const marks = entries.map(markOf);
  const lastIndexes = new Map(marks.map((mark, index) => [mark, index]));
  return entries.filter((_, index) => lastIndexes.get(marks[index] ?? '') === index).slice(-REMEMBERED);
}

/** Gives each line of a console a place, and a replayed line the place that it had. */
export class Numbering {
  readonly #table: Table<Saved>;
  readonly #server: string;
  #saved: Saved = { count: 0, marks: [] };

  static async open(store: Store, server: string): Promise<Numbering> {
    const numbering = new Numbering(store, server);
    numbering.#saved = (await numbering.#table.get(server)) ?? numbering.#saved;
    return numbering;
  }

  private constructor(store: Store, server: string) {
    this.#table = store.table({ name: 'console-lines', format: 1, schema: numberingSchema });
    this.#server = server;
  }

  /** That of the last line so far. */
  get place(): string {
    return placeOf(this.#saved.count);
  }

  get isEmpty(): boolean {
    return this.#saved.count === 0;
  }

  knows(entry: Entry): boolean {
    return this.#saved.marks.includes(markOf(entry));
  }

  /** The places are saved before they are given, so that a crash cannot give one to two lines. */
  async number(heard: readonly Heard[]): Promise<Written[]> {
    const marks = [...this.#saved.marks];
    const forgotten = this.#saved.count - marks.length;
    let { last } = this.#saved;
    const lines = heard.map(({ entry, at: heardAt, isReplayed }) => {
      const mark = markOf(entry);
      const known = isReplayed ? marks.lastIndexOf(mark) + 1 : 0;
      if (known > 0) return { entry, at: last?.at ?? heardAt, place: placeOf(forgotten + known) };
      // A line has only a time of day, in a zone that we do not know. The line before ties it to ours.
      const since =
        last && isReplayed ? last.at + ((entry.clock - last.clock + DAY_SECONDS) % DAY_SECONDS) * 1000 : heardAt;
      last = { clock: entry.clock, at: Math.min(heardAt, since) };
      return { entry, at: last.at, place: placeOf(forgotten + marks.push(mark)) };
    });
    const saved = { count: forgotten + marks.length, marks: marks.slice(-REMEMBERED), last };
    await this.#table.set(this.#server, saved);
    this.#saved = saved;
    // After a reconnection, a line can be here both live and replayed.
    const once = new Map(lines.toReversed().map((line) => [line.place, line]));
    return [...once.values()].sort((a, b) => Number(a.place) - Number(b.place));
  }
}
