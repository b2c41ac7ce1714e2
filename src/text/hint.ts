import { nearest } from './nearest.ts';

/** The end of an error message: ` Did you mean …?`, or nothing when no known word is close. */
export function didYouMean(word: string, known: Iterable<string>, most = 1): string {
  const close = nearest(word, known, most);
  return close.length === 0 ? '' : ` Did you mean ${close.join(' or ')}?`;
}

/** The same for a short list, which is given whole when no word in it is close. */
export const didYouMeanOneOf = (word: string, known: readonly string[]): string =>
  didYouMean(word, known) || ` Choose from ${known.join(', ')}.`;
