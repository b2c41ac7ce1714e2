import type { Pattern } from '../../config/patterns.ts';
import { LineDecoder } from './decoder.ts';
import type { GameEvent } from './event.ts';
import { linesOf } from './file.ts';
import { entryOf } from './header.ts';
import { looksLikeChat } from './hint.ts';
import { LogReader } from './reader.ts';

export const USUAL_HEADER = '[12:00:00] [Server thread/INFO]: ';

/** A reading of a whole log, which also notes what it could not make sense of. */
export class Survey {
  readonly reader: LogReader;
  readonly #decoder: LineDecoder;
  readonly #unclaimed: number[] = [];
  #lines = 0;
  #hasHeaders = false;

  constructor({ patterns, encoding }: { readonly patterns: readonly Pattern[]; readonly encoding?: string }) {
    this.reader = new LogReader(patterns);
    this.#decoder = new LineDecoder(encoding);
  }

  /** It has lines, and none starts like a server's. */
  get isForeign(): boolean {
    return this.#lines > 0 && !this.#hasHeaders;
  }

  /** The numbers of the lines that look like chat and that no pattern claims, in words. */
  get unclaimed(): string | undefined {
    const more = this.#unclaimed.length - 5;
    if (this.#unclaimed.length === 0) return undefined;
    return `line ${this.#unclaimed.slice(0, 5).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
  }

  *events(log: Buffer): Generator<GameEvent & { line: number }> {
    const { reader } = this;
    for (const { bytes } of linesOf(log)) {
      const line = ++this.#lines;
      const entry = entryOf(this.#decoder.decode(bytes));
      if (!entry) continue;
      this.#hasHeaders = true;
      const event = reader.read(entry);
      if (event) yield { ...event, line };
      else if (!reader.ignores(entry) && looksLikeChat(entry, reader.roster)) this.#unclaimed.push(line);
    }
  }
}
