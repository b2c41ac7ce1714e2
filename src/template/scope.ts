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

/** Refuses a value that the occasion does not offer. `spell` writes a name as the owner would. */
export function checkOffered(
  name: string,
  occasion: Occasion,
  spell: (name: string) => string,
  others: readonly string[] = [],
): void {
  const offered: readonly string[] = OFFERS[occasion];
  if (offered.includes(name)) return;
  const hint =
    didYouMean(spell(name), [...offered, ...others].map(spell)) || ` It has ${offered.map(spell).join(', ')}.`;
  throw new Refusal(
    `unknown placeholder ${spell(name)} in ${/^[aeiou]/.test(occasion) ? 'an' : 'a'} ${occasion} format.${hint}`,
  );
}
