// Who is online, in the bot's presence and in channels' topics.

import type { Channel } from '../discord/channel.ts';
import { type Log, Trouble } from '../system/log.ts';
import { Bell, every, sleep } from '../system/waiting.ts';
import type { ValuesOf } from '../template/values.ts';
import type { Online } from './online.ts';

/** Lets a start or a wave of joins settle first. */
const SETTLE_MS = 500;
/** Discord takes five changes of presence in 20 s, and two of a topic in ten minutes. */
export const PRESENCE_EVERY_MS = 4000;
const TOPIC_EVERY_MS = 5 * 60_000;
const RETRY_MS = 60_000;

export function statusValues(servers: readonly Online[]): ValuesOf<'status'> {
  const names = servers.flatMap(({ players }) => players.map(({ name }) => name));
  return {
    online: names.length,
    players: names.join(', '),
    running: String(servers.some(({ isRunning }) => isRunning)),
  };
}

/** What came of showing a text, and how long to wait before the next. */
type Show = (text: string) => Promise<{ isShown: boolean; restMs: number; complaint?: string }>;

export function asTopicOf(channel: Pick<Channel, 'setTopic' | 'complaint'>): Show {
  let hasChanged = false;
  return async (topic) => {
    const outcome = await channel.setTopic(topic);
    if (outcome.kind === 'limited') return { isShown: false, restMs: outcome.ms };
    if (outcome.kind !== 'done')
      return { isShown: false, restMs: RETRY_MS, complaint: channel.complaint(['ManageChannels']) ?? outcome.why };
    // The first change is made at the start, and the limit leaves room for one more right after it.
    const restMs = hasChanged ? TOPIC_EVERY_MS : 0;
    hasChanged = true;
    return { isShown: true, restMs };
  };
}

/** A text that Discord shows and that may change only so often. Only its latest value is ever sent. */
export class Sign {
  readonly #bell = new Bell();
  readonly #text: () => string;
  readonly #show: Show;
  #shown: string | undefined;

  constructor(text: () => string, show: Show) {
    this.#text = text;
    this.#show = show;
  }

  /** The text may have changed. With `lost`, Discord has forgotten it. */
  touch({ lost = false } = {}): void {
    if (lost) this.#shown = undefined;
    this.#bell.ring();
  }

  run(log: Log, signal: AbortSignal): Promise<void> {
    const trouble = new Trouble(log);
    return every(SETTLE_MS, signal, async () => {
      const text = this.#text();
      if (text === this.#shown) return this.#bell.sleep(Number.POSITIVE_INFINITY, signal);
      const { isShown, restMs, complaint } = await this.#show(text);
      if (complaint) trouble.report(`Cannot show who is online: ${complaint}`);
      if (isShown) this.#shown = text;
      await sleep(restMs, signal);
    });
  }
}
