import { didYouMean } from '../text/hint.ts';
import { Refusal } from '../text/refusal.ts';
import { type Occasion, OFFERS } from './values.ts';

export type Path = readonly PropertyKey[];

/** A refusal that knows the keys that lead to what it refuses, so that a line number can be put to it. */
export class Misplaced extends Refusal {
  readonly path: Path;

  constructor(path: Path, message: string) {
    super(message);
    this.path = path;
  }
}

/** Gives a place to any refusal of `work` that has none yet. */
export function at<T>(path: Path, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && !(error instanceof Misplaced) ? new Misplaced(path, error.message) : error;
  }
}

/** The values that a text can use. */
export interface Scope {
  /** For messages, as in "a chat format". */
  readonly name: string;
  readonly offers: readonly string[];
  /** For text that may be written for another plugin: what is not offered stays as it is, and is told here. */
  readonly onUnknown?: (complaint: string) => void;
}

export function scopeOf(occasion: Occasion): Scope {
  return { name: `${/^[aeiou]/.test(occasion) ? 'an' : 'a'} ${occasion} format`, offers: OFFERS[occasion] };
}

/** Refuses a value that is not offered, unless the scope puts up with that. `spell` writes a name as the owner would. */
export function isOffered(
  name: string,
  { name: where, offers, onUnknown }: Scope,
  spell: (name: string) => string,
  others: readonly string[] = [],
): boolean {
  if (offers.includes(name)) return true;
  const hint =
    didYouMean(spell(name), [...offers, ...others].map(spell)) ||
    (onUnknown ? '' : ` It has ${offers.map(spell).join(', ')}.`);
  const complaint = `unknown placeholder ${spell(name)} in ${where}.${hint}`;
  if (!onUnknown) throw new Refusal(complaint);
  onUnknown(complaint);
  return false;
}
