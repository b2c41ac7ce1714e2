import { describe, type Log, Trouble } from '../../system/log.ts';
import { Turns } from '../../system/turns.ts';
import { Bell, sleep } from '../../system/waiting.ts';
import type { Bookmark } from '../log/bookmark.ts';
import { type Entry, entryOf } from '../log/header.ts';
import type { Feed, FeedReader, Written } from '../reach.ts';
import type { Attendant } from './attendant.ts';
import { asReplayed, type Heard, type Numbering } from './numbering.ts';
import type { ConsoleSocket } from './socket.ts';

/** Wings gives up on reading its log after this long. */
const REPLAY_PATIENCE_MS = 5000;
/** A replay is sent in one go. */
const REPLAY_LASTS_MS = 400;
const RETRY_MS = 1000;
/** Past this many, as when the store is down for long, lines are dropped. */
const MOST_WAITING = 50_000;
const MISSED = 'The panel no longer has the last line that Herald read, so some chat may have been missed.';

/** A panel's console as a log. What it printed while Herald was away comes from the replay of its last lines. */
export class PanelFeed implements Feed {
  readonly #attendant: Attendant;
  readonly #numbering: Numbering;
  readonly #bookmark: Bookmark;
  readonly #log: Log;
  readonly #trouble: Trouble;
  readonly #bell = new Bell();
  readonly #turns = new Turns();
  #reader: FeedReader | undefined;
  readonly #heard: Heard[] = [];
  #numbered: Written[] = [];
  #hasListened = false;

  constructor(attendant: Attendant, numbering: Numbering, bookmark: Bookmark, log: Log) {
    this.#attendant = attendant;
    this.#numbering = numbering;
    this.#bookmark = bookmark;
    this.#log = log;
    this.#trouble = new Trouble(log);
  }

  catchUp(): Promise<void> {
    return this.#turns.take('', async () => {
      try {
        if (this.#reader && this.#hasListened) await this.#pass(this.#reader);
        this.#trouble.over('The console is being read again.');
      } catch (error) {
        this.#trouble.report(`Cannot relay the server's console for now: ${describe(error)}`);
      }
    });
  }

  async follow(reader: FeedReader, signal: AbortSignal): Promise<void> {
    this.#reader = reader;
    this.#bookmark.remind(reader);
    const attending = this.#attendant.attend((socket) => this.#listen(socket, signal), signal);
    while (!signal.aborted) {
      await this.#bell.sleep(RETRY_MS, signal);
      await this.catchUp();
    }
    await attending;
    // From here on the console may have another reader.
    this.#reader = undefined;
    await this.#turns.finished();
  }

  async #listen(socket: ConsoleSocket, signal: AbortSignal): Promise<void> {
    const replay: Entry[] = [];
    const begun = new Bell();
    let hear = (entry: Entry): void => {
      replay.push(entry);
      // Only a line from before shows that this is the replay, and not new lines ahead of it.
      if (this.#numbering.isEmpty || this.#numbering.knows(entry)) begun.ring();
    };
    socket.on('line', (line) => {
      const entry = entryOf(line);
      if (entry) hear(entry);
    });
    await socket.opened();
    if (socket.status !== 'offline') {
      socket.askForReplay();
      await begun.sleep(REPLAY_PATIENCE_MS, signal);
      await sleep(REPLAY_LASTS_MS, signal);
      await socket.flush();
    }
    // Half a replay would leave a hole that the next one could not fill in order.
    if (!socket.isOpen) return;
    if (replay.length > 0 && !this.#numbering.isEmpty && !replay.some((entry) => this.#numbering.knows(entry)))
      this.#log.warn(MISSED);
    this.#hasListened = true;
    this.#queue(asReplayed(replay), true);
    hear = (entry) => this.#queue([entry], false);
  }

  #queue(entries: readonly Entry[], isReplayed: boolean): void {
    for (const entry of entries.slice(0, MOST_WAITING - this.#heard.length))
      this.#heard.push({ entry, at: Date.now(), isReplayed });
    this.#bell.ring();
  }

  async #pass(reader: FeedReader): Promise<void> {
    if (this.#bookmark.place === '') await this.#skipPast(reader);
    while (this.#numbered.length > 0 || this.#heard.length > 0) {
      if (this.#numbered.length === 0) this.#numbered = await this.#number(this.#heard.length);
      // Lines that were numbered and not yet stored when Herald died can have left the replay since.
      const hasHole = Number(this.#numbered[0]?.place) > Number(this.#bookmark.place) + 1;
      await this.#bookmark.offer(reader, this.#numbered);
      if (hasHole) this.#log.warn(MISSED);
      this.#numbered = [];
    }
  }

  /** On a first start the replay is the past: to learn from, and not to act on. */
  async #skipPast(reader: FeedReader): Promise<void> {
    const live = this.#heard.findIndex(({ isReplayed }) => !isReplayed);
    const past = await this.#number(live < 0 ? this.#heard.length : live);
    for (const { entry } of past) reader.recall(entry);
    await this.#bookmark.moveTo(this.#numbering.place, past);
  }

  async #number(count: number): Promise<Written[]> {
    const lines = await this.#numbering.number(this.#heard.slice(0, count));
    this.#heard.splice(0, count);
    return lines;
  }
}
