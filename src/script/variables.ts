import { Refusal } from '../text/refusal.ts';
import { checkList } from './limits.ts';
import { type Entry, type Result, toList, type Value } from './values.ts';

/** Something that a script can change. Setting it to nothing deletes or resets it. */
export interface Place {
  get(): Result | Promise<Result>;
  set(result: Result): void | Promise<void>;
  /** A list variable's items. */
  readonly list?: Variable;
}

const DEEPEST = 32;
const NUMERAL = /^(?:0|[1-9]\d{0,14})$/;

/** One name. It can hold a value, and at the same time the list of names that continue it after `::`. */
export class Variable {
  #value: Value | undefined;
  #items: Map<string, Variable> | undefined;
  /** No numbered item lies past this one. */
  #highest = 0;

  /** `name` is as between the braces, in lower case. */
  place(name: string): Place {
    const path = name.split('::');
    if (path.length > DEEPEST) throw new Refusal(`A variable's name is over the limit of ${DEEPEST} parts.`);
    if (path.at(-1) === '*') {
      const list = path.slice(0, -1).reduce((parent: Variable, key) => parent.#item(key), this);
      return { list, get: () => list.entries().map(([, value]) => value), set: (result) => list.#fill(toList(result)) };
    }
    return {
      get: () => this.#valueAt(path),
      set: (result) => {
        if (Array.isArray(result)) throw new Refusal(`{${name}} holds one value. Use {${name}::*} for a list.`);
        path.reduce((parent: Variable, key) => parent.#item(key), this).#value = result;
      },
    };
  }

  /** Numbered items in order, and then named ones by the alphabet. */
  entries(): Entry[] {
    const entries: Entry[] = [];
    for (const [key, item] of this.#items ?? []) {
      if (item.#value !== undefined) entries.push([NUMERAL.test(key) ? Number(key) : key, item.#value]);
    }
    return entries.sort(([a], [b]) => (typeof a === typeof b ? (a < b ? -1 : 1) : typeof a === 'number' ? -1 : 1));
  }

  /** After the last numbered item. */
  add(value: Value): void {
    if (this.#valueAt([String(this.#highest)]) === undefined) {
      this.#highest = Number(this.entries().findLast(([index]) => typeof index === 'number')?.[0] ?? 0);
    }
    this.#item(String(this.#highest + 1)).#value = value;
  }

  remove(index: Entry[0]): void {
    this.#items?.delete(String(index));
  }

  #valueAt([key, ...rest]: readonly string[]): Value | undefined {
    if (key === undefined) return this.#value;
    const item = this.#items?.get(key);
    return item ? item.#valueAt(rest) : undefined;
  }

  #fill(values: readonly Value[]): void {
    this.#items = undefined;
    for (const value of values) this.add(value);
  }

  #item(key: string): Variable {
    this.#items ??= new Map();
    const item = this.#items.get(key) ?? new Variable();
    this.#items.set(key, item);
    checkList(this.#items.size);
    if (NUMERAL.test(key)) this.#highest = Math.max(this.#highest, Number(key));
    return item;
  }
}
