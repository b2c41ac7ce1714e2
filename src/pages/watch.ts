import type { Players } from '../accounts/players.ts';
import { withoutCodes } from '../minecraft/log/header.ts';
import { whenConnected } from '../minecraft/orders.ts';
import { Trigger } from '../minecraft/trigger.ts';
import type { Deed, Watch } from '../minecraft/watcher.ts';
import { describe, type Log } from '../system/log.ts';
import { Turns } from '../system/turns.ts';
import { sleep } from '../system/waiting.ts';
import type { Page } from './page.ts';
import type { Pages } from './pages.ts';
import { OBJECTIVE, type Place, type Usher } from './usher.ts';

/** `!rules`, `!rules 2`, or `!rules 2.3` for the third part of a sheet that is longer than chat. */
const REQUEST = /^!(\S+?)(?: +(\d{1,4})(?:\.(\d{1,4}))?)? *$/;
/** What was asked for longer ago, as while Herald was off, is not answered. */
const STALE_MS = 60_000;
/** How many answers one player can have waiting. More would only hold up everybody's chat. */
const MOST_WAITING = 4;

interface Setup {
  readonly pages: Pages;
  readonly usher: Usher;
  readonly players: Players;
  readonly log: Log;
}

/** Pages on a server: asked for with `!name` or `/trigger page`, and shown on a join. */
export function watchPages({ pages, usher, players, log }: Setup): Watch {
  return (server, signal) => {
    const turns = new Turns();
    const waiting = new Map<string, number>();

    /** A long page takes many commands, so nothing waits for it but the same player's next. */
    function attend(name: string, work: () => Promise<void>): void {
      const count = waiting.get(name) ?? 0;
      if (count >= MOST_WAITING) return;
      waiting.set(name, count + 1);
      void turns
        .take(name, () => whenConnected(() => server, signal).then(work))
        .catch((error: unknown) => signal.aborted || log.warn(`Could not answer ${name}: ${describe(error)}`))
        .finally(() => {
          const left = (waiting.get(name) ?? 1) - 1;
          if (left > 0) waiting.set(name, left);
          else waiting.delete(name);
        });
    }

    const trigger = new Trigger(server, OBJECTIVE, async (name, value) => {
      const player = await players.identified(server.players.find((each) => each.name === name) ?? { name });
      attend(name, () => usher.answer({ player, server }, value));
    });
    // While there are no pages, the server is left without the objective.
    async function runTrigger(): Promise<void> {
      while (pages.isEmpty && !signal.aborted) await sleep(500, signal);
      await trigger.run(log, signal);
    }
    if (server.console.hasReplies) void runTrigger();

    function show({ player, at }: Deed, shown: readonly Page[], place?: Place): void {
      if (shown.length === 0 || at < Date.now() - STALE_MS) return;
      attend(player.name, async () => {
        for (const page of shown) await usher.show(page, { player, server }, place);
      });
    }

    return {
      async saw(deed) {
        if (deed.type !== 'join') return;
        trigger.greet(deed.player.name);
        const isDue = ({ shownOn }: Page): boolean => shownOn === 'join' || (shownOn !== undefined && deed.isNewcomer);
        show(deed, pages.all.filter(isDue));
      },
      takes(deed) {
        const [, name, sheet = 1, part = 1] =
          (deed.type === 'chat' && REQUEST.exec(withoutCodes(deed.text ?? ''))) || [];
        const page = name === undefined ? undefined : pages.get(name);
        if (!page || page.isHidden) return false;
        show(deed, [page], { sheet: Number(sheet) - 1, part: Number(part) - 1 });
        return true;
      },
    };
  };
}
