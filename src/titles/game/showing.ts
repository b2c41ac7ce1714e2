import { accountOfPlayer } from '../../accounts/account.ts';
import { nameInWords } from '../../items/describe.ts';
import { readRules } from '../../items/match/index.ts';
import { heldBy } from '../../minecraft/carried.ts';
import { isFresh } from '../../minecraft/log/event.ts';
import type { GameServer } from '../../minecraft/server.ts';
import type { Deed } from '../../minecraft/watcher.ts';
import { earn } from '../earning.ts';
import type { Titles } from '../titles.ts';

/** Grants the titles whose rules are met by the item that a player shows with `[item]`. */
export async function earnByShowing(titles: Titles, { player, at }: Deed, server: GameServer): Promise<void> {
  if (!server.console.isConnected || !server.console.hasReplies) return;
  const account = accountOfPlayer(player);
  const { held } = await titles.of(account);
  const isOpen = titles.catalogue.all.some(
    ({ earn, serial }) => earn?.item && !held.some(({ title }) => title.serial === serial),
  );
  const shown = isOpen && isFresh({ at }) && (await heldBy(player.name, server));
  if (shown)
    await earn(
      titles,
      account,
      `showed ${nameInWords(shown)}`,
      ({ item }) => item !== undefined && readRules(item)(shown).passed,
    );
}
