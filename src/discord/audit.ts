import { type Log, Trouble } from '../system/log.ts';
import { Bell, keepDoing } from '../system/waiting.ts';
import { shorten } from '../text/shorten.ts';
import type { Office } from './office.ts';
import { LIMITS } from './post.ts';

const MOST_WAITING = 1000;

/** Who did what, for the log and for the audit channel. Lines wait in memory; the record of titles is their history. */
export class Audit {
  readonly #log: Log;
  readonly #bell = new Bell();
  readonly #waiting: string[] = [];

  constructor(log: Log) {
    this.#log = log;
  }

  /** One sentence, in markdown. */
  record(sentence: string): void {
    this.#log.info(`Audit: ${sentence}`);
    if (this.#waiting.length < MOST_WAITING) this.#waiting.push(shorten(sentence, LIMITS.content - 1));
    this.#bell.ring();
  }

  run(office: Pick<Office, 'post'>, channelId: () => string | undefined, signal: AbortSignal): Promise<void> {
    const step = async (): Promise<void> => {
      if (this.#waiting.length === 0) return this.#bell.sleep(Number.POSITIVE_INFINITY, signal);
      const channel = channelId();
      let [content, count] = ['', 0];
      for (const line of this.#waiting) {
        if (content.length + line.length >= LIMITS.content) break;
        [content, count] = [`${content}${line}\n`, count + 1];
      }
      if (channel !== undefined) await office.post(channel, { content });
      this.#waiting.splice(0, count);
    };
    return keepDoing(step, new Trouble(this.#log), 'Cannot post to the audit channel', signal);
  }
}
