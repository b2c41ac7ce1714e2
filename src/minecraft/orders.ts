import { sleep } from '../system/waiting.ts';
import { Refusal } from '../text/refusal.ts';
import { shorten } from '../text/shorten.ts';
import { withoutCodes } from './log/header.ts';
import type { GameServer } from './server.ts';
import { isRejection } from './tellraw.ts';

const CONNECT_PATIENCE_MS = 3000;

// RCON has no status, so these are the words in which the game and Bukkit say that a command did not run.
const FAILURE =
  /^(?:Unknown (?:or incomplete command|command|item|team|scoreboard objective|function)|No (?:player|entity) was found|That player (?:does not exist|cannot be found)|An (?:unexpected|internal) error occurred|Error: )/;

/** Runs a console command, and refuses if the server says that it failed. */
export async function obey(server: GameServer, command: string): Promise<void> {
  const reply = withoutCodes((await server.console.send(command)) ?? '').trim();
  if (isRejection(reply) || FAILURE.test(reply))
    throw new Refusal(`The server answered "${shorten(command, 100)}" with: ${shorten(reply, 200)}`);
}

/** Just after a start or a reload, the log is read before RCON has connected. */
export async function whenConnected(server: () => GameServer, signal: AbortSignal): Promise<GameServer> {
  const deadline = Date.now() + CONNECT_PATIENCE_MS;
  while (!server().console.isConnected && Date.now() < deadline && !signal.aborted) await sleep(50, signal);
  return server();
}
