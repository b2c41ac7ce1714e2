import { didYouMean } from '../text/hint.ts';
import { shortKey } from '../text/ids.ts';
import { Refusal } from '../text/refusal.ts';
import { isKnownMaterial, itemOf, MATERIALS } from './facts/materials.ts';
import { inputOf, readAs } from './input.ts';
import type { Item } from './item.ts';
import { Mistake } from './mistake.ts';
import { battleArenaLine, battleArenaNode } from './syntaxes/battlearena.ts';
import { brew } from './syntaxes/brew.ts';
import { dvz } from './syntaxes/dvz.ts';
import { eachLine } from './syntaxes/lines.ts';
import { pgm } from './syntaxes/pgm.ts';
import type { Found, Syntax } from './syntaxes/syntax.ts';
import { tubing } from './syntaxes/tubing.ts';
import { dataGet } from './syntaxes/vanilla/data-get.ts';
import { give } from './syntaxes/vanilla/give.ts';
import { wares } from './syntaxes/wares.ts';

/** The first that claims an input reads it. */
const SYNTAXES = [tubing, pgm, wares, brew, battleArenaLine, give, dataGet, battleArenaNode, dvz];

const material: Syntax = {
  label: "a material's name",
  claims: () => true,
  read: (source) => ({ items: eachLine(source, itemOf) }),
};

export interface Reading extends Found {
  readonly items: readonly [Item, ...Item[]];
  /** The syntax that was assumed: "PGM's XML". */
  readonly syntax: string;
  readonly notes: readonly string[];
}

export const notShownNote = (names: readonly string[]): string[] =>
  names.length === 0 ? [] : [`Not shown: ${[...new Set(names)].join(', ')}.`];

function unknownMaterials(items: readonly Item[]): string[] {
  const ids = new Set(items.map(({ id }) => id).filter((id) => id.startsWith('minecraft:') && !isKnownMaterial(id)));
  return [...ids].slice(0, 5).map((id) => `Herald does not know the item ${id}.${didYouMean(shortKey(id), MATERIALS)}`);
}

/** Reads the items in any syntax that Herald knows, which it tells from the input. */
export function readItems(pasted: string): Reading {
  const input = inputOf(pasted);
  if (input.source.trim() === '' && !input.isTooLong)
    throw new Refusal('There is nothing to preview. Give an item, such as /give @p minecraft:bow.');
  const { label, read } = SYNTAXES.find((syntax) => syntax.claims(input.source)) ?? material;
  return readAs(label, input, (source) => {
    const found = read(source);
    const [first, ...more] = found.items;
    if (!first) throw new Mistake('there is no item here.');
    const notes = [
      ...(found.notes ?? []),
      ...unknownMaterials(found.items),
      ...notShownNote(found.items.flatMap(({ notShown }) => notShown)),
    ];
    return { ...found, items: [first, ...more], syntax: label, notes };
  });
}
