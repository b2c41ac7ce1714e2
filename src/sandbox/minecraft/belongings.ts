import { isAtLeast } from '../../text/version.ts';

/** The game's numbers for these slots, until 1.21.5 gave them names. */
const WORN = { head: 103, chest: 102, legs: 101, feet: 100, offhand: -106 };
const IN_HAND = 0;
const MOST_LISTED = 128;

export type Place = number | keyof typeof WORN;

/** What a player carries. Each item is SNBT in the form that this version stores, without its slot. */
export class Belongings {
  readonly #items = new Map<Place, string>();

  /** With no item, it empties the place. */
  put(place: Place, item?: string): void {
    if (item === undefined) this.#items.delete(place);
    else this.#items.set(place, item);
  }

  /** What `data get` finds at a path, spaced and folded as the game prints it. */
  at(path: string, version: string): string | undefined {
    const hasEquipment = isAtLeast(version, '1.21.5');
    const all = [...this.#items];
    const worn = all.flatMap(([place, item]) => (typeof place === 'string' ? `${place}: ${item}` : []));
    const slotted = all.flatMap(([place, item]) => {
      if (typeof place === 'string' && hasEquipment) return [];
      return `{Slot: ${typeof place === 'string' ? WORN[place] : place}b, ${item.slice(1)}`;
    });
    const found = new Map([
      ['SelectedItem', this.#items.get(IN_HAND)],
      ['Inventory', `[${slotted.join(', ')}]`],
      ['equipment', hasEquipment && worn.length > 0 ? `{${worn.join(', ')}}` : undefined],
    ]).get(path);
    return found && folded(found);
  }
}

/** An array of numbers is cut short after 128 of them. */
function folded(snbt: string): string {
  return snbt.replace(/\[([BIL];)([^\]]*)\]/g, (whole, type: string, inside: string) => {
    const numbers = inside.split(',');
    return numbers.length > MOST_LISTED ? `[${type}${numbers.slice(0, MOST_LISTED).join(',')},<...>]` : whole;
  });
}
