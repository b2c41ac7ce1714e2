import type { Entry } from '../../../text/snbt/read.ts';
import { itemOf } from '../../facts/materials.ts';
import { type Change, changed, type Item, plainItem, unshown } from '../../item.ts';
import { Mistake, placed } from '../../mistake.ts';
import { wholeIn, wordIn } from '../values.ts';
import { readComponents } from './components.ts';
import { type Around, blockIn, type Origin, partsOf } from './data.ts';
import { readTags } from './tags.ts';

const OWN_KEYS = ['id', 'count', 'Count', 'Damage', 'Slot', 'components', 'tag'];
const STRING_OR_FOLD = /"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?|<\.\.\.>/gs;

export function aroundStacks(origin: Origin = {}): Around {
  const around: Around = { ...origin, stack: (entry) => readStack(entry, around) };
  return around;
}

/** `data get` cuts long lists short with `<...>`. Blanking that keeps every position as it was. */
export const unfolded = (source: string): string =>
  source.includes('<...>') ? source.replace(STRING_OR_FOLD, (found) => (found === '<...>' ? '     ' : found)) : source;

/** An item as the game stores it: `{id, count, components}`, or `{id, Count, tag}` before 1.20.5. */
function readStack(stack: Entry, around: Around): Item {
  const parts = partsOf(stack);
  const part = <T>(key: string, read: (entry: Entry) => T): T | undefined => {
    const entry = parts.find((each) => each.key === key);
    return entry && placed(entry.at, () => read(entry));
  };
  const damage = part('Damage', ({ value }) => wholeIn(value));
  const item = part('id', ({ value }) =>
    wordIn(value).startsWith('#') ? plainItem(blockIn(value)) : itemOf(wordIn(value), damage),
  );
  if (!item) throw new Mistake('an item needs an id, as in {id:"minecraft:stone"}.', stack.at);

  const counted = ({ value }: Entry): Change => ({ count: wholeIn(value, 1) });
  return changed(item, [
    part('count', counted) ?? part('Count', counted) ?? {},
    ...(part('components', (entry) => readComponents(partsOf(entry), around)) ?? []),
    ...(part('tag', (entry) => readTags(item.id, partsOf(entry), around)) ?? []),
    ...parts.filter(({ key }) => !OWN_KEYS.includes(key)).map(({ key }) => unshown(key)),
  ]);
}
