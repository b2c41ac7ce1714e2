import { type Entry, isList, readSnbt } from '../../../text/snbt/read.ts';
import type { Syntax } from '../syntax.ts';
import { partsOf } from './data.ts';
import { aroundStacks, unfolded } from './stack.ts';

const INTRODUCTION = / has the following (?:entity data|block data|contents): /;
/** Where the data of a whole player, dropped item or chest has its items. */
const HOLDERS = ['SelectedItem', 'Item', 'Items', 'Inventory'];

/** Not to be taken for the start of a name, which a team's prefix can make look like data. */
const BARE_DATA = /^\s*(?:\[\s*)?\{\s*"?(?:id|count|Count|Slot|components|tag)"?\s*:/;

export const isDataReply = (source: string): boolean => INTRODUCTION.test(source) && !BARE_DATA.test(source);

/** The data in a reply to `data get`, or the data alone. */
export function readData(reply: string): Entry {
  const introduction = isDataReply(reply) ? INTRODUCTION.exec(reply) : null;
  const at = introduction ? introduction.index + introduction[0].length : 0;
  const source = reply.slice(0, at) + unfolded(reply.slice(at));
  return { key: '', at, value: readSnbt(source, { from: at }), snbt: source.slice(at) };
}

function stacksIn(data: Entry): Entry[] {
  if (isList(data.value)) return partsOf(data, 'list');
  const parts = partsOf(data);
  const [holder] = HOLDERS.flatMap((name) => parts.filter(({ key }) => key === name));
  return holder ? stacksIn(holder) : [data];
}

export const dataGet: Syntax = {
  label: 'the output of /data get',
  claims: (source) => isDataReply(source) || /^\s*(?:\[\s*)?\{/.test(source),
  read: (source) => ({
    items: stacksIn(readData(source)).map(aroundStacks().stack),
    notes:
      unfolded(source) === source ? [] : ['The server cut a long list short with <...>, so the end of it is missing.'],
  }),
};
