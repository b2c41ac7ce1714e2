import { z } from 'zod';
import type { Store } from '../../store/store.ts';
import type { Table } from '../../store/table.ts';
import type { FeedReader, Written } from '../reach.ts';
import type { Entry } from './header.ts';
import { lessonIn } from './lessons.ts';

/** Three a player. */
const MOST_NOTES = 1500;

const noteSchema = z.object({ kind: z.string(), player: z.string().optional(), body: z.string() });
const bookmarkSchema = z.object({ place: z.string(), notes: z.array(noteSchema) });
type Note = z.infer<typeof noteSchema>;
type Saved = z.infer<typeof bookmarkSchema>;

function noteOf(entry: Entry, notes: readonly Note[]): Note | undefined {
  const { body, fromGame } = entry;
  const lesson = lessonIn(entry);
  if (lesson) return { kind: lesson.kind, player: lesson.player, body: lesson.entry.body };
  if (fromGame && /^(?:Done \(|Stopping server)/.test(body)) return { kind: 'state', body };
  if (!body.endsWith(' joined the game')) return undefined;
  const { kind, player = '' } = notes.findLast((note) => note.player && body.includes(`${note.player} `)) ?? {};
  return kind === undefined || kind === 'join' ? undefined : { kind: 'join', player, body };
}

function withLine(notes: Note[], entry: Entry): Note[] {
  const note = noteOf(entry, notes);
  if (!note || note.kind === 'trigger') return notes;
  if (note.kind === 'version') return [note];
  if (note.kind === 'logout') return notes.filter(({ player }) => player !== note.player);
  return [...notes.filter(({ kind, player }) => kind !== note.kind || player !== note.player), note].slice(-MOST_NOTES);
}

/**
 * How far a log has been read that Herald cannot look back into. It keeps the few lines that a restart would have looked
 * back for: the version, the start, and the arrivals of those who are still online.
 */
export class Bookmark {
  readonly #table: Table<Saved>;
  readonly #server: string;
  #saved: Saved = { place: '', notes: [] };

  static async open(store: Store, server: string): Promise<Bookmark> {
    const bookmark = new Bookmark(store, server);
    bookmark.#saved = (await bookmark.#table.get(server)) ?? bookmark.#saved;
    return bookmark;
  }

  private constructor(store: Store, server: string) {
    this.#table = store.table({ name: 'bookmark', format: 1, schema: bookmarkSchema });
    this.#server = server;
  }

  /** Empty until something has been read. */
  get place(): string {
    return this.#saved.place;
  }

  remind(reader: FeedReader): void {
    for (const { body } of this.#saved.notes) reader.recall({ clock: 0, fromGame: true, raw: body, body });
  }

  /** Gives the reader those of the lines that it has not had. One call at a time. */
  async offer(reader: FeedReader, lines: readonly Written[]): Promise<void> {
    const fresh = lines.filter(({ place }) => place > this.place);
    const last = fresh.at(-1);
    if (!last) return;
    await reader.take(fresh);
    await this.moveTo(last.place, fresh);
  }

  async moveTo(place: string, passed: readonly Written[]): Promise<void> {
    const saved = { place, notes: passed.reduce((notes, { entry }) => withLine(notes, entry), this.#saved.notes) };
    await this.#table.set(this.#server, saved);
    this.#saved = saved;
  }
}
