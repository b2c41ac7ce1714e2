import type { GameServer } from '../minecraft/server.ts';
import { anyHasScore, takeScore } from '../minecraft/trigger.ts';
import { Trouble } from '../system/log.ts';
import { keepDoing, sleep } from '../system/waiting.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import type { Means } from './errand.ts';

const POLL_MS = 1000;
/** No player can have this name. */
const NOBODY = '#herald';

async function prepare({ console }: GameServer, objective: string): Promise<void> {
  await console.run(`scoreboard objectives add ${objective} dummy`);
  const reply = await console.run(`scoreboard players enable ${NOBODY} ${objective}`);
  if (/^(?:Enabled trigger|Nothing changed)/.test(reply))
    throw new Refusal('it is a trigger, which players can set for themselves. Name another in the rule.');
}

/**
 * Hands over each score above 0 that an online player is given, and resets it first. Only the console, operators,
 * command blocks and plugins can set one, so unlike a line in the log it cannot be forged.
 */
export function followScores(
  server: GameServer,
  objective: string,
  act: (name: string, score: number) => Promise<void>,
  { store, log }: Pick<Means, 'store' | 'log'>,
  signal: AbortSignal,
): Promise<void> {
  let isPrepared = false;
  const step = async (): Promise<void> => {
    await sleep(POLL_MS, signal);
    isPrepared &&= server.console.isConnected;
    if (signal.aborted || !server.console.isConnected) return;
    if (!isPrepared) await prepare(server, objective);
    isPrepared = true;
    const names = server.players.map(({ name }) => name).filter(isPlayerName);
    if (names.length === 0 || !(await anyHasScore(server, objective))) return;
    // While the store is down, scores stay where a stop of Herald cannot lose them.
    await store.wholly(async () => {
      for (const name of names) {
        const score = await takeScore(server, name, objective);
        if (score > 0) await act(name, score);
      }
    });
  };
  return keepDoing(step, new Trouble(log), `Cannot read the objective ${objective}`, signal);
}
