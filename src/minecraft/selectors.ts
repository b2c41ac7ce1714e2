import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';

/** A name, checked on its way into a command. `@a` and the like never pass. */
export function checkedName(name: string): string {
  if (!isPlayerName(name)) throw new Refusal(`"${name}" is not a player's name that a command can take.`);
  return name;
}

/** One player, as a command's target or the value of a selector's `name`. */
export function targetOf(name: string): string {
  return /^[\w.+-]+$/.test(checkedName(name)) ? name : `"${name}"`;
}
