import { randomUUID } from 'node:crypto';
import { InteractionResponseType as Callback, InteractionType } from 'discord.js';
import { z } from 'zod';
import { Refusal } from '../../text/refusal.ts';
import { type Choice, choices } from './declarations.ts';
import { checked, refuse, refuseField } from './errors.ts';
import type { Gateway } from './gateway.ts';
import type { Guild, Member } from './guild.ts';
import type { Draft, History, Message, Upload } from './history.ts';
import { FILE_BYTES, type Modal, modal, post } from './limits.ts';
import * as wire from './wire.ts';

/** What the member sees in the end: a message, or else a modal or suggestions. */
export interface Answer
  extends Pick<Message, 'channelId' | 'content' | 'embeds' | 'components' | 'files' | 'private' | 'pinged'> {
  /** The message's id. With a modal, that of the message whose button opened it. */
  readonly id?: string;
  readonly modal?: Modal;
  readonly choices?: readonly Choice[];
}

interface Action {
  readonly type: InteractionType;
  readonly member: Member;
  readonly channelId: string;
  readonly data: object;
  /** The message whose component was used. */
  readonly messageId?: string;
}

interface Interaction extends Action {
  readonly id: string;
  readonly settle: (answer: Answer) => void;
  readonly deadline: NodeJS.Timeout;
  readonly expires: number;
  acknowledged: boolean;
  originalId?: string;
}

const FIRST_ANSWER_MS = 3000;
const TOKEN_MS = 15 * 60_000;
const NO_MESSAGE = { content: '', embeds: [], components: [], files: [], pinged: [], private: true };

const callback = z.discriminatedUnion('type', [
  z.object({ type: z.literal([Callback.ChannelMessageWithSource, Callback.UpdateMessage]), data: post }),
  z.object({
    type: z.literal([Callback.DeferredChannelMessageWithSource, Callback.DeferredMessageUpdate]),
    data: post.pick({ flags: true }).optional(),
  }),
  z.object({ type: z.literal(Callback.ApplicationCommandAutocompleteResult), data: z.object({ choices }) }),
  z.object({ type: z.literal(Callback.Modal), data: modal }),
]);

function fits(answer: Callback, { type, messageId }: Action): boolean {
  const suggests = answer === Callback.ApplicationCommandAutocompleteResult;
  if (suggests || type === InteractionType.ApplicationCommandAutocomplete) {
    return suggests && type === InteractionType.ApplicationCommandAutocomplete;
  }
  if (answer === Callback.Modal) return type !== InteractionType.ModalSubmit;
  return messageId !== undefined || (answer !== Callback.UpdateMessage && answer !== Callback.DeferredMessageUpdate);
}

/** Interactions under way, by token. */
export class Interactions {
  readonly #open = new Map<string, Interaction>();
  readonly #guild: Guild;
  readonly #history: History;
  readonly #gateway: Gateway;

  constructor(guild: Guild, history: History, gateway: Gateway) {
    this.#guild = guild;
    this.#history = history;
    this.#gateway = gateway;
  }

  /** Tells the bot what a member did, and waits for its answer: after a deferral, the first edit or follow-up. */
  begin(action: Action): Promise<Answer> {
    return new Promise((settle, reject) => {
      const [id, token] = [this.#guild.nextId(), randomUUID()];
      const event = { ...this.#describe(action), id, token };
      const deadline = setTimeout(() => {
        this.#open.delete(token);
        reject(new Refusal('The application did not respond within 3 seconds.'));
      }, FIRST_ANSWER_MS);
      this.#open.set(token, { ...action, id, settle, deadline, expires: Date.now() + TOKEN_MS, acknowledged: false });
      this.#gateway.dispatch('INTERACTION_CREATE', () => event);
    });
  }

  /** Takes the first answer, and describes it as `with_response` asks. */
  acknowledge(token: string, body: unknown, uploads: readonly Upload[]): object {
    const it = this.#open.get(token) ?? refuse('unknownInteraction');
    if (it.acknowledged) refuse('alreadyAcknowledged');
    const answer = checked(callback, body);
    if (!fits(answer.type, it)) refuseField(['type'], 'This interaction cannot be answered in that way.');

    const message = this.#carryOut(it, answer, uploads);
    clearTimeout(it.deadline);
    it.acknowledged = true;
    it.originalId = message?.id ?? it.messageId;
    return {
      interaction: { id: it.id, type: it.type, response_message_id: message?.id },
      resource: { type: answer.type, message: message && wire.message(this.#guild, message) },
    };
  }

  /** The id of the message that a path names, where `@original` is the first answer. */
  messageId(token: string, named: string): string | undefined {
    const { originalId } = this.#acknowledged(token);
    return named === '@original' ? originalId : named;
  }

  edit(token: string, named: string, draft: Draft): Message {
    return this.#settle(this.#acknowledged(token), this.#history.edit(this.messageId(token, named), draft));
  }

  /** While the first answer is still "thinking…", a follow-up takes its place, and so cannot change who sees it. */
  followUp(token: string, draft: Draft): Message {
    const it = this.#acknowledged(token);
    const thinking = this.#history.in(it.channelId).some(({ id, loading }) => loading && id === it.originalId);
    return thinking ? this.edit(token, '@original', draft) : this.#settle(it, this.#reply(it, draft));
  }

  #acknowledged(token: string): Interaction {
    const it = this.#open.get(token);
    if (!it?.acknowledged) refuse('unknownWebhook');
    return it.expires > Date.now() ? it : refuse('wrongWebhookToken');
  }

  #carryOut(
    it: Interaction,
    { type, data }: z.output<typeof callback>,
    uploads: readonly Upload[],
  ): Message | undefined {
    const blank = { ...NO_MESSAGE, channelId: it.channelId, id: it.messageId };
    if (type === Callback.ChannelMessageWithSource) return this.#settle(it, this.#reply(it, { ...data, uploads }));
    if (type === Callback.UpdateMessage)
      return this.#settle(it, this.#history.edit(it.messageId, { ...data, uploads }));
    if (type === Callback.DeferredChannelMessageWithSource) return this.#reply(it, { ...data }, true);
    if (type === Callback.Modal) it.settle({ ...blank, modal: data });
    if (type === Callback.ApplicationCommandAutocompleteResult) it.settle({ ...blank, choices: data.choices });
    return undefined;
  }

  #reply({ channelId, member }: Interaction, draft: Draft, loading = false): Message {
    const { bot } = this.#guild;
    return this.#history.create({ channelId, author: bot, webhookId: bot.id, caller: member, loading }, draft);
  }

  #settle(it: Interaction, message: Message): Message {
    it.settle(message);
    return message;
  }

  #describe({ type, member, channelId, data, messageId }: Action): object {
    const guild = this.#guild;
    const channel = guild.channel(channelId);
    return {
      type,
      data,
      version: 1,
      application_id: guild.bot.id,
      guild_id: guild.id,
      channel_id: channelId,
      channel: wire.channel(guild, channel),
      member: { ...wire.member(member), permissions: guild.permissions(member, channel) },
      message: messageId && wire.message(guild, this.#history.get(messageId)),
      app_permissions: guild.permissions(guild.bot, channel),
      attachment_size_limit: FILE_BYTES,
      locale: member.locale ?? 'en-US',
      guild_locale: 'en-US',
      context: 0,
      entitlements: [],
      authorizing_integration_owners: { 0: guild.id },
    };
  }
}
