import { type Entry, rawBetween } from './header.ts';
import { lessonIn } from './lessons.ts';

const JOINED = ' joined the game';
/** What can stand before a player's name at the start of a line. */
const OPENER = /^(?:\[Not Secure\] )?(?:<|\* |\[)?/;

/** The prefixes that Herald has given to names. They can hold anything, so they are taken off a line before it is read. */
export class Prefixes {
  /** The last two, since the log may have lines from before a change still to come. */
  readonly #byName = new Map<string, string[]>();

  /** The name that this line may bring onto the server, whose prefix should be known by then. */
  static arrivalIn(entry: Entry): string | undefined {
    const lesson = lessonIn(entry);
    if (lesson?.kind === 'uuid' || lesson?.kind === 'login') return lesson.player;
    return entry.body.endsWith(JOINED) ? entry.body.slice(0, -JOINED.length).split(' ').at(-1) : undefined;
  }

  expect(name: string, prefix: string): void {
    this.#byName.set(name, [...new Set([prefix, ...(this.#byName.get(name) ?? [])])].slice(0, 2));
  }

  forget(name: string): void {
    this.#byName.delete(name);
  }

  /** The line as it would be without a prefix, for each player whose prefixed name it could start with. */
  *without(entry: Entry): Generator<{ name: string; entry: Entry }> {
    const { body } = entry;
    const opener = OPENER.exec(body)?.[0] ?? '';
    for (const [name, prefixes] of this.#byName) {
      for (const prefix of prefixes) {
        for (const start of new Set([opener.length, 0])) {
          if (!body.startsWith(prefix + name, start)) continue;
          const [before, from] = [body.slice(0, start), start + prefix.length];
          yield { name, entry: { ...entry, body: before + body.slice(from), raw: before + rawBetween(entry, from) } };
        }
      }
    }
  }
}
