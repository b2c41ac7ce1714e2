import { z } from 'zod';
import { counted } from '../../../src/text/counted.ts';
import type { Held } from '../../../src/titles/ledger.ts';
import { tierOf } from '../../../src/titles/title.ts';
import { type Context, subcommand } from '../declaration.ts';
import { duration, text } from '../options.ts';
import { personOf, personOptions, unseenNote } from '../person.ts';
import { asTyped, listReply, timeOf } from '../replies.ts';
import { mention } from '../title/picture.ts';
import { anyTitle } from '../title/title-option.ts';
import { byStaff } from './catalogue.ts';

const reason = text({ description: 'Why, for the history', maxLength: 200 });

/** What staff should know about each server before they wonder why chat shows no title. It is said once. */
export async function adviceOnce({ servers, store }: Context): Promise<string> {
  const given = store.table({ name: 'paper-advice', format: 1, schema: z.literal(true) });
  let all = '';
  for (const server of servers()) {
    const { config } = server;
    const advice = config.titles.show === 'team' && !(await given.get(config.key)) && (await server.prefixAdvice());
    if (!advice) continue;
    await given.set(config.key, true);
    all += `\n${asTyped(`${config.name}: ${advice}`)}`;
  }
  return all;
}

export const grant = subcommand({
  description: 'Give a title to a player or a member',
  options: {
    title: anyTitle,
    ...personOptions,
    duration: duration({ description: 'For how long, like 1m30s, 2w or 1M (default: for good)' }),
    tier: text({ description: 'Which tier, by number or name (default: the first)' }),
    reason,
  },
  private: true,
  async run(values, context) {
    const title = context.titles.catalogue.find(values.title);
    const person = await personOf(values, context);
    const terms = { tier: values.tier === undefined ? undefined : tierOf(title, values.tier), until: values.duration };
    const { outcome, grant: made } = await context.titles.grant(
      person.account,
      title,
      byStaff(context, values.reason),
      terms,
    );

    const [name, what, until] = [
      asTyped(person.name),
      mention(title, context, made.tier),
      made.until ? ` until ${timeOf(made.until, 'f')}` : '',
    ];
    if (outcome === 'already held') return { content: `${name} already has ${what}${until}, so nothing changed.` };
    const worn = outcome === 'worn' ? ' It is their first title, so they wear it now.' : '';
    const unseen = await unseenNote(person, context);
    return {
      content: `Granted ${what} to ${name}${until}.${worn}${asTyped(unseen && `${unseen} The title waits for the name.`)}${await adviceOnce(context)}`,
    };
  },
});

export const remove = subcommand({
  description: 'Take a title away from a player or a member',
  options: { title: anyTitle, ...personOptions, reason },
  private: true,
  async run(values, context) {
    const title = context.titles.catalogue.find(values.title);
    const person = await personOf(values, context);
    const name = asTyped(person.name);
    const had = await context.titles.remove(person.account, title, byStaff(context, values.reason));
    return {
      content: had
        ? `Removed ${mention(title, context)} from ${name}.`
        : `${name} does not have ${mention(title, context)}.${asTyped(await unseenNote(person, context))}`,
    };
  },
});

export function lineOf({ title, grant: { tier, until, at, cause } }: Held, isWorn: boolean, context: Context): string {
  return `${mention(title, context, tier)}${isWorn ? ', worn' : ''}: ${cause}, ${timeOf(at)}${until ? `, until ${timeOf(until, 'f')}` : ''}`;
}

export const list = subcommand({
  description: 'List the titles of a player or a member',
  options: personOptions,
  private: true,
  async run(values, context) {
    const person = await personOf(values, context);
    const { held, worn } = await context.titles.of(person.account);
    const heading = `${asTyped(person.name)} has ${counted(held.length, 'title')}.${asTyped(await unseenNote(person, context))}`;
    return listReply(
      heading,
      held.map((each) => lineOf(each, each === worn, context)),
      'titles.txt',
    );
  },
});
