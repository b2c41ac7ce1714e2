import type { Account } from '../accounts/account.ts';
import { Refusal } from '../text/refusal.ts';
import { same } from '../text/runs.ts';
import type { Change } from './history.ts';
import type { Titles } from './titles.ts';

const OPPOSITES = {
  grant: 'remove',
  remove: 'grant',
  create: 'delete',
  delete: 'create',
  edit: 'edit',
  import: 'import',
} as const;

const canBeUndone = (change: Change): change is Change & { action: keyof typeof OPPOSITES } =>
  change.action in OPPOSITES && change.cause !== 'expiry';

/** Stored values lose their `undefined`s. */
const sameStored = (a: unknown, b: unknown): boolean =>
  same(JSON.parse(JSON.stringify(a ?? null)), JSON.parse(JSON.stringify(b ?? null)));

async function lastBy({ history }: Titles, by: Account): Promise<Change> {
  for await (const change of history.matching({ by })) {
    if (canBeUndone(change) && !change.isUndone && ['staff', 'import', 'request'].includes(change.cause)) return change;
  }
  throw new Refusal(
    'You have made no change that can be undone. Give a number from /titleadmin history to undo another.',
  );
}

/** Puts back what a change replaced. It does not check that nothing has happened since. */
export async function revert(
  { catalogue, ledger }: Titles,
  { titles, grants }: Pick<Change, 'titles' | 'grants'>,
): Promise<void> {
  if (titles.length > 0) await catalogue.apply(titles.map(({ before, after }) => ({ before: after, after: before })));
  for (const { account, before, after, wasWorn } of grants.toReversed()) {
    const wearAgain = before !== undefined && wasWorn === true && (await ledger.of(account)).worn === undefined;
    await ledger.put(account, (before ?? after)?.serial ?? 0, before, wearAgain);
  }
}

/** Undoes the change of this number, or else the last one that `by` made. Gives the change that was undone. */
export function undo(titles: Titles, by: Account, number?: number): Promise<Change> {
  const { catalogue, ledger, history } = titles;
  return titles.inTurn(async () => {
    const change = number === undefined ? await lastBy(titles, by) : await history.get(number);
    if (!change) throw new Refusal(`There is no change number ${number}.`);
    if (!canBeUndone(change))
      throw new Refusal(`Change ${number} is an expiry or somebody's own choice, and cannot be undone.`);
    if (change.isUndone) throw new Refusal(`Change ${number} has been undone already.`);

    const overtaken = new Refusal(`Change ${change.number} cannot be undone, since what it changed has changed again.`);
    for (const { before, after } of change.titles) {
      if (!sameStored(catalogue.get((after ?? before)?.id ?? ''), after)) throw overtaken;
    }
    for (const { account, before, after } of change.grants) {
      const now = (await ledger.holdingOf(account)).grants.find(({ serial }) => serial === (after ?? before)?.serial);
      if (!sameStored(now, after)) throw overtaken;
    }

    await revert(titles, change);
    if (change.titles.length > 0) titles.emit('revised');
    await history.markUndone(change);
    const swapped = <T extends { before?: unknown; after?: unknown }>(each: T): T => ({
      ...each,
      before: each.after,
      after: each.before,
    });
    await history.record({
      action: OPPOSITES[change.action],
      cause: 'undo',
      by,
      reason: `undoes change ${change.number}`,
      title: change.title,
      account: change.account,
      titles: change.titles.map(swapped),
      grants: change.grants.map(swapped),
    });
    return change;
  });
}
