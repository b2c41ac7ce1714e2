// The history of titles, in sentences.

import { counted } from '../../../src/text/counted.ts';
import { shorten } from '../../../src/text/shorten.ts';
import type { Change, Filter } from '../../../src/titles/history.ts';
import type { Context, Reply } from '../declaration.ts';
import { integer } from '../options.ts';
import { nameOf } from '../person.ts';
import { asTyped, listReply, timeOf } from '../replies.ts';
import type { Lasting } from '../services.ts';

const PAGE = 10;

export const pageOption = integer({ description: 'An older page', min: 1, max: 50 });

/** What an import or a reload changes, or would. */
export function tally({ titles, grants }: Pick<Change, 'titles' | 'grants'>): string {
  const added = titles.filter(({ before }) => !before).length;
  const removed = titles.filter(({ after }) => !after).length;
  const parts = [
    `${counted(added, 'title')} added`,
    `${titles.length - added - removed} changed`,
    ...(removed > 0 ? [`${removed} removed`] : []),
    ...(grants.length > 0
      ? [
          `${counted(grants.length, 'grant')} for ${counted(new Set(grants.map(({ account }) => account)).size, 'player')}`,
        ]
      : []),
  ];
  return parts.join(', ');
}

export async function sentenceOf(change: Change, services: Pick<Lasting, 'players'>): Promise<string> {
  const { action, cause, reason, grants } = change;
  const [who, whom] = await Promise.all(
    [change.by, change.account].map((account) => account && nameOf(account, services)),
  );
  const title = `\`${change.title}\``;
  const { tier, until } = grants[0]?.after ?? {};
  const terms = `${tier ? ` at tier ${tier}` : ''}${until ? ` until ${timeOf(until, 'f')}` : ''}`;
  const what = {
    grant:
      cause === 'drop'
        ? `${whom} claimed ${title} from a drop by ${who}`
        : `${who ?? 'Herald'} granted ${title} to ${whom}${terms}`,
    remove: cause === 'expiry' ? `${title} ran out for ${whom}` : `${who ?? 'Herald'} removed ${title} from ${whom}`,
    wear: `${whom} put on ${title}`,
    clear: `${whom} took off ${title}`,
    create: `${who} created ${title}`,
    edit: `${who} edited ${title}`,
    delete: `${who} deleted ${title}`,
    import: `${who} ${cause === 'undo' ? 'took back an import' : 'imported'}: ${tally(change)}`,
  }[action];
  return `\`#${change.number}\` ${what}${reason ? ` (${asTyped(shorten(reason, 200))})` : ''}.`;
}

export async function historyReply(filter: Filter, page = 1, context: Context): Promise<Reply> {
  const changes: Change[] = [];
  for await (const change of context.titles.history.matching(filter)) {
    if (changes.push(change) > page * PAGE) break;
  }
  const shown = changes.slice((page - 1) * PAGE, page * PAGE);
  if (shown.length === 0) return { content: page === 1 ? 'Nothing has happened yet.' : `There is no page ${page}.` };
  const lines = await Promise.all(
    shown.map(
      async (change) =>
        `${timeOf(change.at)} ${await sentenceOf(change, context)}${change.isUndone ? ' *Undone.*' : ''}`,
    ),
  );
  return listReply(
    `Newest first${changes.length > page * PAGE ? `; older ones are on page ${page + 1}` : ''}:`,
    lines,
    'history.txt',
  );
}
