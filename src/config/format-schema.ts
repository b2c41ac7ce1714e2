// Formats and named placeholders, as RoseChat writes them.

import { z } from 'zod';
import type { Choice } from '../template/choice.ts';
import type { Click } from '../text/run.ts';

/** YAML reads 1.21, 42 and true as what they look like, though the owner meant the words. */
export const words = z.union([z.string(), z.number(), z.boolean()]).transform(String);

export const discordId = words.pipe(z.string().regex(/^\d{1,20}$/, 'this must be a Discord id, which is all digits.'));

export const lines = z.union([words, z.array(words).transform((each) => each.join('\n'))]);

function choiceOf<T, Input>(one: z.ZodType<T, Input>): z.ZodType<Choice<T>> {
  const cases = z
    .object({ condition: z.string().optional(), value: z.number().optional() })
    .catchall(one)
    .transform(({ condition = '', value, ...rest }, context) => {
      if (condition === '' && Object.keys(rest).join() !== 'default') {
        context.addIssue('this needs a condition, or only a default. If it is meant as text, put it in quotes.');
      }
      return { condition, value, cases: rest as Record<string, T> };
    });
  return z.union([one.transform((always) => ({ always })), cases]);
}

export const format = choiceOf(lines);

const ACTIONS = ['open_url', 'run_command', 'suggest_command', 'copy_to_clipboard'] as const;
const click: z.ZodType<Click> = z.strictObject({
  action: z
    .enum([...ACTIONS, ...ACTIONS.map((action) => action.toUpperCase())])
    .transform((action) => action.toLowerCase() as Click['action']),
  value: words,
});

export const placeholdersSchema = z
  .record(z.string(), z.strictObject({ text: format, hover: format.optional(), click: choiceOf(click).optional() }))
  .describe('Named pieces of a format, used as {name}.');

const embed = z
  .strictObject({
    author: format.describe("The line above the text, and a webhook's name."),
    icon: format.describe("The address of the author's picture."),
    title: format,
    url: format.describe('Where the title leads.'),
    description: format,
    color: format.describe('A name, a hex colour or a decimal number.'),
    timestamp: format.describe('true or false.'),
    thumbnail: format,
    'thumbnail-width': format,
    'thumbnail-height': format,
    footer: format,
    line: format.describe(
      'The event in one line, for the ansi and image styles and for when lines are folded together.',
    ),
  })
  .partial();

export type EmbedSource = z.output<typeof embed>;

const post = z.union([words.transform((always) => ({ whole: { always } })), embed]).optional();

export const formatsSchema = z.strictObject({
  discord: z
    .strictObject({
      chat: post,
      emote: post,
      say: post,
      join: post,
      'first-join': post,
      rename: post,
      leave: post,
      death: post,
      advancement: post,
      start: post,
      stop: post,
      crash: post,
    })
    .prefault({})
    .describe('How each event of the game looks in Discord: one line, or the fields of an embed.'),
  game: z
    .strictObject({
      message: format.describe('A message from Discord.'),
      edit: format.describe('An edited one. Default: as a message, and marked.'),
      chat: format.describe('Chat from another server.'),
    })
    .partial()
    .prefault({}),
  presence: format.optional(),
  topic: format.optional(),
});
