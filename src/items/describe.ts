// An item for those who cannot see its picture: programs, and people with screen readers.

import { plainText, spellOut } from '../text/spell.ts';
import type { Inventory, Item } from './item.ts';
import { bareName, hasGlint, nameOf, rarityOf } from './looks.ts';
import type { Reading } from './read.ts';
import { tooltipOf } from './tooltip.ts';

const counted = ({ count }: Item, words: string): string => (count > 1 ? `${count} × ${words}` : words);

export const nameInWords = (item: Item): string => counted(item, plainText(bareName(item)));

export const tooltipInWords = (item: Item): string =>
  counted(
    item,
    tooltipOf(item)
      .map(plainText)
      .map((line) => line.trim())
      .filter(Boolean)
      .join('\n') || plainText(bareName(item)),
  );

const listed = (items: readonly Item[]): string => items.map(nameInWords).join(', ') || 'nothing';

export const inventoryInWords = (inventory: Inventory): string => listed([...inventory.values()]);

export function readingInWords({ items, captions, agreement }: Reading): string {
  if (!agreement)
    return items.map((item, index) => (captions ? `${captions[index]}: ` : '') + tooltipInWords(item)).join('\n\n');
  const { title, buyerName, message, requested, payment } = agreement;
  const lists = [`Requested: ${listed(requested)}`, `Payment: ${listed(payment)}`];
  return [...[title, buyerName, message].map(plainText), ...lists].filter(Boolean).join('\n');
}

function asJson(item: Item): object {
  const { id, count, lore, kept, nbt, contents, ...rest } = item;
  return {
    id,
    count,
    name: spellOut(nameOf(item)),
    lore,
    ...rest,
    rarity: rarityOf(item),
    glint: hasGlint(item),
    contents: contents?.map(asJson),
    tooltip: tooltipOf(item).map(spellOut),
  };
}

/** The first item, with any others under `more`, so that there is always one object of one shape. */
export function readingAsJson({ items, captions, agreement, syntax }: Reading): object {
  const [first, ...more] = items.map((item, index) => ({ ...asJson(item), caption: captions?.[index] }));
  const wares = agreement && { requested: agreement.requested.map(asJson), payment: agreement.payment.map(asJson) };
  return {
    ...first,
    syntax,
    agreement: agreement && { ...agreement, ...wares },
    more: more.length > 0 ? more : undefined,
  };
}
