import { accountOfMember } from '../../../src/accounts/account.ts';
import { type SlashCommand, subcommand } from '../declaration.ts';
import { asTyped } from '../replies.ts';
import { holderOf, holderOptions } from './holder.ts';
import { mention, titleReply } from './picture.ts';
import { ownedTitle } from './title-option.ts';

const set = subcommand({
  description: 'Wear one of your titles',
  options: { title: ownedTitle },
  private: true,
  async run(values, context) {
    const { caller, titles } = context;
    const title = titles.catalogue.find(values.title);
    await titles.wear(accountOfMember(caller), title);
    return titleReply(`You now wear ${mention(title)}.`, { title, wearer: caller }, context);
  },
});

const clear = subcommand({
  description: 'Take off your title; you keep it',
  private: true,
  async run(_, { caller, titles }) {
    const { worn } = await titles.of(accountOfMember(caller));
    await titles.takeOff(accountOfMember(caller));
    return { content: worn ? `You took off ${mention(worn)}. It is still yours.` : 'You are not wearing a title.' };
  },
});

const show = subcommand({
  description: 'Show the title that you, or somebody else, wears',
  options: holderOptions,
  async run(values, context) {
    const wearer = await holderOf(values, context, context.caller);
    const { held, worn } = await context.titles.of(wearer.account);
    const count = `${held.length} ${held.length === 1 ? 'title' : 'titles'}`;
    const sentence = `${asTyped(wearer.name)} wears ${worn ? mention(worn) : 'no title'}, and has unlocked ${count}.`;
    return titleReply(sentence, { title: worn, wearer }, context);
  },
});

export const title: SlashCommand = { description: 'Wear and show titles', subcommands: { set, clear, show } };
