import { accountOfMember } from '../../../src/accounts/account.ts';
import { type SlashCommand, subcommand } from '../declaration.ts';
import { historyReply, pageOption } from '../titleadmin/changes.ts';
import { menu } from './menu.ts';
import { request } from './request.ts';
import { show } from './show.ts';
import { back, clear, set } from './wear.ts';

const history = subcommand({
  description: 'See how you came by your titles, and what you wore when',
  options: { page: pageOption },
  private: true,
  async run({ page }, context) {
    return historyReply({ accounts: await context.links.personOf(accountOfMember(context.caller)) }, page, context);
  },
});

export const title: SlashCommand = {
  description: 'Wear and show titles',
  costly: true,
  subcommands: { menu, set, clear, back, show, history, request },
};
