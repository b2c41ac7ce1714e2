import { z } from 'zod';
import type { GameServer } from '../minecraft/server.ts';
import { anyHasScore, resetScore, scoreOf } from '../minecraft/trigger.ts';
import { Trouble } from '../system/log.ts';
import { keepDoing, sleep } from '../system/waiting.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import type { Means } from './errand.ts';

const POLL_MS = 1000;
/** No player can have this name. */
const NOBODY = '#herald';

/** A score that is being reset. The reply to that can be lost to a drop or a stop, and the score must not be. */
const TAKING = { name: 'score-taking', format: 1, schema: z.object({ name: z.string(), score: z.number() }) };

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
  const [takings, id] = [store.table(TAKING), `${server.config.key}:${objective}`];
  /** After a reload two can be at it, and only the one that removes the note acts. */
  async function settle(isReset: boolean): Promise<void> {
    let taken: z.infer<typeof TAKING.schema> | undefined;
    await takings.update(id, (noted) => {
      taken = noted;
      return undefined;
    });
    if (taken && isReset && taken.score > 0) await act(taken.name, taken.score);
  }

  let [isPrepared, mayHaveNote] = [false, true];
  const step = async (): Promise<void> => {
    await sleep(POLL_MS, signal);
    isPrepared &&= server.console.isConnected;
    if (signal.aborted || !server.console.isConnected) return;
    if (!isPrepared) await prepare(server, objective);
    isPrepared = true;
    const unsure = mayHaveNote && (await takings.get(id));
    if (unsure) await store.wholly(async () => settle((await scoreOf(server, unsure.name, objective)) < unsure.score));
    mayHaveNote = false;
    const names = server.players.map(({ name }) => name).filter(isPlayerName);
    if (names.length === 0 || !(await anyHasScore(server, objective))) return;
    // While the store is down, scores stay where a stop of Herald cannot lose them.
    await store.wholly(async () => {
      for (const name of names) {
        const score = await scoreOf(server, name, objective);
        if (score === 0) continue;
        mayHaveNote = true;
        await takings.set(id, { name, score });
        await resetScore(server, name, objective);
        await settle(true);
      }
    });
  };
  return keepDoing(step, new Trouble(log), `Cannot read the objective ${objective}`, signal);
}
