// Items before 1.20.5.

import { type Entry, isCompound, type Value } from '../../../text/snbt/read.ts';
import { POTIONS } from '../../facts/effects.ts';
import { type Change, type Enchantment, LORE_STYLE, NAME_STYLE, PARTS, unshown } from '../../item.ts';
import { placed } from '../../mistake.ts';
import { switchIn, tableOf, wholeIn, wordIn } from '../values.ts';
import {
  type Around,
  blockIn,
  compoundIn,
  type EntryReader,
  effectIn,
  enchantmentIn,
  keep,
  listIn,
  modifierIn,
  optional,
  partsOf,
  readEntry,
  rgbIn,
  textIn,
  trimIn,
  uuidIn,
} from './data.ts';

/** Tags that the game reads but Herald does not. Any other is a plugin's or a mod's own. */
const OTHER_GAME_TAGS = new Set(
  `BlockEntityTag BlockStateTag BucketVariantTag Charged ChargedProjectiles DebugProperty Decorations Effects EntityTag
  Explosion Fireworks Items LodestoneDimension LodestonePos LodestoneTracked Recipes RepairCost effects filtered_pages
  filtered_title instrument map resolved`.split(/\s+/),
);

const enchantmentsIn = (value: Value): Enchantment[] =>
  listIn(value)
    .map(compoundIn)
    // `[{}]` is the old way to a glint with no enchantment.
    .flatMap(({ id, lvl }) => (id === undefined ? [] : enchantmentIn(id, lvl)));

function enchant(value: Value): Change {
  const enchantments = enchantmentsIn(value);
  return enchantments.length === 0 && listIn(value).length > 0 ? { glint: true } : { enchantments };
}

const addEffects = (value: Value): Change => ({ effects: listIn(value).map(effectIn) });

const DISPLAY = tableOf<(value: Value, around: Around) => Change>({
  Name: (value, around) => ({ customName: textIn(value, around, NAME_STYLE) }),
  Lore: (value, around) => ({ lore: listIn(value).map((line) => textIn(line, around, LORE_STYLE)) }),
  color: (value) => ({ color: rgbIn(value) }),
});

const TAGS = tableOf<EntryReader>({
  display: (_, around, entry) =>
    partsOf(entry).map(({ key, value, at }) =>
      placed(at, () => DISPLAY.get(key)?.(value, around) ?? unshown(`display.${key}`)),
    ),
  Enchantments: enchant,
  ench: enchant,
  StoredEnchantments: (value) => ({ storedEnchantments: enchantmentsIn(value) }),
  Potion: (value) => ({ potion: POTIONS.read(wordIn(value)) }),
  CustomPotionEffects: addEffects,
  custom_potion_effects: addEffects,
  CustomPotionColor: (value) => ({ color: rgbIn(value) }),
  AttributeModifiers: (value, around) => [{ modifiers: [] }, ...listIn(value).map((each) => modifierIn(each, around))],
  Unbreakable: (value) => ({ unbreakable: switchIn(value) }),
  Damage: (value) => ({ damage: wholeIn(value) }),
  CanDestroy: (value) => ({ canBreak: listIn(value).map(blockIn) }),
  CanPlaceOn: (value) => ({ canPlaceOn: listIn(value).map(blockIn) }),
  HideFlags(value) {
    const parts = PARTS.slice(0, 8).filter((_, bit) => wholeIn(value, -128) & (1 << bit));
    // The flag for "everything else" then covered a book's enchantments too.
    return { hidden: parts.includes('additional') ? [...parts, 'stored_enchantments'] : parts };
  },
  Trim: trimIn,
  CustomModelData: (value) => ({ customModelData: wholeIn(value, -(2 ** 31)) }),
  SkullOwner(value) {
    const { Name, Id, Properties = {} } = isCompound(value) ? value : { Name: value };
    const [texture = {}] = listIn(compoundIn(Properties).textures ?? []);
    return {
      profile: {
        name: optional(Name, wordIn),
        uuid: uuidIn(Id),
        textures: optional(compoundIn(texture).Value, wordIn),
      },
    };
  },
  BlockEntityTag(_, { stack }, entry) {
    const stacks = partsOf(entry).flatMap((part) => (part.key === 'Items' ? partsOf(part, 'list') : []));
    return [keep('tag', entry), stacks.length > 0 ? { contents: stacks.map(stack) } : unshown(entry.key)];
  },
});

const BOOK_TAGS = tableOf<EntryReader>({
  title: (value) => ({ book: { title: wordIn(value), pages: [] } }),
  author: (value) => ({ book: { author: wordIn(value), pages: [] } }),
  generation: (value) => ({ book: { generation: wholeIn(value, 0, 3), pages: [] } }),
  pages: (value, around) => ({ book: { pages: listIn(value).map((page) => textIn(page, around)) } }),
});

export function readTags(id: string, entries: readonly Entry[], around: Around): Change[] {
  const isBook = /:writ(?:ten|able)_book$/.test(id);
  const changes = entries.flatMap((entry) => {
    const read = TAGS.get(entry.key) ?? (isBook ? BOOK_TAGS.get(entry.key) : undefined);
    // Of all the texts in a tag, only the pages of a book that is not yet signed are not JSON.
    const stringsAreText = entry.key === 'pages' && id.endsWith('writable_book');
    return readEntry(
      read || OTHER_GAME_TAGS.has(entry.key) ? 'tag' : 'custom',
      entry,
      { ...around, stringsAreText },
      read,
    );
  });
  return [...changes, { nbt: Object.fromEntries(entries.map(({ key, value }) => [key, value])) }];
}
