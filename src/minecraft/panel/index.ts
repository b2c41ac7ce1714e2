import type { ServerOn } from '../../config/config.ts';
import type { Log } from '../../system/log.ts';
import { Bookmark } from '../log/bookmark.ts';
import type { Keeping, Reach } from '../reach.ts';
import { RemoteConsole } from '../remote-console.ts';
import { Tickets } from '../tickets.ts';
import { PanelApi } from './api.ts';
import { Attendant } from './attendant.ts';
import { PanelConsole } from './console.ts';
import { PanelFeed } from './feed.ts';
import { Numbering } from './numbering.ts';

export const WITHOUT_RCON =
  'Without rcon the panel gives no replies, so team prefixes, /trigger title, items in chat and the output of /staff run are off.';

/** A server on Pterodactyl or Pelican: lines from its console, and commands over RCON or else through the panel. */
export async function reachPanel(server: ServerOn<'panel'>, { store, dataDir }: Keeping, log: Log): Promise<Reach> {
  const { name, key, panel, rcon } = server;
  const api = new PanelApi(panel);
  const attendant = new Attendant(api, log);
  const tickets = new Tickets(dataDir, key);
  const feed = new PanelFeed(attendant, await Numbering.open(store, key), await Bookmark.open(store, key), log);
  if (!rcon) log.info(WITHOUT_RCON);
  return {
    feed,
    console: rcon
      ? new RemoteConsole(name, async () => rcon, tickets, log)
      : new PanelConsole(name, api, attendant, feed, tickets),
  };
}
