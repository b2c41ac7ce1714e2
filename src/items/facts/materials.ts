import { createRequire } from 'node:module';
import { shipped } from '../../system/package.ts';
import { shortKey } from '../../text/ids.ts';
import { isAtLeast } from '../../text/version.ts';
import { type Change, changed, type Item, plainItem, unshown } from '../item.ts';
import { unknown } from '../mistake.ts';
import { potionOfDamage } from './effects.ts';
import { BUKKIT_NAMES, RENAMED } from './old-names.ts';
import { foreignId, squashed, titleCase } from './words.ts';

/** What scripts/item-facts.ts writes. */
interface Tables {
  /** Every item, under the version that brought its id. */
  readonly since: Record<string, string>;
  /** The names that do not follow from the id. */
  readonly names: Record<string, string>;
  readonly durability: Record<string, number>;
  /** The items of 1.12, each with its number and what its damage values became. */
  readonly before113: Record<string, [number, Record<string, string>]>;
}

const require = createRequire(import.meta.url);
const tables: Tables = require(shipped('assets/facts/items.json'));

const SINCE = new Map(
  Object.entries(tables.since).flatMap(([version, names]) => names.split(' ').map((name) => [name, version] as const)),
);
const NAMES = new Map(Object.entries(tables.names));
const DURABILITY = new Map(Object.entries(tables.durability));
const SPELLINGS = new Map([...SINCE.keys()].map((name) => [squashed(name), name]));
/** English names that only one item has: `Block of Diamond`, but not `Music Disc`. */
const ENGLISH = new Map(
  [...NAMES]
    .filter(([name, english]) => [...NAMES].every(([other, words]) => other === name || words !== english))
    .map(([name, english]) => [squashed(english), name]),
);
const FORMER = new Map(RENAMED.map(([before, now]) => [squashed(before), now]));
const BUKKIT = new Map(Object.entries(BUKKIT_NAMES).map(([name, meant]) => [squashed(name), squashed(meant)]));
const VARIANTS = new Map(
  Object.entries(tables.before113).flatMap(([name, [number, variants]]) => [
    [squashed(name), variants] as const,
    [String(number), variants] as const,
  ]),
);
const SPLASH_BIT = 16384;

export const MATERIALS = [...SINCE.keys()];
export const isKnownMaterial = (id: string): boolean => SINCE.has(shortKey(id));
export const materialName = (id: string): string => NAMES.get(shortKey(id)) ?? titleCase(id);
export const durabilityOf = (id: string): number | undefined => DURABILITY.get(shortKey(id));

/** The word itself, and then what Bukkit meant by it before 1.13. */
function spellingsOf(word: string): string[] {
  const typed = squashed(word).replace(/^legacy/, '');
  const mended = typed
    .replace(/^gold(?!en)/, 'golden')
    .replace(/^wood(?!en)/, 'wooden')
    .replace(/spade$/, 'shovel')
    .replace(/barding$/, 'horsearmor')
    .replace(/item$/, '');
  return [typed, BUKKIT.get(typed) ?? mended];
}

function variantOf(word: string, data: number): string | undefined {
  const name = spellingsOf(word)
    .map((each) => VARIANTS.get(each)?.[data])
    .find(Boolean);
  return name && `minecraft:${SINCE.has(name) ? name : (FORMER.get(squashed(name)) ?? name)}`;
}

function inEnglish(word: string): string | undefined {
  const name = ENGLISH.get(squashed(word));
  return name && `minecraft:${name}`;
}

/** The id of a material as people write it: `gold sword`, `GOLDEN_SWORD`, `minecraft:golden_sword`, `283`. */
export function findMaterial(word: string): string | undefined {
  const name = spellingsOf(word)
    .map((each) => SPELLINGS.get(each) ?? FORMER.get(each))
    .find(Boolean);
  return name ? `minecraft:${name}` : (variantOf(word, 0) ?? inEnglish(word) ?? foreignId(word));
}

export function readMaterial(word: string): string {
  const id = findMaterial(word);
  if (id) return id;
  throw unknown('a material', word, MATERIALS, " Give a mod's or a newer item its namespace, as in minecraft:stone.");
}

/** An item from a material and a damage value, which before 1.13 also chose the colour, the wood or the potion. */
export function itemOf(material: string, damage = 0): Item {
  const [, word = material, suffix] = /^(.+):(\d+)$/.exec(material.trim()) ?? [];
  const item = plainItem(readMaterial(word));
  const data = suffix === undefined ? damage : Number(suffix);
  return data === 0 ? item : changed(item, [meaningOf(data, word, item.id)]);
}

function meaningOf(data: number, word: string, id: string): Change {
  if (durabilityOf(id) || !isKnownMaterial(id)) return { damage: data };
  if (id === 'minecraft:potion')
    return { id: data & SPLASH_BIT ? 'minecraft:splash_potion' : id, potion: potionOfDamage(data) };
  const variant = variantOf(word, data);
  return variant ? { id: variant } : unshown(`damage value ${data}`);
}

/** What a version calls a material, with its damage value before 1.13. Undefined if it does not have it. */
export function materialIn(version: string, id: string): { id: string; data?: number } | undefined {
  if (!isKnownMaterial(id)) return { id };
  const name = shortKey(id);
  const [former, , renamedIn = '', since = '1.13'] = RENAMED.find(([, now]) => now === name) ?? [];
  if (isAtLeast(version, '1.13')) {
    if (former && !isAtLeast(version, renamedIn))
      return isAtLeast(version, since) ? { id: `minecraft:${former}` } : undefined;
    return isAtLeast(version, SINCE.get(name) ?? '') ? { id } : undefined;
  }
  for (const [old, [, variants]] of Object.entries(tables.before113)) {
    const data = Object.keys(variants).find((key) => variants[key] === name || variants[key] === former);
    if (data !== undefined) return { id: `minecraft:${old}`, data: Number(data) };
  }
  return undefined;
}
