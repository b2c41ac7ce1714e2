import { readItems } from '../../src/items/read.ts';
import { tooltipOf } from '../../src/items/tooltip.ts';
import { plainText } from '../../src/text/spell.ts';

export const itemIn = (source) => readItems(source).items[0];

/** The words of an item's tooltip, with a bar between its lines. */
export const wordsOf = (item) => tooltipOf(item).map(plainText).join('|');

export function refusalOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('It was not refused.');
}
