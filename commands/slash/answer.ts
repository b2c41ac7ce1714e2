import {
  type ChatInputCommandInteraction,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalMessageModalSubmitInteraction,
  type ModalSubmitInteraction,
} from 'discord.js';
import { messageOf } from '../../src/discord/reply.ts';
import type { ActionReply, Modal } from './declaration.ts';

export type Answerable = ChatInputCommandInteraction | MessageComponentInteraction | ModalSubmitInteraction;

// Discord wants a first answer within 3 s. Slow work, and an upload that could be slow, are deferred well before.
const PATIENCE_MS = 1000;
const QUICK_UPLOAD_BYTES = 128 * 1024;

function hasMessage(
  interaction: Answerable,
): interaction is MessageComponentInteraction | ModalMessageModalSubmitInteraction {
  return interaction.isMessageComponent() || (interaction.isModalSubmit() && interaction.isFromMessage());
}

/** One interaction's answer. It is acknowledged in time however long the work takes. */
export class Answer {
  readonly #interaction: Answerable;
  readonly #private: boolean;
  readonly #timer: NodeJS.Timeout;
  #deferral: Promise<unknown> | undefined;

  constructor(interaction: Answerable, isPrivate: boolean) {
    this.#interaction = interaction;
    this.#private = isPrivate;
    // A failed deferral comes to light when `send` awaits it.
    this.#timer = setTimeout(() => this.#defer().catch(() => {}), PATIENCE_MS);
  }

  async send(reply: ActionReply | Modal): Promise<void> {
    clearTimeout(this.#timer);
    const interaction = this.#interaction;
    if ('modal' in reply) {
      if (interaction.isModalSubmit()) throw new Error('Discord does not let a modal open another.');
      await interaction.showModal(reply.modal);
      return;
    }

    const weight = reply.files?.reduce((sum, { bytes }) => sum + bytes.length, 0) ?? 0;
    await (weight > QUICK_UPLOAD_BYTES ? this.#defer() : this.#deferral);

    const isPrivate = reply.private ?? this.#private;
    const message = messageOf(reply);
    const fresh = { ...message, flags: isPrivate ? MessageFlags.Ephemeral : undefined } as const;
    const replacement = { ...message, attachments: [] };

    if (!interaction.deferred && !interaction.replied) {
      if (reply.replaces && hasMessage(interaction)) await interaction.update(replacement);
      else await interaction.reply(fresh);
    } else if (hasMessage(interaction)) {
      await (reply.replaces ? interaction.editReply(replacement) : interaction.followUp(fresh));
    } else if (isPrivate === this.#private) {
      await interaction.editReply(message);
    } else {
      // Deferring fixed who sees the reply, so that one makes way for a new one.
      await interaction.deleteReply();
      await interaction.followUp(fresh);
    }
  }

  #defer(): Promise<unknown> {
    const interaction = this.#interaction;
    this.#deferral ??= hasMessage(interaction)
      ? interaction.deferUpdate()
      : interaction.deferReply({ flags: this.#private ? MessageFlags.Ephemeral : undefined });
    return this.#deferral;
  }
}
