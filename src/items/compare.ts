import { same } from '../text/runs.ts';
import { readSnbt } from '../text/snbt/read.ts';
import type { Enchantment, Item } from './item.ts';

/** `same item` is the same in all but the count, so that the two would stack. */
export type Likeness = 'exact' | 'same item' | 'same material' | 'different';

const levels = (enchantments: readonly Enchantment[]): object =>
  Object.fromEntries(enchantments.map(({ id, level }) => [id, level]));

/** What the game would hold, without the traces of the syntax that it came from. */
function essenceOf({ count, notShown, nbt, contents, ...item }: Item): unknown {
  const essence = {
    ...item,
    damage: item.damage ?? 0,
    unbreakable: item.unbreakable ?? false,
    enchantments: levels(item.enchantments),
    storedEnchantments: levels(item.storedEnchantments),
    effects: item.effects.map(({ ambient = false, particles = true, ...effect }) => ({
      ...effect,
      ambient,
      particles,
    })),
    modifiers: item.modifiers?.map(({ id, ...modifier }) => modifier),
    book: item.book && { ...item.book, generation: item.book.generation ?? 0 },
    hidden: [...new Set(item.hidden)].sort(),
    kept: Object.fromEntries(item.kept.map(({ kind, key, snbt }) => [`${kind} ${key}`, readSnbt(snbt)])),
  };
  // A key whose value is undefined is as good as absent.
  return JSON.parse(JSON.stringify(essence));
}

export function compareItems(a: Item, b: Item): Likeness {
  if (a.id !== b.id) return 'different';
  if (!same(essenceOf(a), essenceOf(b))) return 'same material';
  return a.count === b.count ? 'exact' : 'same item';
}
