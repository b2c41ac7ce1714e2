import type { Links } from '../accounts/links.ts';
import type { Players } from '../accounts/players.ts';
import type { Config, Route } from '../config/config.ts';
import type { GameServer } from '../minecraft/server.ts';
import type { Watcher } from '../minecraft/watcher.ts';
import type { Log } from '../system/log.ts';
import type { Titles } from '../titles/titles.ts';
import type { Translations } from '../translations/translations.ts';
import type { Gate } from './gate.ts';
import type { Illustrator } from './illustrator.ts';
import type { Outbox } from './outbox.ts';
import type { News } from './to-discord/news.ts';
import type { ChatLine } from './to-game/line.ts';

/** A server with what waits to go to it. */
export interface Shore {
  readonly server: GameServer;
  readonly outbox: Outbox<ChatLine>;
  readonly watchers: readonly Watcher[];
}

/** What the two directions of the relay share. */
export interface Bridge {
  readonly config: Config;
  readonly players: Players;
  readonly links: Links;
  readonly titles: Titles;
  readonly translations: Translations;
  readonly gate: Gate;
  readonly illustrators: readonly Illustrator[];
  readonly log: Log;
  /** By the server's name. */
  readonly shores: ReadonlyMap<string, Shore>;
  /** What waits to go to each channel, by its id. */
  readonly outboxes: ReadonlyMap<string, Outbox<News>>;
}

export function routesOf({ routes }: Config, direction: 'to-discord' | 'to-game'): Route[] {
  return routes.filter((route) => route.direction === direction || route.direction === 'both');
}
