import { shortKey } from '../../text/ids.ts';
import type { Run } from '../../text/run.ts';
import { type Entry, isCompound, readEntries, type Value } from '../../text/snbt/read.ts';
import { changed, type Item, plainItem } from '../item.ts';
import { Mistake, placed } from '../mistake.ts';
import type { Syntax } from './syntax.ts';
import { oneOf, wholeIn, wordIn } from './values.ts';
import { compoundIn, partsOf, textIn } from './vanilla/data.ts';
import { dataGet, readData } from './vanilla/data-get.ts';
import { readCommand } from './vanilla/give.ts';
import { aroundStacks } from './vanilla/stack.ts';
import { readTags } from './vanilla/tags.ts';

const ID = 'wares:delivery_agreement';
const MATCHINGS = ['ignore', 'weak', 'strong'] as const;
type Matching = (typeof MATCHINGS)[number];
const LISTS = ['requestedItems', 'paymentItems'];
const FIELDS = [
  ...LISTS,
  'title',
  'buyerName',
  'buyerAddress',
  'message',
  'ordered',
  'delivered',
  'experience',
  'deliveryTime',
  'expireTimestamp',
];
const BARE_FIELDS = /^\s*(?:\.\.\.)?(?=\w+\s*:\s*(?:[[{"']|\d))/;

/** A deal of the Wares mod: deliver these, and be paid those. */
export interface Agreement {
  readonly title: readonly Run[];
  readonly buyerName: readonly Run[];
  readonly buyerAddress: readonly Run[];
  readonly message: readonly Run[];
  readonly requested: readonly (Item & { readonly matching: Matching })[];
  readonly payment: readonly Item[];
  /** 0 is without end. */
  readonly ordered: number;
  readonly delivered: number;
  readonly experience: number;
  /** In ticks; 0 leaves it to the mod's config. */
  readonly deliveryTime: number;
  /** The world's time in ticks; -1 is never. */
  readonly expireTimestamp: number;
}

/** The agreement's own fields, wherever in an item's data they lie. */
function fieldsAmong(entries: readonly Entry[]): readonly Entry[] {
  const inner = entries.find(
    ({ key, value }) => ['tag', 'components', 'custom_data'].includes(shortKey(key)) && isCompound(value),
  );
  return inner ? fieldsAmong(partsOf(inner)) : entries;
}

function fieldsIn(source: string): readonly Entry[] {
  if (dataGet.claims(source)) return fieldsAmong(partsOf(readData(source)));
  const dots = BARE_FIELDS.exec(source)?.[0];
  if (dots === undefined) return fieldsAmong(readCommand(source, 0).data);
  // Fields with no braces around them, as the mod's manual quotes them. The brace that is added shifts them by one.
  const fields = source.slice(dots.length).replace(/\.\.\.\s*$/, '');
  return readEntries(`{${fields}}`, 0, 'compound').entries.map((entry) => ({
    ...entry,
    at: entry.at + dots.length - 1,
  }));
}

const matchingIn = (value: Value): Matching =>
  oneOf('a kind of TagMatching', wordIn(compoundIn(value).TagMatching ?? 'weak').toLowerCase(), MATCHINGS);

function readAgreement(fields: readonly Entry[]): Agreement {
  const around = aroundStacks();
  const field = <T>(name: string, read: (entry: Entry) => T, otherwise: T): T => {
    const entry = fields.find(({ key }) => key === name);
    return entry ? placed(entry.at, () => read(entry)) : otherwise;
  };
  const text = (name: string): Run[] => field(name, ({ value }) => textIn(value, around), []);
  const number = (name: string, least = 0): number =>
    field(name, ({ value }) => wholeIn(value, least, Number.MAX_SAFE_INTEGER), least);
  const stacks = (name: string): Entry[] => field(name, (entry) => partsOf(entry, 'list'), []);
  const isSomething = ({ id }: Item): boolean => id !== 'minecraft:air';
  return {
    title: text('title'),
    buyerName: text('buyerName'),
    buyerAddress: text('buyerAddress'),
    message: text('message'),
    requested: stacks('requestedItems')
      .map((entry) => ({ ...around.stack(entry), matching: placed(entry.at, () => matchingIn(entry.value)) }))
      .filter(isSomething),
    payment: stacks('paymentItems').map(around.stack).filter(isSomething),
    ordered: number('ordered'),
    delivered: number('delivered'),
    experience: number('experience'),
    deliveryTime: number('deliveryTime'),
    expireTimestamp: number('expireTimestamp', -1),
  };
}

export const wares: Syntax = {
  label: 'a Wares agreement',
  claims: (source) => /\b(?:requested|payment)Items"?\s*:\s*\[/.test(source) || source.includes(`${ID}{`),
  read(source) {
    const fields = fieldsIn(source);
    const missing = LISTS.filter((name) => !fields.some(({ key }) => key === name));
    if (missing.length === LISTS.length) throw new Mistake('an agreement needs requestedItems and paymentItems.');
    const agreement = readAgreement(fields);
    const item = changed(plainItem(ID), readTags(ID, fields, aroundStacks()));
    const inside = [...agreement.requested, ...agreement.payment].flatMap(({ notShown }) => notShown);
    const notShown = [
      ...item.notShown.filter((name) => !FIELDS.includes(name)),
      ...inside.filter((name) => name !== 'TagMatching'),
    ];
    return { items: [{ ...item, notShown }], agreement, notes: missing.map((name) => `The mod also needs ${name}.`) };
  },
};
