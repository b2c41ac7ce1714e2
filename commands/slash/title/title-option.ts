import { accountOfMember } from '../../../src/accounts/account.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { looksOf, type Title } from '../../../src/titles/title.ts';
import { MOST_CHOICES } from '../components.ts';
import type { Context } from '../declaration.ts';
import { text } from '../options.ts';

/** A title's words, with each tier's. */
export const wordsOf = (title: Title, translate: Context['translate']): string =>
  looksOf(title, translate)
    .map(({ words }) => words)
    .join(' / ');

function suggestions(
  titles: readonly Title[],
  typed: string,
  { translate }: Context,
): { name: string; value: string }[] {
  const wanted = typed.trim().toLowerCase();
  const found: Title[] = [];
  for (const title of titles) {
    if (found.length === MOST_CHOICES) break;
    if (title.id.includes(wanted) || wordsOf(title, translate).toLowerCase().includes(wanted)) found.push(title);
  }
  return found.map((title) => ({ name: shorten(`${wordsOf(title, translate)} (${title.id})`, 100), value: title.id }));
}

export async function suggestTitles(typed: string, context: Context): Promise<{ name: string; value: string }[]> {
  return suggestions(context.titles.catalogue.all, typed, context);
}

export const anyTitle = text({ description: 'The title, by its id', required: true, suggest: suggestTitles });

export const ownedTitle = text({
  description: 'One of your titles',
  required: true,
  suggest: async (typed, context) =>
    suggestions(
      (await context.titles.of(accountOfMember(context.caller))).held.map(({ title }) => title),
      typed,
      context,
    ),
});
