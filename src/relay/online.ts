import type { Player } from '../accounts/account.ts';
import type { Config } from '../config/config.ts';
import type { GameServer } from '../minecraft/server.ts';
import { isHidden } from './hide.ts';

/** A server as Discord may see it. */
export interface Online {
  readonly server: string;
  readonly isRunning: boolean;
  readonly players: readonly Player[];
}

export function onlineOn(server: GameServer, config: Config): Online {
  const players = server.players.filter((player) => !isHidden(player, config));
  return {
    server: server.config.name,
    isRunning: server.isRunning,
    players: players.sort((a, b) => a.name.localeCompare(b.name)),
  };
}
