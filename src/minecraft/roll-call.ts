import { UUID } from '../text/player-names.ts';
import { withoutCodes } from './log/header.ts';
import type { GameConsole } from './reach.ts';

const LISTED = new RegExp(`(?<![^\\s,:])([^\\s,:]+) \\((${UUID})\\)`, 'g');

/** Essentials replaces `list`. The namespace gets round it, and exists only where Essentials can. */
export const ROLL_CALLS = ['list uuids', 'minecraft:list uuids'] as const;

export interface Listed {
  readonly name: string;
  readonly uuid: string;
}

/** Who is online, if this is the game's whole answer to `list uuids`. */
export function listedIn(reply: string): Listed[] | undefined {
  const count = /^There are (\d+) of a max/.exec(reply)?.[1];
  if (count === undefined) return undefined;
  const players = Array.from(reply.matchAll(LISTED), ([, name = '', uuid = '']) => ({ name, uuid }));
  return Number(count) === players.length ? players : undefined;
}

/** Who is online, if the server will say. */
export async function callRoll(console: GameConsole): Promise<Listed[] | undefined> {
  for (const command of ROLL_CALLS) {
    const players = listedIn(withoutCodes(await console.run(command).catch(() => '')));
    if (players) return players;
  }
  return undefined;
}
