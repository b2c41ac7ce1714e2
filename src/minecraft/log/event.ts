import type { EventType } from '../../template/values.ts';

/** Something that happened in the game, and that everybody in it could see. */
export interface GameEvent {
  readonly type: EventType;
  /** The account's name, without prefix or rank. `Server` or `Rcon` for the console's `/say`. */
  readonly player?: string;
  /** What was said, the whole death message, or an advancement's title. It keeps § and ANSI codes. */
  readonly text?: string;
  /** The name that a joining player had last time. */
  readonly formerly?: string;
}

const FRESH_MS = 10_000;

/** An older event is being caught up on, and the game has moved on since. */
export const isFresh = ({ at }: { readonly at: number }): boolean => Date.now() - at <= FRESH_MS;
