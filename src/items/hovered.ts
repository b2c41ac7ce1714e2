import type { HoveredItem } from '../text/run.ts';
import { Misread } from './input.ts';
import { type Item, plainItem } from './item.ts';
import { readItems } from './read.ts';

/** The item that a hover shows. Data that cannot be read is left off with a note, since the text around it is sound. */
export function hoveredItem({ id, tag, components }: HoveredItem): { item: Item; notes: readonly string[] } {
  const data = components === undefined ? tag && `tag:${tag}` : `components:${components}`;
  if (!data) return { item: plainItem(id), notes: [] };
  try {
    const { items, notes } = readItems(`{id:"${id}",${data}}`);
    return { item: items[0], notes };
  } catch (error) {
    if (!(error instanceof Misread)) throw error;
    return { item: plainItem(id), notes: [`The hovered ${id} is drawn without its data: ${error.problem}`] };
  }
}
