import { RequestMethod, Routes } from 'discord.js';
import { z } from 'zod';
import { type Log, Trouble } from '../system/log.ts';
import { shorten } from '../text/shorten.ts';
import type { Outcome, Wire } from './wire.ts';

const NAME = 'Herald';
const REST_AFTER_REFUSAL_MS = 60_000;
const REST_AFTER_FAILURE_MS = 5000;
/** Longer than a webhook's own limit lasts: this is the limit on all of a channel's webhooks. */
const LONG_WAIT_MS = 2500;

const webhook = z.object({ id: z.string(), token: z.string().nullish(), application_id: z.string().nullish() });

/** A name that Discord takes for a webhook's, as close to the one wanted as can be. */
export function acceptableName(name: string): string {
  const mended = name
    .replace(/(disc)o(rd)/gi, '$10$2')
    .replace(/(clyd)e/gi, '$13')
    .replace(/^(?:everyone|here)$/i, '$&_')
    .replaceAll('`', "'");
  return shorten(mended.trim(), 80);
}

/** Herald's webhook in one channel, made when it is first needed and again if somebody deletes it. */
export class Webhook {
  readonly #channel: { readonly id: string; readonly name: string };
  readonly #applicationId: string;
  readonly #wire: Wire;
  readonly #trouble: Trouble;
  #found: z.infer<typeof webhook> | undefined;
  #restsUntil = 0;

  constructor(channel: { id: string; name: string }, applicationId: string, wire: Wire, log: Log) {
    this.#channel = channel;
    this.#applicationId = applicationId;
    this.#wire = wire;
    this.#trouble = new Trouble(log);
  }

  /** Where to post, or nothing while the bot must post in its own name. */
  async route(): Promise<`/${string}` | undefined> {
    if (Date.now() < this.#restsUntil) return undefined;
    this.#found ??= await this.#find();
    return this.#found && Routes.webhook(this.#found.id, this.#found.token ?? undefined);
  }

  /** Learns from a post's outcome, and gives it back as it matters to the post. */
  after(outcome: Outcome): Outcome {
    if (outcome.kind === 'limited' && outcome.ms > LONG_WAIT_MS) this.#restsUntil = Date.now() + outcome.ms;
    else if (outcome.kind === 'refused' && (outcome.status === 404 || outcome.status === 401)) this.#found = undefined;
    else return outcome;
    return { kind: 'limited', ms: 100 };
  }

  async #find(): Promise<z.infer<typeof webhook> | undefined> {
    const fullRoute = Routes.channelWebhooks(this.#channel.id);
    let outcome = await this.#wire.request({ method: RequestMethod.Get, fullRoute });
    if (outcome.kind === 'done') {
      const own = webhook
        .array()
        .safeParse(outcome.body)
        .data?.find((each) => each.token && each.application_id === this.#applicationId);
      if (own) return own;
      outcome = await this.#wire.request({ method: RequestMethod.Post, fullRoute, body: { name: NAME } });
    }
    if (outcome.kind === 'done') return webhook.safeParse(outcome.body).data;

    this.#restsUntil = Date.now() + (outcome.kind === 'refused' ? REST_AFTER_REFUSAL_MS : REST_AFTER_FAILURE_MS);
    if (outcome.kind === 'refused') {
      this.#trouble.report(
        `Cannot make a webhook in #${this.#channel.name} (${outcome.why}), so the bot posts in its own name. It needs Manage Webhooks, and room for one.`,
      );
    }
    return undefined;
  }
}
