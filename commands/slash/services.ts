import type { LinkCodes } from '../../src/accounts/link-codes.ts';
import type { Links } from '../../src/accounts/links.ts';
import type { Players } from '../../src/accounts/players.ts';
import type { Config } from '../../src/config/config.ts';
import type { Audit } from '../../src/discord/audit.ts';
import type { Discord } from '../../src/discord/discord.ts';
import type { GameServer } from '../../src/minecraft/server.ts';
import type { Skins } from '../../src/minecraft/skins/index.ts';
import type { Pages } from '../../src/pages/pages.ts';
import type { Printer } from '../../src/pages/printer.ts';
import type { Usher } from '../../src/pages/usher.ts';
import type { Gate } from '../../src/relay/gate.ts';
import type { Online } from '../../src/relay/online.ts';
import type { Relay } from '../../src/relay/relay.ts';
import type { Renderer } from '../../src/render/renderer.ts';
import type { Runner } from '../../src/routines/runner.ts';
import type { Store } from '../../src/store/store.ts';
import type { Studio } from '../../src/studio/studio.ts';
import type { ScriptUses } from '../../src/studio/uses.ts';
import type { Drops } from '../../src/titles/drops.ts';
import type { Requests } from '../../src/titles/requests.ts';
import type { Titles } from '../../src/titles/titles.ts';
import type { Translations } from '../../src/translations/translations.ts';

/** What lasts for as long as Herald runs. */
export interface Lasting {
  readonly dataDir: string;
  readonly store: Store;
  readonly players: Players;
  readonly links: Links;
  readonly codes: LinkCodes;
  readonly titles: Titles;
  readonly drops: Drops;
  readonly requests: Requests;
  readonly gate: Gate;
  readonly audit: Audit;
  readonly renderer: Renderer;
  readonly skins: Skins;
  readonly studio: Studio;
  readonly scriptUses: ScriptUses;
  readonly translations: Translations;
  readonly pages: Pages;
  readonly printer: Printer;
  readonly usher: Usher;
  readonly runner: Runner;
}

/** What a command can reach. A reload replaces some of it, so those parts are functions. */
export interface Services extends Lasting {
  readonly discord: Pick<Discord, 'office' | 'pingMs'>;
  readonly config: () => Config;
  /** Their players include the hidden ones. */
  readonly servers: () => GameServer[];
  /** Who is playing on each server, less the hide list. */
  readonly online: () => Online[];
  /** False from a failure until the next write that works. */
  readonly isStoreWorking: () => boolean;
  readonly backlog: Relay['backlog'];
  /** The last few, oldest first. */
  readonly warnings: () => readonly { readonly at: number; readonly message: string }[];
  readonly reload: () => Promise<void>;
  /** Takes in the pages and translations that have changed. */
  readonly readContent: () => Promise<void>;
  /** What is wrong in those, and what herald.yml names that is not there. */
  readonly problems: () => readonly string[];
}
