// All that Herald needs of a server, wherever it runs: the lines of its log, and its console.

import { EventEmitter } from 'node:events';
import type { Store } from '../store/store.ts';
import { Refusal } from '../text/refusal.ts';
import type { Entry } from './log/header.ts';

export interface Written {
  readonly entry: Entry;
  readonly at: number;
  /** Greater, as a string, for every later line of this server's. */
  readonly place: string;
}

export interface FeedReader {
  /** A line from before the place where reading starts. */
  recall(entry: Entry): void;
  /** The place is saved only once this has resolved. Until then the same lines can come again. */
  take(lines: readonly Written[]): Promise<void>;
  /** What Herald has made the game put before a name. */
  prefixOf(name: string): Promise<string | undefined>;
}

/** A server's log as a stream of lines that goes on, after a restart, from where it stopped. */
export interface Feed {
  /** Reads all that has been written by now. Never rejects. */
  catchUp(): Promise<void>;
  follow(reader: FeedReader, signal: AbortSignal): Promise<void>;
}

export abstract class GameConsole extends EventEmitter<{
  connected: [];
  /** The server itself has stopped, and not only the way to it. */
  gone: [];
}> {
  /** What carries the commands, for people to read. */
  abstract readonly way: string;
  abstract readonly isConnected: boolean;
  readonly hasReplies: boolean = true;
  readonly #server: string;

  constructor(server: string) {
    super();
    this.#server = server;
  }

  /**
   * Runs a command, and gives its reply if that can be had. Of several with the same `ticket` only the first is run,
   * even across a restart, so a sender that does not know how far it got can send again.
   */
  abstract send(command: string, ticket?: string): Promise<string | undefined>;

  /** Keeps it connected until the signal. */
  abstract keepConnected(signal: AbortSignal): Promise<void>;

  /** Tries again now, as when the log says that the server has started. */
  abstract nudge(): void;

  /** Runs a command for the sake of its reply. Where there are none, it is refused and not run. */
  async run(command: string): Promise<string> {
    if (this.hasReplies) return (await this.send(command)) ?? '';
    throw new Refusal(
      `That needs an answer from ${this.#server}, and its panel gives none. The owner can add rcon to it in herald.yml.`,
    );
  }

  protected notConnected(): Refusal {
    return new Refusal(`The server ${this.#server} is not connected.`);
  }
}

/** Where a reach keeps how far it has got. */
export interface Keeping {
  readonly store: Store;
  readonly dataDir: string;
}

/** The way to one server. What it cannot tell is `undefined`. */
export interface Reach {
  readonly feed: Feed;
  readonly console: GameConsole;
  /** For when the log has not told it. */
  version?(): Promise<string | undefined>;
  /** Whether the world has never saved this player. */
  isNewToWorld?(uuid: string): Promise<boolean | undefined>;
  /** What to tell the owner, if the server's settings keep team prefixes out of chat. */
  prefixAdvice?(): Promise<string | undefined>;
}
