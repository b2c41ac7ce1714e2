import { accountOfMember } from '../../../src/accounts/account.ts';
import { notShownNote, type Reading } from '../../../src/items/read.ts';
import { heldBy, notOnline } from '../../../src/minecraft/carried.ts';
import { isHidden } from '../../../src/relay/hide.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Context } from '../declaration.ts';
import { NO_SERVER } from '../replies.ts';

/** What a player holds. That a hidden player is online at all `isSecret`. */
export async function readHeld(typed: string, context: Context): Promise<{ reading: Reading; isSecret: boolean }> {
  const { caller, players, links, servers, config } = context;
  const name = typed.trim();
  if (!caller.isStaff) {
    const own = await players.among(await links.personOf(accountOfMember(caller)));
    if (!own) throw new Refusal('Link your Minecraft account with /link, and you can show what you hold.');
    if (own.name.toLowerCase() !== name.toLowerCase())
      throw new Refusal(`Only staff can see what others hold. You are linked to ${own.name}.`);
  }
  if (servers().length === 0) throw new Refusal(NO_SERVER);

  const server = servers().find((each) => each.playerNamed(name));
  const player = server?.playerNamed(name);
  if (!server || !player) throw notOnline(name);
  const item = await heldBy(player.name, server);
  if (!item) throw new Refusal(`${player.name} is holding nothing.`);
  const reading: Reading = { items: [item], syntax: `what ${player.name} holds`, notes: notShownNote(item.notShown) };
  return { reading, isSecret: isHidden(player, config()) };
}
