import type { Config } from '../../../src/config/config.ts';
import { LIMITS } from '../../../src/discord/post.ts';
import { inventoryInWords, tooltipInWords } from '../../../src/items/describe.ts';
import { heldBy, inventoryOf, showsInventory, showsItem } from '../../../src/minecraft/carried.ts';
import type { GameServer } from '../../../src/minecraft/server.ts';
import { headSkins } from '../../../src/minecraft/skins/heads.ts';
import type { Skins } from '../../../src/minecraft/skins/index.ts';
import { type Illustrator, LARGEST_PICTURE } from '../../../src/relay/illustrator.ts';
import { drawItems } from '../../../src/render/items/cards.ts';
import { drawInventory } from '../../../src/render/items/containers.ts';
import type { Picture, Renderer } from '../../../src/render/renderer.ts';
import { shorten } from '../../../src/text/shorten.ts';

/** Well within the second that the relay waits. */
const SKIN_PATIENCE_MS = 400;
/** More would fill the server's RCON, which carries chat too. */
const MOST_AT_ONCE = 8;
const LIMIT = { maxBytes: LARGEST_PICTURE };

type Shown = (Picture & { alt: string })[];

/** Draws what a player holds for `[item]` in chat, and all that they carry for `[inv]`. */
export function shownItems(renderer: Renderer, skins: Skins, config: () => Config): Illustrator {
  const findSkin = headSkins(skins, SKIN_PATIENCE_MS);
  let drawing = 0;

  async function held(name: string, server: GameServer): Promise<Shown> {
    const item = await heldBy(name, server);
    return item
      ? [{ ...(await renderer.picture(drawItems({ items: [item] }, findSkin), LIMIT)), alt: tooltipInWords(item) }]
      : [];
  }

  async function carried(name: string, uuid: string | undefined, server: GameServer): Promise<Shown> {
    const inventory = await inventoryOf(name, server);
    const picture = await renderer.picture(drawInventory({ name, uuid }, inventory, findSkin), LIMIT);
    return [{ ...picture, alt: `${name} carries ${inventoryInWords(inventory)}` }];
  }

  return async ({ type, player, uuid, text = '' }, server) => {
    if (type !== 'chat' || !player || !config().relay.items || !server.console.isConnected || drawing >= MOST_AT_ONCE)
      return [];
    if (!server.console.hasReplies) return [];
    const wanted = [
      showsItem(text) && held(player, server),
      showsInventory(text) && carried(player, uuid, server),
    ].filter((each) => each !== false);
    drawing += wanted.length;
    const shown = await Promise.all(wanted.map((each) => each.finally(() => drawing--)));
    return shown.flat().map((picture) => ({ ...picture, alt: shorten(picture.alt, LIMITS.alt) }));
  };
}
