import { type Entry, readEntries } from '../../../text/snbt/read.ts';
import { endOf, matchAt } from '../../../text/sticky.ts';
import { itemOf } from '../../facts/materials.ts';
import { changed, type Item } from '../../item.ts';
import { Mistake, placed } from '../../mistake.ts';
import type { Syntax } from '../syntax.ts';
import { wholeIn } from '../values.ts';
import { readComponents } from './components.ts';
import { aroundStacks } from './stack.ts';
import { readTags } from './tags.ts';

const TARGET = String.raw`(?:@\w(?:\[(?:[^[\]]|\[[^[\]]*\])*\])?(?!\S)|\S+)`;
const COMMAND = new RegExp(
  String.raw`\/?(?:execute .{1,500}? run )?(?:minecraft:)?(?:give +${TARGET}|item replace .{1,200}? with(?!\S)) *`,
  'iy',
);
const BLANK_OR_COMMENT = /(?:\s|#.*)*/y;
const MATERIAL = /[\w:./-]+/y;
/** A count and, before 1.13, a damage value. */
const NUMBERS = /(?: +(-?[\d.]+)(?: +(\d+))?)?[ \t]*/y;

const after = (pattern: RegExp, source: string, at: number): number => endOf(pattern, source, at) ?? at;

/** Reads the command, or only its item, that starts at `from`. `data` is its components or tags, unread. */
export function readCommand(source: string, from: number): { item: Item; data: Entry[]; end: number } {
  const start = after(COMMAND, source, after(BLANK_OR_COMMENT, source, from));
  let end = after(MATERIAL, source, start);
  const material = source.slice(start, end);
  if (material === '' || material.startsWith('/'))
    throw new Mistake('expected an item, as in /give @p minecraft:stone.', start);

  const bracketed = (opener: string, shape: 'components' | 'compound'): Entry[] => {
    if (source[end] !== opener) return [];
    const read = readEntries(source, end, shape);
    end = read.end;
    return read.entries;
  };
  const components = bracketed('[', 'components');
  const tags = bracketed('{', 'compound');
  const [numbers = '', amount = 1, damage = 0] = matchAt(NUMBERS, source, end) ?? [];
  const count = placed(end + 1, () => wholeIn(amount, 1));
  end += numbers.length;
  tags.push(...bracketed('{', 'compound'));
  if (!/^[ \t\r]*(?:\n|$)/.test(source.slice(end)))
    throw new Mistake('expected a count or the end of the command.', end);

  const item = placed(start, () => itemOf(material, Number(damage)));
  const around = aroundStacks();
  const changes = [...readComponents(components, around), ...(tags.length > 0 ? readTags(item.id, tags, around) : [])];
  return { item: changed(item, [{ count }, ...changes]), data: [...components, ...tags], end };
}

export const give: Syntax = {
  label: 'a /give command',
  claims(source) {
    const start = after(BLANK_OR_COMMENT, source, 0);
    return after(COMMAND, source, start) > start || /^(?:\/|[\w:./-]+[[{])/.test(source.slice(start));
  },
  read(source) {
    const items: Item[] = [];
    for (let at = 0; after(BLANK_OR_COMMENT, source, at) < source.length; ) {
      const { item, end } = readCommand(source, at);
      items.push(item);
      at = end;
    }
    return { items };
  },
};
