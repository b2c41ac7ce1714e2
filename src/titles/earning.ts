// The titles that come, and go, without staff.

import { type Account, accountOfMember, accountOfPlayer } from '../accounts/account.ts';
import { withoutCodes } from '../minecraft/log/header.ts';
import type { Deed } from '../minecraft/watcher.ts';
import { type Log, Trouble } from '../system/log.ts';
import { keepDoing } from '../system/waiting.ts';
import type { Grant } from './holding.ts';
import type { Title } from './title.ts';
import type { Titles } from './titles.ts';

/** Timers cannot wait for a month, and the clock may be set meanwhile. */
const LONGEST_SLEEP_MS = 60 * 60_000;

type Earn = NonNullable<Title['earn']>;

/** Grants each title whose way of earning `isMet`. */
export async function earn(
  titles: Titles,
  account: Account,
  reason: string,
  isMet: (earn: Earn) => boolean | undefined,
): Promise<void> {
  for (const title of titles.catalogue.all) {
    if (title.earn && isMet(title.earn)) await titles.grant(account, title, { cause: 'earned', reason });
  }
}

export async function earnByDeed(titles: Titles, { type, player, text = '', isNewcomer }: Deed): Promise<void> {
  const account = accountOfPlayer(player);
  if (isNewcomer) await earn(titles, account, 'joined for the first time', ({ firstJoin }) => firstJoin);
  if (type !== 'advancement') return;
  const name = withoutCodes(text);
  await earn(
    titles,
    account,
    `made the advancement ${name}`,
    ({ advancement }) => advancement?.toLowerCase() === name.toLowerCase(),
  );
}

/** Gives a member the titles of the roles that they have, and takes those that they held only by a role that they have not. */
export async function followRoles(titles: Titles, id: string, roles: readonly string[]): Promise<void> {
  const account = accountOfMember({ id });
  const { grants } = await titles.ledger.holdingOf(account);
  const isDue = ({ earn }: Title): boolean => earn?.role !== undefined && roles.includes(earn.role);
  const isByRole = ({ cause }: Grant): boolean => cause === 'role';

  for (const title of titles.catalogue.all.filter(isDue)) {
    if (!grants.some(({ serial }) => serial === title.serial))
      await titles.grant(account, title, { cause: 'role', reason: 'has its role' });
  }
  for (const title of grants.filter(isByRole).flatMap(({ serial }) => titles.catalogue.numbered(serial) ?? [])) {
    if (!isDue(title))
      await titles.remove(account, title, { cause: 'role', reason: 'no longer has its role' }, isByRole);
  }
}

/** Takes off titles as they run out, and at once those that ran out while Herald was off. */
export function keepExpiring(titles: Titles, log: Log, signal: AbortSignal): Promise<void> {
  const { agenda } = titles.ledger;
  const step = async (): Promise<void> => {
    const next = await agenda.settle((account) => titles.expire(account));
    await agenda.bell.sleep(Math.min(Math.max(0, next - Date.now()), LONGEST_SLEEP_MS), signal);
  };
  return keepDoing(step, new Trouble(log), 'Cannot record that titles have run out', signal);
}

/** How to get a title, in words for somebody who does not have it. */
export function waysToEarn({ earn = {} }: Title, roleName: (id: string) => string | undefined): string[] {
  return [
    earn.role && `have the role ${roleName(earn.role) ?? 'that goes with it'}`,
    earn.advancement && `make the advancement ${earn.advancement}`,
    earn.item && 'hold the right item and type [item] in chat',
    earn.firstJoin && 'join for the first time',
    earn.link && 'link your account with /link',
  ].flatMap((way) => way || []);
}
