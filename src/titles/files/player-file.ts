// QuestLine's playerdata/<username>.json. Its manual says what is in one and not how, so the usual spellings are all read.

import { Refusal } from '../../text/refusal.ts';
import { idOf } from '../title.ts';
import { isRecord } from './catalogue-file.ts';

const UNLOCKED = /^(?:unlocked|owned)?_?(?:titles?)?(?:_?ids)?$/i;
const ACTIVE = /^(?:active|current|selected|equipped)_?(?:title)?(?:_?id)?$/i;
const TIMES = /time|_?at$|date/i;

export interface PlayerFile {
  readonly name: string;
  readonly unlocked: readonly { readonly id: string; readonly at?: number }[];
  readonly active: string | undefined;
}

const fieldOf = (object: Record<string, unknown>, key: RegExp): unknown =>
  Object.entries(object).find(([name]) => key.test(name))?.[1];

/** Milliseconds or seconds since 1970, or a date in words. */
function timeOf(value: unknown): number | undefined {
  if (isRecord(value)) return timeOf(fieldOf(value, TIMES));
  const time = typeof value === 'number' ? (value < 1e11 ? value * 1000 : value) : Date.parse(String(value));
  return time > 0 && time <= Date.now() ? time : undefined;
}

/** Nothing if this is not a player's file. */
export function playerFileOf(fileName: string, contents: Record<string, unknown>): PlayerFile | undefined {
  const [titles, active, times] = [fieldOf(contents, UNLOCKED), fieldOf(contents, ACTIVE), fieldOf(contents, TIMES)];
  // A catalogue could have a title called "active", but would hold nothing except objects.
  const couldBeCatalogue =
    Object.values(contents).every(isRecord) && (!isRecord(titles) || 'value' in titles || 'category' in titles);
  if (couldBeCatalogue || !(Array.isArray(titles) || isRecord(titles))) return undefined;

  const entries: [unknown, unknown][] = Array.isArray(titles)
    ? titles.map((each) =>
        isRecord(each)
          ? [fieldOf(each, /^(?:title)?_?(?:id)?$/i), each]
          : [each, isRecord(times) ? times[each] : undefined],
      )
    : Object.entries(titles).filter(([, value]) => value !== false);
  const unlocked = entries.map(([id, time]) => {
    if (typeof id !== 'string') throw new Refusal('Each unlocked title must be a title\'s id, or have one under "id".');
    return { id: idOf(id), at: timeOf(time) };
  });
  const named = fieldOf(contents, /^(?:user|player)_?name$/i);
  return {
    name: typeof named === 'string' ? named : fileName.replace(/^.*[\\/]|\.json$/gi, ''),
    unlocked,
    active: typeof active === 'string' && active !== '' ? idOf(active) : undefined,
  };
}
