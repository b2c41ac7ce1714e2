// The `player:` and `user:` options, by which a command is told whom it is about.

import { type Account, accountOfMember, accountOfPlayer, idIn, type Player } from '../../src/accounts/account.ts';
import { isHidden } from '../../src/relay/hide.ts';
import { didYouMean } from '../../src/text/hint.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { followRoles } from '../../src/titles/earning.ts';
import type { Context, Member } from './declaration.ts';
import { member, namesLike, type Option, text } from './options.ts';
import { asTyped } from './replies.ts';
import type { Lasting } from './services.ts';

export interface Person {
  readonly account: Account;
  readonly name: string;
  /** The player who was named, or the one linked to the member who was. */
  readonly player?: Player;
}

/** Those who are online, and then others that Herald has seen, among whom are any that begin like this. */
async function namesNear(typed: string, { online, players, config, caller }: Context): Promise<string[]> {
  const seen = await Promise.all((await players.index.around(typed)).map((name) => players.named(name)));
  const shown = seen.filter((player) => caller.isStaff || !isHidden(player, config()));
  return [...new Set([...online().flatMap((server) => server.players), ...shown].map(({ name }) => name))];
}

export async function suggestPlayers(typed: string, context: Context): Promise<{ name: string; value: string }[]> {
  return namesLike(typed, await namesNear(typed.trim(), context));
}

/** What to add to an answer about a name that Herald has never seen. */
export async function unseenNote({ player }: Pick<Person, 'player'>, context: Context): Promise<string> {
  if (!player || player.uuid) return '';
  const others = (await namesNear(player.name, context)).filter(
    (name) => name.toLowerCase() !== player.name.toLowerCase(),
  );
  return ` Herald has not seen that player yet.${didYouMean(player.name, others, 3)}`;
}

export function playerOption<R extends boolean = false>(
  description: string,
  required?: R,
): Option<R extends true ? string : string | undefined> {
  return text({ description, required, suggest: suggestPlayers });
}

export const personOptions = {
  player: playerOption('A Minecraft player, by name'),
  user: member({ description: 'A member of this Discord server' }),
};

/** The one named by `player:` or `user:`, else `otherwise`. */
export async function personOf(
  given: { player?: string; user?: Member },
  context: Context,
  otherwise?: Member,
): Promise<Person> {
  const { players, links, titles } = context;
  if (given.player !== undefined && given.user) throw new Refusal('Give either a player or a user, not both.');
  if (given.player !== undefined) {
    const player = await players.typed(given.player);
    return { account: accountOfPlayer(player), name: player.name, player };
  }
  const user = given.user ?? otherwise;
  if (!user) throw new Refusal('Say who: give a player (a Minecraft name) or a user (a Discord member).');
  if (given.user?.roles) await followRoles(titles, user.id, given.user.roles);
  const account = accountOfMember(user);
  return { account, name: user.name, player: await players.among(await links.personOf(account)) };
}

/** An account in a sentence. A member is a mention, which shows their name and notifies nobody. */
export async function nameOf(account: Account, { players }: Pick<Lasting, 'players'>): Promise<string> {
  const id = idIn([account], 'discord');
  return id ? `<@${id}>` : asTyped((await players.lastSeen([account]))?.name ?? 'a forgotten player');
}
