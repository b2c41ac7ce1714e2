import { accountOfMember } from '../../../src/accounts/account.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { Collection } from '../../../src/titles/ledger.ts';
import type { Title } from '../../../src/titles/title.ts';
import { type Context, type Reply, subcommand } from '../declaration.ts';
import { mention, pictureOf, wornBy } from './picture.ts';
import { ownedTitle } from './title-option.ts';

async function wear(choose: (collection: Collection) => Title | undefined, context: Context): Promise<Reply> {
  const { before, after } = await context.titles.wear(accountOfMember(context.caller), choose);
  if (after)
    return {
      content: `You now wear ${mention(after.title, context, after.grant.tier)}.`,
      files: await pictureOf([wornBy(context.caller.name, after.runs)], context),
    };
  return {
    content: before
      ? `You took off ${mention(before.title, context, before.grant.tier)}. It is still yours.`
      : 'You are not wearing a title.',
  };
}

export const set = subcommand({
  description: 'Wear one of your titles',
  options: { title: ownedTitle },
  private: true,
  run: ({ title }, context) =>
    wear(({ held }) => {
      const { catalogue } = context.titles;
      // A hidden title is not even suggested to somebody who does not hold it.
      return catalogue.find(
        title,
        catalogue.all.filter((each) => !each.hidden || held.some((own) => own.title === each)),
      );
    }, context),
});

export const clear = subcommand({
  description: 'Take off your title; you keep it',
  private: true,
  run: (_, context) => wear(() => undefined, context),
});

export const back = subcommand({
  description: 'Wear the title that you wore before this one',
  private: true,
  run: (_, context) =>
    wear(({ previous }) => {
      if (!previous) throw new Refusal('There is no earlier title of yours to go back to.');
      return previous.title;
    }, context),
});
