import type { GameEvent } from './log/event.ts';
import type { GameServer } from './server.ts';

/** Something that a player did, hidden or not. */
export interface Deed extends Omit<GameEvent, 'player'> {
  readonly player: { readonly name: string; readonly uuid?: string };
  /** A join of somebody whom the world has never saved or, where that cannot be told, whom Herald has never seen. */
  readonly isNewcomer: boolean;
  readonly at: number;
  /** Where it stands in the log, by which a replay can be told. */
  readonly place?: string;
}

/** A feature's eyes and hands on one server. */
export interface Watcher {
  /** Awaited before the deed is relayed. After a crash it can be told the same deed again. */
  saw?(deed: Deed): Promise<void>;
  /** Whether the deed was meant for this feature alone, and is not to be relayed. */
  takes?(deed: Deed): boolean;
  /** What the feature has made the game put before this player's name. */
  prefixOf?(name: string): Promise<string | undefined>;
}

/** Called for each server whenever the relay opens. The signal says when it closes. */
export type Watch = (server: GameServer, signal: AbortSignal) => Watcher;
