import { randomInt } from 'node:crypto';
import { z } from 'zod';
import type { Store } from '../store/store.ts';
import type { Table } from '../store/table.ts';
import { counted } from '../text/counted.ts';
import { Refusal } from '../text/refusal.ts';
import { type Account, accountOfPlayer } from './account.ts';

const LASTS_MS = 10 * 60_000;
const TRIES = 5;
/** Codes in ten minutes, both from one member and to one player. */
const MOST_CODES = 3;

const pendingSchema = z.object({
  code: z.string(),
  player: z.object({ name: z.string(), uuid: z.string() }),
  until: z.number(),
  tries: z.number(),
});
type Pending = z.infer<typeof pendingSchema>;

/** The codes by which a member proves to be a player: whispered in the game, and typed in Discord. */
export class LinkCodes {
  readonly #pending: Table<Pending>;
  readonly #asked: Table<number[]>;

  constructor(store: Store) {
    this.#pending = store.table({ name: 'link-code', format: 1, schema: pendingSchema });
    this.#asked = store.table({ name: 'link-asked', format: 1, schema: z.array(z.number()) });
  }

  /** Makes a code and has `whisper` deliver it. While an earlier one for the same player is good, nothing is whispered. */
  async ask(
    member: Account,
    player: Pending['player'],
    whisper: (code: string) => Promise<void>,
    now = Date.now(),
  ): Promise<void> {
    await this.#pending.update(member, async (before) => {
      if (before?.player.uuid === player.uuid && before.until > now) {
        throw new Refusal(
          `${player.name} already has your code in their chat. Finish with /link code:, or wait until it expires.`,
        );
      }
      const code = String(randomInt(1_000_000)).padStart(6, '0');
      await this.#spend(member, now, 'You have asked for', () =>
        this.#spend(`minecraft:${player.uuid}`, now, `${player.name} has been sent`, () => whisper(code)),
      );
      return { code, player, until: now + LASTS_MS, tries: TRIES };
    });
  }

  /** The player whose code this is. It works once, and only for the member who asked. */
  async redeem(member: Account, typed: string, now = Date.now()): Promise<Pending['player']> {
    let outcome: Pending['player'] | string =
      'You have no code waiting, or it has expired. Get one with /link player: while you are in the game.';
    await this.#pending.update(member, (pending) => {
      if (!pending || pending.until <= now) return undefined;
      const tries = pending.tries - 1;
      const isRight = typed.replace(/[\s-]/g, '') === pending.code;
      const left =
        tries > 0
          ? `You have ${counted(tries, 'more try', 'more tries')}.`
          : 'That was the last try: get a new one with /link player:.';
      outcome = isRight ? pending.player : `That is not the code. ${left}`;
      return isRight || tries === 0 ? undefined : { ...pending, tries };
    });
    if (typeof outcome === 'string') throw new Refusal(outcome);
    return outcome;
  }

  /** Drops the codes that these accounts asked for or were sent. */
  async forget(accounts: readonly Account[]): Promise<void> {
    await this.#pending.sweep((pending, member) =>
      accounts.some((each) => each === member || each === accountOfPlayer(pending.player)) ? undefined : pending,
    );
    for (const account of accounts) await this.#asked.delete(account);
  }

  /** A code that `send` fails to deliver is not counted. */
  async #spend(account: Account, now: number, who: string, send: () => Promise<void>): Promise<void> {
    await this.#asked.update(account, async (times = []) => {
      const recent = times.filter((time) => time > now - LASTS_MS);
      if (recent.length >= MOST_CODES) throw new Refusal(`${who} too many codes. Try again in ten minutes.`);
      await send();
      return [...recent, now];
    });
  }
}
