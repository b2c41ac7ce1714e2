import type { Account, Player } from '../accounts/account.ts';
import type { Links } from '../accounts/links.ts';
import type { Players } from '../accounts/players.ts';
import type { Routine } from '../config/routines.ts';
import type { Audit } from '../discord/audit.ts';
import type { Office } from '../discord/office.ts';
import type { Reply } from '../discord/reply.ts';
import type { GameServer } from '../minecraft/server.ts';
import type { Page } from '../pages/page.ts';
import type { Pages } from '../pages/pages.ts';
import { type Reader, readerInGame, type Sources, valuesOf } from '../pages/reader.ts';
import type { Usher } from '../pages/usher.ts';
import type { Store } from '../store/store.ts';
import type { Studio } from '../studio/studio.ts';
import type { Log } from '../system/log.ts';
import type { Values } from '../template/values.ts';
import { Refusal } from '../text/refusal.ts';
import type { Chain, Chains } from './chains.ts';

/** What is there only once Discord is connected. */
export interface Outlets {
  readonly office: Pick<Office, 'post' | 'rolesOf'>;
  /** A reload replaces them, even in the middle of a list. */
  servers(): GameServer[];
  pageReply(page: Page, reader: Reader): Promise<Reply>;
}

export interface Means extends Sources {
  readonly store: Store;
  readonly players: Players;
  readonly links: Links;
  readonly pages: Pages;
  readonly usher: Usher;
  readonly studio: Pick<Studio, 'runStored'>;
  readonly audit: Pick<Audit, 'record'>;
  readonly log: Log;
}

/** Whom the actions and the requirements are about. */
export interface Subject extends Pick<Reader, 'account' | 'name' | 'player'> {
  /** Their Discord roles, where those are known already. */
  readonly roles?: readonly string[];
}

/** The member who used a command. */
interface Caller {
  readonly account: Account;
  readonly language?: string;
  reply(reply: Reply): Promise<void>;
}

/** One run of a list of actions. */
export interface Errand {
  readonly routine: Routine;
  readonly subject: Subject;
  readonly caller?: Caller;
  /** The name of the server that it happens on, where that is fixed. */
  readonly server?: string;
  /** The event's, or the command's options. */
  readonly values: Values;
  readonly chain: Chain;
  readonly means: Means & Outlets & { readonly chains: Chains; readonly signal: AbortSignal };
}

/** Its own server, or else all of them. */
export function serversOf({ server, means }: Errand): GameServer[] {
  return means.servers().filter(({ config }) => config.name === (server ?? config.name));
}

export function serverWith({ name }: Player, servers: readonly GameServer[]): GameServer | undefined {
  return servers.find((server) => server.playerNamed(name));
}

/** Its own server, the only one, or the one that the player is on. */
export function serverOf(errand: Errand): GameServer {
  const [servers, { player }] = [serversOf(errand), errand.subject];
  const found = servers.length === 1 ? servers[0] : player && serverWith(player, servers);
  if (found) return found;
  throw new Refusal(
    servers.length === 0
      ? 'Herald is not connected to a Minecraft server.'
      : 'There are several servers, and the player is on none. Name one with server: in herald.yml.',
  );
}

export function playerOf({ subject }: Errand): Player {
  if (subject.player) return subject.player;
  throw new Refusal(`${subject.name} has no Minecraft account here. Link one with /link.`);
}

export function readerOf(errand: Errand, language = errand.caller?.language): Reader {
  return { ...errand.subject, servers: serversOf(errand), language };
}

/** Taken anew for each action, so that `{title}` follows a `giveTitle` before it. */
export async function valuesFor(errand: Errand, reader = readerOf(errand)): Promise<Values> {
  return { ...(await valuesOf(reader, errand.means)), ...errand.values };
}

/** As `valuesFor`, in the language of a server's players. */
export function valuesOn(server: GameServer, errand: Errand): Promise<Values> {
  const { servers, language } = readerInGame(errand.subject, server, errand.means.config());
  return valuesFor(errand, { ...errand.subject, servers, language });
}
