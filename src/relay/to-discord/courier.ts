import { randomBytes } from 'node:crypto';
import { type Channel, idOfPosted } from '../../discord/channel.ts';
import { LIMITS } from '../../discord/post.ts';
import type { Renderer } from '../../render/renderer.ts';
import { type Log, Trouble } from '../../system/log.ts';
import { keepDoing, sleep } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Outbox, type Sending, skippedNotice } from '../outbox.ts';
import { type Card, cardOf, type Surroundings } from './card.ts';
import type { News } from './news.ts';
import {
  asAnsi,
  asEmbeds,
  asFolded,
  asImages,
  asNotice,
  asPlain,
  asSender,
  asWithheld,
  type Packed,
  untilPictures,
  withPictures,
} from './posts.ts';
import { Spacing } from './spacing.ts';

/** Discord remembers a nonce for "a few minutes". */
const NONCE_LASTS_MS = 60_000;
const MOST_IN_A_POST = 200;
/** A webhook needs a post for each speaker, and five of those take two seconds. */
const MOST_FOR_WEBHOOK = 10;
/** These say that the channel is out of reach, and nothing about the post. */
const OUT_OF_REACH = [401, 404];
const MISSING_ACCESS = 50001;
const MISSING_PERMISSIONS = 50013;

const CAUTIOUS = { embeds: asEmbeds, plain: asPlain, withheld: asWithheld };

/** After a refusal, the items numbered below `until` go in this form. */
interface Caution {
  readonly form: keyof typeof CAUTIOUS;
  readonly until: number;
}

export type Destination = Pick<Channel, 'name' | 'send' | 'lookFor' | 'hasWebhook' | 'complaint'>;

/** Carries one channel's outbox to Discord: each event once, in order, as fast as the rate limit lets it. */
export class DiscordCourier {
  readonly #outbox: Outbox<News>;
  readonly #channel: Destination;
  readonly #surroundings: Surroundings & { readonly renderer: Pick<Renderer, 'draw'> };
  readonly #log: Log;
  readonly #trouble: Trouble;
  readonly #spacing = new Spacing();
  #caution: Caution | undefined;

  constructor(
    outbox: Outbox<News>,
    channel: Destination,
    surroundings: Surroundings & { renderer: Pick<Renderer, 'draw'> },
    log: Log,
  ) {
    this.#outbox = outbox;
    this.#channel = channel;
    this.#surroundings = surroundings;
    this.#log = log;
    this.#trouble = new Trouble(log);
  }

  run(signal: AbortSignal): Promise<void> {
    return keepDoing(
      () => this.#step(signal),
      this.#trouble,
      `Chat for #${this.#channel.name} is kept until it can be posted`,
      signal,
    );
  }

  async #step(signal: AbortSignal): Promise<void> {
    const outbox = this.#outbox;
    if (outbox.isEmpty) return outbox.bell.sleep(Number.POSITIVE_INFINITY, signal);
    if (outbox.state.sending) return this.#recover(outbox.state.sending, signal);

    await outbox.expire(Date.now() - this.#surroundings.config.relay['max-age'].discord);
    const { head, skipped } = outbox.state;
    const packed = skipped > 0 ? asNotice(skippedNotice(skipped, 'the game')) : await this.#pack();
    if (!packed.post.sender && this.#spacing.wait() > 0) return sleep(this.#spacing.wait(), signal);

    const batch = {
      post: packed.post,
      until: head + packed.count,
      skipped,
      nonce: randomBytes(12).toString('hex'),
      at: Date.now(),
    };
    await outbox.setSending(batch);
    return this.#send(batch, signal, true);
  }

  /** Finds out what became of a post that got no answer, or whose answer a crash lost. */
  async #recover(batch: Sending, signal: AbortSignal): Promise<void> {
    const postId = await this.#channel.lookFor(batch.post, batch.at, this.#outbox.state.lastPostId);
    if (postId !== undefined) return this.#arrived(batch, postId);
    // It may still land, or the bot may not read the channel. While a nonce covers it, the same post again is safe.
    const isCovered = !batch.post.sender && Date.now() - batch.at < NONCE_LASTS_MS;
    return isCovered ? this.#send(batch, signal, false) : this.#outbox.setSending(undefined);
  }

  async #send(batch: Sending, signal: AbortSignal, isFirstTry: boolean): Promise<void> {
    const outcome = await this.#channel.send(batch.post, batch.nonce);
    switch (outcome.kind) {
      case 'done':
        if (!batch.post.sender) this.#spacing.learn(outcome.allowance);
        return this.#arrived(batch, idOfPosted(outcome.body));
      case 'limited':
        // If it has certainly not arrived, the next post can hold what gathers meanwhile too.
        if (isFirstTry) await this.#outbox.setSending(undefined);
        return sleep(outcome.ms, signal);
      case 'refused':
        await this.#outbox.setSending(undefined);
        return this.#refused(batch, outcome);
      default:
        throw new Refusal(`Discord does not answer (${outcome.why}).`);
    }
  }

  /** Ever plainer, then ever fewer, until the one event at fault stands alone and is only mentioned. */
  async #refused(batch: Sending, { status, code, why }: { status: number; code: number; why: string }): Promise<void> {
    const { embeds, pictures, sender } = batch.post;
    const isPlain = !embeds && !pictures && !sender;
    if (OUT_OF_REACH.includes(status) || code === MISSING_ACCESS || (isPlain && code === MISSING_PERMISSIONS)) {
      throw new Refusal(this.#channel.complaint() ?? why);
    }
    const count = batch.until - this.#outbox.state.head;
    if (count <= 0 || this.#caution?.form === 'withheld') return this.#arrived(batch);

    const wasPlain = this.#caution?.form === 'plain';
    const form = sender || pictures ? 'embeds' : wasPlain && count === 1 ? 'withheld' : 'plain';
    if (form === 'withheld')
      this.#log.warn(`Discord refused a message for #${this.#channel.name} even as plain text: ${why}`);
    this.#caution = { form, until: this.#outbox.state.head + (wasPlain ? Math.ceil(count / 2) : count) };
  }

  async #arrived(batch: Sending, postId?: string): Promise<void> {
    await this.#outbox.settle(batch, postId);
    this.#trouble.over(`Posting in #${this.#channel.name} works again.`);
  }

  async #pack(): Promise<Packed> {
    const { size, state } = this.#outbox;
    const cards = (most: number): Promise<Card[]> =>
      Promise.all(this.#outbox.peek(most).map((news) => cardOf(news, this.#surroundings)));
    if (this.#caution && this.#caution.until <= state.head) this.#caution = undefined;
    if (this.#caution) return CAUTIOUS[this.#caution.form](await cards(this.#caution.until - state.head));

    const style = this.#outbox.peek(1)[0]?.style;
    const bySender = style === 'webhook' && size <= MOST_FOR_WEBHOOK && (await this.#channel.hasWebhook());
    // A flood is folded, and goes without its pictures.
    if (!bySender && size > LIMITS.embeds * this.#spacing.free()) {
      const waiting = await cards(MOST_IN_A_POST);
      return style === 'ansi' && asAnsi(waiting).count === size ? asAnsi(waiting) : asFolded(waiting);
    }

    const waiting = untilPictures(await cards(LIMITS.embeds));
    if (style === 'image')
      return withPictures(await asImages(waiting, this.#surroundings.renderer).catch(() => asEmbeds(waiting)), waiting);
    return withPictures((bySender ? asSender : style === 'ansi' ? asAnsi : asEmbeds)(waiting), waiting);
  }
}
