// Some of the store is not what users made, but how far the relay has got with the world outside. Going back to an old
// state of that would say everything since a second time.

import type { Entry } from '../backend.ts';
import { readStamp, STAMP, type Stamp } from '../format.ts';

/** Places in logs and channels, and the outboxes. They refer to one another, so they are kept or left together. */
const PROGRESS = /^(log-position|bookmark|console-lines|rule-place|to-(discord|game)(-queue)?):/;
/** What Herald has put on players' names, and must remember in order to take it off. */
const OUTFITS = /^outfit:/;

const stampIn = (entries: readonly Entry[]): Stamp => readStamp(entries.find(([key]) => key === STAMP)?.[1]);

/** What a store should hold once `backup` has been restored over `present`, less its stamp. */
export function restoredOver(present: readonly Entry[], backup: readonly Entry[]): { entries: Entry[]; stamp: Stamp } {
  const [here, there] = [stampIn(present), stampIn(backup)];
  const isOutside = ([key]: Entry): boolean => PROGRESS.test(key) || OUTFITS.test(key);
  const made = backup.filter((entry) => !isOutside(entry) && entry[0] !== STAMP);
  if (here.startedAt >= there.startedAt) return { entries: [...made, ...present.filter(isOutside)], stamp: here };

  // A bot that was running has gone on since. With no progress at all, the next one starts from the present.
  const outside = backup.filter((entry) => (there.isRunning ? OUTFITS.test(entry[0]) : isOutside(entry)));
  return { entries: [...made, ...outside], stamp: there };
}
