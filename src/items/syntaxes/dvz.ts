import { readEntries } from '../../text/snbt/read.ts';
import { itemOf } from '../facts/materials.ts';
import { type Change, changed, type Item, unshown } from '../item.ts';
import { Mistake, placed } from '../mistake.ts';
import { eachLine } from './lines.ts';
import type { Syntax } from './syntax.ts';
import { expected, numberIn, wholeIn } from './values.ts';
import { aroundStacks } from './vanilla/stack.ts';
import { readTags } from './vanilla/tags.ts';

const NO_ENCHANTMENTS = '-1';
const ONLY_GLINT = '-10';

function readAmount(word: string): Change {
  const [least = 1, most = least] = word.split(':').map((part) => wholeIn(part));
  if (most < least) throw expected('the smaller count first', word);
  return { count: Math.max(1, least), ...(most > least && unshown(`a random count of up to ${most}`)) };
}

function readChance(word: string): Change {
  const chance = numberIn(word);
  if (chance < 0 || chance > 100) throw expected('a chance from 0 to 100', word);
  return chance === 100 ? {} : unshown(`a chance of ${chance}%`);
}

/** These are SpellItems' own. The game's enchantments go in the data tag. */
function readEnchantment(word: string): Change {
  const [name = '', level] = word.split(':');
  if (name === NO_ENCHANTMENTS) return {};
  return name === ONLY_GLINT ? { glint: true } : unshown(`custom enchantment ${name} ${wholeIn(level ?? 1)}`);
}

/** What follows the name and the damage value, in order. */
const FIELDS: readonly ((word: string) => Change | Change[])[] = [
  readAmount,
  readChance,
  (word) => word.split(',').map(readEnchantment),
  (word) => (word === '.' ? {} : unshown(`permission ${word}`)),
];

export function readDvzLine(line: string): Item {
  const words = [...line.matchAll(/\S+/g)];
  const [name, damage, ...rest] = words;
  const data = damage ? placed(damage.index, () => wholeIn(damage[0])) : 0;
  const item = placed(name?.index ?? 0, () => itemOf(name?.[0].replace(/^!/, '') ?? '', data));
  const changes = FIELDS.flatMap((read, index) => {
    const word = rest[index];
    if (word?.[0].startsWith('{'))
      throw new Mistake(
        'the data tag comes seventh. Fill the places before it, as in: stone 0 1 100 -1 . {…}',
        word.index,
      );
    return word ? placed(word.index, () => read(word[0])) : [];
  });
  const tag = rest[FIELDS.length];
  if (!tag) return changed(item, changes);
  const { entries, end } = readEntries(line, tag.index, 'compound');
  if (line.slice(end).trim() !== '') throw new Mistake('there is more after the data tag.', end);
  return changed(item, [...changes, ...readTags(item.id, entries, aroundStacks())]);
}

export const dvz: Syntax = {
  label: 'a DvZ item line',
  claims: (source) => /^\s*(?:!|spellitems:|[\w:.-]+[ \t]+-?\d|\w+:\w+[ \t]+\S)/.test(source),
  read: (source) => ({ items: eachLine(source, readDvzLine) }),
};
