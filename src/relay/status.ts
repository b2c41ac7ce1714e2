// Who is online, in the bot's presence and in channels' topics.

import { type Log, Trouble } from '../config/log.ts';
import { Bell, keepDoing, sleep } from '../config/waiting.ts';
import type { Channel } from '../discord/channel.ts';
import type { ValuesOf } from '../template/values.ts';
import { Refusal } from '../text/refusal.ts';
import type { Online } from './online.ts';

/** Lets a start or a wave of joins settle first. */
const SETTLE_MS = 500;
/** Discord takes five changes of presence in 20 s, and two of a topic in ten minutes. */
export const PRESENCE_EVERY_MS = 4000;
const TOPIC_EVERY_MS = 5 * 60_000;

export function statusValues(servers: readonly Online[]): ValuesOf<'status'> {
  const names = servers.flatMap(({ players }) => players.map(({ name }) => name));
  return {
    online: names.length,
    players: names.join(', '),
    running: String(servers.some(({ isRunning }) => isRunning)),
  };
}

/** A text that Discord shows and that may change only so often. Only its latest value is ever sent. */
export class Sign {
  readonly #bell = new Bell();
  readonly #text: () => string;
  /** Gives how long to wait before the next change. */
  readonly #show: (text: string) => Promise<{ isShown: boolean; restMs: number }>;
  #shown: string | undefined;

  constructor(text: () => string, show: (text: string) => Promise<{ isShown: boolean; restMs: number }>) {
    this.#text = text;
    this.#show = show;
  }

  static topic(channel: Channel, text: () => string): Sign {
    let changes = 0;
    return new Sign(text, async (topic) => {
      const outcome = await channel.setTopic(topic);
      // The first two changes fit in one window, however close together they are.
      if (outcome.kind === 'done')
        return { isShown: true, restMs: ++changes === 1 ? 0 : changes === 2 ? 2 * TOPIC_EVERY_MS : TOPIC_EVERY_MS };
      if (outcome.kind === 'limited') return { isShown: false, restMs: outcome.ms };
      const complaint = channel.complaint(['ManageChannels']);
      throw new Refusal(complaint ?? outcome.why);
    });
  }

  /** The text may have changed. With `lost`, Discord has forgotten it. */
  touch({ lost = false } = {}): void {
    if (lost) this.#shown = undefined;
    this.#bell.ring();
  }

  run(log: Log, signal: AbortSignal): Promise<void> {
    const step = async (): Promise<void> => {
      await sleep(SETTLE_MS, signal);
      const text = this.#text();
      if (text === this.#shown || signal.aborted) return this.#bell.sleep(Number.POSITIVE_INFINITY, signal);
      const { isShown, restMs } = await this.#show(text);
      if (isShown) this.#shown = text;
      await sleep(restMs, signal);
    };
    return keepDoing(step, new Trouble(log), 'Cannot show who is online', signal);
  }
}
