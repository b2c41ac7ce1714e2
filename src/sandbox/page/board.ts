import { EventEmitter } from 'node:events';
import type { Html } from './html.ts';

const MOST_IN_A_PLACE = 200;

/** The ids of the page's elements that the board fills. */
type Place = 'chat' | 'online' | 'messages' | 'topic' | 'notice';

/** Puts an element in a place, instead of the one with its id if there is one. Without `html`, takes it away. */
export interface Change {
  readonly place: Place;
  readonly id: string;
  readonly html?: string;
}

/** All that changes on the page. It is kept here, so that every tab shows the same, and a reload loses nothing. */
export class Board extends EventEmitter<{ change: [Change] }> {
  readonly #shown = new Map<string, Change>();

  get shown(): Change[] {
    return [...this.#shown.values()];
  }

  /** With no `id` it is the only thing in its place. */
  put(place: Place, content: Html, id = `in-${place}`): void {
    const change = { place, id, html: content.source };
    if (this.#shown.get(id)?.html === change.html) return;
    this.#shown.set(id, change);
    this.emit('change', change);
    for (const old of this.shown.filter((each) => each.place === place).slice(0, -MOST_IN_A_PLACE))
      this.remove(place, old.id);
  }

  remove(place: Place, id: string): void {
    this.#shown.delete(id);
    this.emit('change', { place, id });
  }
}
