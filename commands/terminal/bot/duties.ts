import { setImmediate } from 'node:timers/promises';
import { type Account, accountOfPlayer, idIn } from '../../../src/accounts/account.ts';
import type { Discord } from '../../../src/discord/discord.ts';
import { FollowUps } from '../../../src/store/follow-ups.ts';
import { type Log, Trouble } from '../../../src/system/log.ts';
import { keepDoing, sleep } from '../../../src/system/waiting.ts';
import { earn, followRoles, keepExpiring } from '../../../src/titles/earning.ts';
import { looksOf } from '../../../src/titles/title.ts';
import type { Services } from '../../slash/services.ts';
import { sentenceOf } from '../../slash/titleadmin/changes.ts';

const ROUND_MS = 5000;
const ROLES_LAST_MS = 10 * 60_000;

/** Asks after the roles of linked players as they come online, and now and then while they stay. */
function keepCheckingRoles(
  { titles, links, servers, discord }: Services,
  log: Log,
  signal: AbortSignal,
): Promise<void> {
  let checkedAt = new Map<Account, number>();
  const step = async (): Promise<void> => {
    await sleep(ROUND_MS, signal);
    if (signal.aborted || !titles.catalogue.all.some((title) => title.earn?.role)) return;
    const online = servers().flatMap(({ players }) => players.map(accountOfPlayer));
    checkedAt = new Map(online.map((account) => [account, checkedAt.get(account) ?? 0]));
    for (const [account, time] of checkedAt) {
      if (time > Date.now() - ROLES_LAST_MS) continue;
      const id = idIn(await links.personOf(account), 'discord');
      if (id) await followRoles(titles, id, await discord.office.rolesOf(id));
      checkedAt.set(account, Date.now());
    }
  };
  return keepDoing(step, new Trouble(log), "Cannot check members' roles", signal);
}

/** Reads the titles ahead of need, a little at a time, so that the first suggestion is as quick as the rest. */
async function readTitles({ titles }: Services): Promise<void> {
  for (const title of titles.catalogue.all) await setImmediate(looksOf(title));
}

/** Starts what Herald does by itself, between titles, links and Discord, until the signal. */
export function startDuties(services: Services, discord: Discord, log: Log, signal: AbortSignal): void {
  const { store, titles, links, audit, config } = services;
  void services.scriptUses.refresh();

  async function followLink(accounts: readonly Account[], isLinked: boolean): Promise<void> {
    const [id = '', role] = [idIn(accounts, 'discord'), config()['linked-role']];
    if (isLinked) await earn(titles, `discord:${id}`, 'linked their accounts', ({ link }) => link);
    if (role) await discord.office.setRole(id, role, isLinked);
  }

  // Apart from the audit, so that it does not wait for Discord to give a role.
  const [members, auditing] = [new FollowUps({ store, log }), new FollowUps({ store, log })];
  links
    .on('linked', (accounts) =>
      members.add(`follow the link of ${accounts.join(' and ')}`, () => followLink(accounts, true)),
    )
    .on('unlinked', (accounts) =>
      members.add(`follow the unlinking of ${accounts.join(' and ')}`, () => followLink(accounts, false)),
    );
  discord.on('roles', (id, roles) =>
    members.add(`follow the roles of discord:${id}`, () => followRoles(titles, id, roles)),
  );
  titles.history.on('recorded', (change) => {
    if (change.cause !== 'self')
      auditing.add(`audit change ${change.number}`, async () => audit.record(await sentenceOf(change, services)));
  });

  void audit.run(discord.office, () => config()['audit-channel'], signal);
  void readTitles(services);
  void keepExpiring(titles, log, signal);
  void keepCheckingRoles(services, log, signal);
}
