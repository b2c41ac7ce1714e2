import { descriptionIn } from '../../src/pages/header.ts';
import type { Page } from '../../src/pages/page.ts';
import type { Translate } from '../../src/template/values.ts';
import { shorten } from '../../src/text/shorten.ts';
import { type Context, type Reply, type SlashCommand, subcommand } from './declaration.ts';
import { choice, integer, namesLike, text } from './options.ts';
import { FORMS, pageReply, readerOf, turn } from './page-reply.ts';

const LONGEST_DESCRIPTION = 100;

const how = {
  as: choice({ description: 'An embed, or as the game draws it (default: embed)', of: FORMS }),
  page: integer({ description: 'Which of its pages to begin with', min: 1, max: 9999 }),
};

async function show(
  name: string,
  { as, page: number = 1 }: { as?: (typeof FORMS)[number]; page?: number },
  context: Context,
): Promise<Reply & { private?: boolean }> {
  const found = context.pages.find(name, { withHidden: context.caller.isStaff });
  const reply = await pageReply(found, await readerOf(context), context, { as, at: number - 1 });
  return { ...reply, private: found.isHidden };
}

export const page: SlashCommand = {
  costly: true,
  ...subcommand({
    description: "Read one of this server's pages, such as its rules",
    options: {
      name: text({
        description: "The page's name",
        required: true,
        suggest: async (typed, { pages, caller }) =>
          namesLike(
            typed,
            pages.all.flatMap(({ name, isHidden }) => (isHidden && !caller.isStaff ? [] : name)),
          ),
      }),
      ...how,
    },
    actions: [turn],
    run: ({ name, ...rest }, context) => show(name, rest, context),
  }),
};

/** A page's own command, such as /rules. */
export function commandOfPage({ name, description = '', isHidden }: Page, translate: Translate): SlashCommand {
  return {
    costly: true,
    ...(isHidden && { staff: true }),
    ...subcommand({
      description: shorten(descriptionIn(description, translate) || `Read the page ${name}`, LONGEST_DESCRIPTION),
      options: how,
      run: (values, context) => show(name, values, context),
    }),
  };
}
