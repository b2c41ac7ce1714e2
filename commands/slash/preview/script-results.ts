import { type APIButtonComponentWithCustomId, ComponentType, TextInputStyle } from 'discord.js';
import { checkEmojiName } from '../../../src/script/emoji.ts';
import type { NamedFile } from '../../../src/script/output.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { button } from '../components.ts';
import { type Action, type Context, customId } from '../declaration.ts';
import { done } from '../staff/done.ts';

export function checkWeight(files: readonly { readonly bytes: Buffer }[], { maxBytes }: Context): void {
  if (files.reduce((sum, { bytes }) => sum + bytes.length, 0) > maxBytes) {
    throw new Refusal(
      `The result is over Discord's limit of ${Math.floor(maxBytes / 2 ** 20)} MiB here. Make it smaller.`,
    );
  }
}

/** Gives a sentence that shows it. */
export async function createEmoji({ name, bytes }: NamedFile, context: Context): Promise<string> {
  const emoji = await context.discord.office.createEmoji(name, await context.studio.emojiOf(bytes));
  return done(`created the emoji ${emoji}`, context).content ?? '';
}

const create: Action = {
  name: 'emoji-create',
  for: 'staff',
  async run({ state, fields }, context) {
    const file = { name: checkEmojiName(fields.name ?? ''), bytes: context.studio.kept(state) };
    return { content: await createEmoji(file, context), private: true };
  },
};

const ask: Action = {
  name: 'emoji-ask',
  for: 'staff',
  async run({ state }, { studio }) {
    studio.kept(state);
    const input = {
      type: ComponentType.TextInput,
      custom_id: 'name',
      label: 'Name',
      style: TextInputStyle.Short,
      min_length: 2,
      max_length: 32,
    } as const;
    const components = [{ type: ComponentType.ActionRow as const, components: [input] }];
    return { modal: { custom_id: customId(create, state), title: 'Make an emoji', components } };
  },
};

export const emojiActions = [ask, create];

/** Only staff are offered it. */
export function emojiButton(bytes: Buffer, { caller, studio }: Context): APIButtonComponentWithCustomId[] {
  return caller.isStaff ? [button('Make emoji', customId(ask, studio.keep(bytes)))] : [];
}
