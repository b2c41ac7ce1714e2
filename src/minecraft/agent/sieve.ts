import type { Pattern } from '../../config/patterns.ts';
import { compileRegex } from '../../template/regex.ts';
import { type Entry, withoutCodes } from '../log/header.ts';
import { lessonIn } from '../log/lessons.ts';
import { Prefixes } from '../log/prefixes.ts';
import { LogReader } from '../log/reader.ts';
import type { Answer } from './calls.ts';

type Brief = Pick<Answer<'brief'>, 'patterns' | 'prefixes'>;

/**
 * Decides what may leave the server's machine. It reads the log as the bot would, and lets through only events, which
 * everybody in the game could see, and the few lines that the bot learns from, without their private parts.
 */
export class Sieve {
  /** The reader holds this very list, which follows the bot's config. */
  readonly #patterns: Pattern[] = [];
  readonly reader = new LogReader(this.#patterns);
  #source = '[]';
  #prefixes: Brief['prefixes'] = [];

  /** The players whose prefixes the reading of these lines could hang on. */
  namesIn(entries: readonly Entry[]): string[] {
    const online = this.reader.roster.players.map(({ name }) => name);
    const named = online.filter((name) => entries.some(({ body }) => body.includes(name)));
    return [...new Set([...named, ...entries.flatMap((entry) => Prefixes.arrivalIn(entry) ?? [])])];
  }

  heed({ patterns, prefixes }: Brief): void {
    this.#prefixes = prefixes;
    const source = JSON.stringify(patterns);
    if (source === this.#source) return;
    const compiled = patterns.map(({ event, regex }) => ({ event, regex: compileRegex(regex) }));
    this.#patterns.splice(0, this.#patterns.length, ...compiled);
    this.#source = source;
  }

  /** As much of the next line as the bot may have. */
  sift(entry: Entry): Entry | undefined {
    for (const [name, prefix] of this.#prefixes)
      if (entry.body.includes(name)) this.reader.prefixes.expect(name, withoutCodes(prefix));
    const event = this.reader.read(entry);
    // A lesson first: a careless pattern of the owner's can claim a line with an address in it.
    return lessonIn(entry)?.entry ?? (event && entry);
  }
}
