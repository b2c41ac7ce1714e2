import { accountOfMember } from '../../../src/accounts/account.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { type Title, wordsOf } from '../../../src/titles/title.ts';
import type { Context } from '../declaration.ts';
import { type Option, text } from '../options.ts';

function titleOption(description: string, offered: (context: Context) => Promise<Title[]>): Option<string> {
  return text({
    description,
    required: true,
    async suggest(typed, context) {
      return (await offered(context))
        .map((title) => ({ name: shorten(`${wordsOf(title)} (${title.id})`, 100), value: title.id }))
        .filter(({ name }) => name.toLowerCase().includes(typed.trim().toLowerCase()));
    },
  });
}

export const anyTitle = titleOption('The title, by its id', async ({ titles }) => titles.catalogue.all);

export const ownedTitle = titleOption(
  'One of your titles',
  async ({ titles, caller }) => (await titles.of(accountOfMember(caller))).held,
);
