import { spellOut } from '../../text/spell.ts';
import { materialIn, materialName } from '../facts/materials.ts';
import { exampleOf } from '../facts/tags.ts';
import type { Item, Kept } from '../item.ts';
import { bareName, potionColor } from '../looks.ts';
import { writeComponents } from './components.ts';
import { writeTags } from './tags.ts';
import { Writer } from './writer.ts';

export interface Give {
  readonly command: string;
  /** What the item had and the command does not. */
  readonly lost: readonly string[];
  /** What is passed on as it was written, though the game may have changed its form since. */
  readonly unchecked: readonly string[];
}

/** The game always adds a potion's own effects, so a potion that is to have none becomes only a name and a colour. */
function asTheGameHoldsIt(item: Item): Item {
  return item.onlyCustomEffects
    ? { ...item, potion: undefined, color: potionColor(item), customName: spellOut(bareName(item)) }
    : item;
}

/** A `/give` command for a version of the game, or for the newest. */
export function giveCommand(given: Item, version = 'newest'): Give {
  const item = asTheGameHoldsIt(given);
  const writer = new Writer(version);
  const hasComponents = writer.has('1.20.5');
  const wanted = exampleOf(item.id);
  const material = materialIn(version, wanted);
  if (!material) writer.lost.add(`${materialName(wanted)} itself, which that version does not have`);
  if (item.id.startsWith('#')) writer.lost.add(`the choice of anything in ${item.id}`);

  const { id, data } = material ?? { id: wanted };
  const written = hasComponents ? writeComponents(item, writer) : writeTags(item, writer);
  const rest = writer.has('1.13')
    ? `${written}${item.count > 1 ? ` ${item.count}` : ''}`
    : ` ${item.count} ${item.damage ?? data ?? 0} ${written}`;

  const keysOf = (kind: Kept['kind']): string[] => item.kept.filter((each) => each.kind === kind).map(({ key }) => key);
  const unkept = item.notShown.filter((name) => !item.kept.some(({ key }) => key === name));
  return {
    command: `/give @p ${id}${rest}`.trimEnd(),
    lost: [...new Set([...writer.lost, ...keysOf(hasComponents ? 'tag' : 'component'), ...unkept])],
    unchecked: keysOf(hasComponents ? 'component' : 'tag'),
  };
}
