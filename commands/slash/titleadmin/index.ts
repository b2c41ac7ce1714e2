import { accountOfMember } from '../../../src/accounts/account.ts';
import { warningsFor } from '../../../src/text/warnings.ts';
import { newTitle } from '../../../src/titles/title.ts';
import { type SlashCommand, subcommand } from '../declaration.ts';
import { text } from '../options.ts';
import { asTyped, warningsBlock } from '../replies.ts';
import { holderOf, holderOptions } from '../title/holder.ts';
import { mention, titleReply } from '../title/picture.ts';
import { anyTitle } from '../title/title-option.ts';

const create = subcommand({
  description: 'Create a title',
  options: {
    id: text({ description: 'Its id, like pvp:champion', required: true }),
    value: text({ description: 'How it looks, like <gradient:red:gold>Champion or &6&lKing', required: true }),
    category: text({ description: 'Its group (default: what the id has before its colon, else misc)', maxLength: 64 }),
  },
  private: true,
  async run(values, context) {
    const title = newTitle(values);
    const sentence = `Created ${mention(title)} in the category ${asTyped(title.category)}.`;
    // Drawn first, so that a title that cannot be drawn is not kept.
    const reply = await titleReply(`${sentence}\n${warningsBlock(warningsFor(title.value))}`, { title }, context);
    await context.titles.catalogue.add(title);
    return reply;
  },
});

const grant = subcommand({
  description: 'Give a title to a player or a member',
  options: { title: anyTitle, ...holderOptions },
  private: true,
  async run(values, context) {
    const title = context.titles.catalogue.find(values.title);
    const { account, name, player } = await holderOf(values, context);
    const outcome = await context.titles.grant(account, title, accountOfMember(context.caller));
    if (outcome === 'already held') return { content: `${asTyped(name)} already has ${mention(title)}.` };

    const sentences = [`Granted ${mention(title)} to ${asTyped(name)}.`];
    if (outcome === 'worn') sentences.push('It is their first title, so they wear it now.');
    if (player && !player.uuid) sentences.push('Herald has not seen that player yet: the title waits for the name.');
    return { content: sentences.join(' ') };
  },
});

const remove = subcommand({
  description: 'Take a title away from a player or a member',
  options: { title: anyTitle, ...holderOptions },
  private: true,
  async run(values, context) {
    const title = context.titles.catalogue.find(values.title);
    const { account, name } = await holderOf(values, context);
    const had = await context.titles.remove(account, title);
    return {
      content: had
        ? `Removed ${mention(title)} from ${asTyped(name)}.`
        : `${asTyped(name)} does not have ${mention(title)}.`,
    };
  },
});

export const titleadmin: SlashCommand = {
  description: 'Create titles and hand them out',
  staff: true,
  subcommands: { create, grant, remove },
};
