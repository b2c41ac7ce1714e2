import { accountOfMember } from '../../../src/accounts/account.ts';
import type { Context } from '../declaration.ts';

/** Whom a preview is of when it names nobody: the player that the caller is linked to, or else their name here. */
export async function ownPlayer({ caller, players, links }: Context): Promise<string> {
  return (await players.lastSeen(await links.personOf(accountOfMember(caller))))?.name ?? caller.name;
}
