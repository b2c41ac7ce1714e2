import { type Account, accountOfMember, accountOfPlayer, type Player } from '../../../src/accounts/account.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Context, Member } from '../declaration.ts';
import { member, text } from '../options.ts';

/** Somebody who can hold titles. */
export interface Holder {
  readonly account: Account;
  readonly name: string;
  readonly player?: Player;
}

export const holderOptions = {
  player: text({
    description: 'A Minecraft player, by name',
    async suggest(typed, { online }) {
      const names = new Set(online().flatMap((server) => server.players.map(({ name }) => name)));
      return [...names]
        .filter((name) => name.toLowerCase().includes(typed.toLowerCase()))
        .map((name) => ({ name, value: name }));
    },
  }),
  user: member({ description: 'A member of this Discord server' }),
};

/** The one named by `player:` or `user:`, else `otherwise`. */
export async function holderOf(
  given: { player?: string; user?: Member },
  { players }: Context,
  otherwise?: Member,
): Promise<Holder> {
  if (given.player !== undefined && given.user) throw new Refusal('Give either a player or a user, not both.');
  if (given.player !== undefined) {
    const player = await players.typed(given.player);
    return { account: accountOfPlayer(player), name: player.name, player };
  }
  const user = given.user ?? otherwise;
  if (!user) throw new Refusal('Say who: give a player (a Minecraft name) or a user (a Discord member).');
  return { account: accountOfMember(user), name: user.name };
}
