import type { Log } from '../system/log.ts';

/** A key with its value as it is stored. */
export type Entry = readonly [key: string, value: string];

/** How long a database server has to answer: about one key, and about all of them. */
export const ANSWER_MS = 5000;
export const BULK_ANSWER_MS = 120_000;

/** The right to be the one Herald that runs on a store. */
export interface Lock {
  /** Aborts, with a Refusal, if another Herald has taken over. */
  readonly lost: AbortSignal;
  /** Rejects unless the lock is sure to be held for a while yet. */
  confirm(): Promise<void>;
  release(): Promise<void>;
}

/** One make of database: a Keyv adapter, and what Keyv has no words for. A call that fails spoils no later one. */
export interface Backend {
  get(key: string): Promise<string | undefined>;
  set(key: string, value: string): Promise<unknown>;
  delete(key: string): Promise<boolean>;
  keys(prefix: string): Promise<string[]>;
  /** Everything, as it was at one moment. */
  snapshot(): AsyncIterable<Entry>;
  /** Makes these the only entries, or changes nothing. */
  replace(entries: readonly Entry[]): Promise<void>;
  /** Gives nothing while another Herald has it. */
  lock(log: Log, signal?: AbortSignal): Promise<Lock | undefined>;
  disconnect(): Promise<void>;
}
