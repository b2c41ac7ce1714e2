// The shape of the owner's own commands and rules in herald.yml.

import { z } from 'zod';
import { duration } from './duration.ts';
import { discordId, format, words } from './format-schema.ts';

const RULE_EVENTS = ['join', 'first-join', 'advancement', 'death', 'chat', 'link', 'title', 'score'] as const;
const MOST_REPEATS = 100;

/** One key with its value. QuestLines writes the same as text: `giveTitle:pvp:champion`. */
function oneOf<Shape extends z.ZodRawShape>(what: string, shape: Shape) {
  const keyed = z
    .strictObject(shape)
    .partial()
    .refine((given) => Object.keys(given).length === 1, `write one ${what} here, and each other after its own dash.`);
  const written = z
    .string()
    .regex(/^\w+:/, `write ${what}s as a name, a colon and a value. There are ${Object.keys(shape).join(', ')}.`)
    .transform((text): unknown => ({ [text.slice(0, text.indexOf(':'))]: text.slice(text.indexOf(':') + 1).trim() }));
  return z.union([keyed, written.pipe(keyed as z.ZodType<z.output<typeof keyed>>)]);
}

const tests = {
  hasTitle: words.describe('They have unlocked this title.'),
  titleActive: words.describe('They wear this title.'),
  role: discordId.describe('They have this Discord role.'),
  condition: words.describe('A condition as in formats, like "%online% >= 5".'),
};
const requirement = oneOf('requirement', { ...tests, not: oneOf('requirement', tests) });
export type RequirementSource = z.output<typeof requirement>;

const channel = discordId.optional();
const named = words.transform((name) => ({ name }));
const text = words.transform((always) => ({ text: { always } }));

const steps = {
  giveTitle: words.describe("A title's id."),
  removeTitle: words.describe("A title's id."),
  message: format.describe('Text for the player, in the game.'),
  broadcast: format.describe('Text for everyone in the game.'),
  reply: format.describe('Text for whoever used the command, in Discord.'),
  post: z.union([text, z.strictObject({ text: format, channel })]).describe('Text for a channel.'),
  page: z.union([named, z.strictObject({ name: words, channel })]).describe('Shows a page.'),
  book: words.describe('Gives the player a page as a book.'),
  script: z
    .union([named, z.strictObject({ name: words, text: words.optional(), channel })])
    .describe('Runs a stored image script, and posts its picture.'),
  console: words.describe("A command for the server's console."),
  delay: duration.describe('Waits, like 5s or 2m.'),
};

export type ActionSource = Partial<z.output<z.ZodObject<typeof steps>>> & {
  readonly random?: (ActionSource | ActionSource[])[];
  readonly repeat?: { times: number; actions: ActionSource[] };
  readonly eachPlayer?: ActionSource[];
  readonly if?: { requirements: RequirementSource[]; actions: ActionSource[]; else: ActionSource[] };
};

const action: z.ZodType<ActionSource> = z.lazy(() => anyAction);
const actions = z.array(action).min(1, 'this needs at least one action.');
const anyAction = oneOf('action', {
  ...steps,
  random: z
    .array(z.union([action, actions]))
    .min(1, 'this needs something to choose from.')
    .describe('One of these actions, or lists of actions.'),
  repeat: z.strictObject({
    times: z.int().min(1, 'this must be at least 1.').max(MOST_REPEATS, `this can be at most ${MOST_REPEATS}.`),
    actions,
  }),
  eachPlayer: actions.describe('These actions for each player who is online.'),
  if: z.strictObject({ requirements: z.array(requirement), actions, else: z.array(action).default([]) }),
});

const routine = {
  server: words.optional().describe('A name under servers.'),
  requirements: z.array(requirement).default([]).describe('All must hold for the player.'),
  cooldown: duration.optional().describe('How long each person waits between two runs.'),
  once: z.boolean().default(false).describe('Only one run for each person, ever.'),
  actions,
};

// These are Discord's limits.
const description = z.string().min(1, 'this cannot be empty.').max(100, 'this can have at most 100 characters.');
const commandName = z
  .string()
  .regex(/^[-_\p{Ll}\p{Lo}\p{N}]{1,32}$/u, 'name a command in up to 32 small letters, digits and dashes.');
const optionName = z.string().regex(/^[a-z][a-z\d_-]{0,31}$/, 'name an option in up to 32 small letters and digits.');

const option = z.strictObject({
  type: z.enum(['player', 'text', 'number', 'choice']),
  description: description.optional(),
  required: z.boolean().optional().describe('Default: true, unless it has a default.'),
  default: words.optional(),
  choices: z
    .array(words.pipe(z.string().regex(/^\P{Cc}{1,100}$/u, 'a choice is one line of up to 100 characters.')))
    .max(25, 'this can have at most 25 choices.')
    .optional(),
  min: z.number().optional(),
  max: z.number().optional(),
  whole: z.boolean().default(false).describe('number: no fractions.'),
});

const command = z.strictObject({
  description,
  options: z.record(optionName, option).default({}),
  who: z
    .union([z.enum(['staff', 'linked', 'everyone']), z.array(discordId)])
    .default('staff')
    .describe('staff, linked, everyone, or a list of roles.'),
  private: z.boolean().default(true).describe('Whether only the member who used it sees the answer.'),
  ...routine,
});

const rule = z.strictObject({
  on: z.enum(RULE_EVENTS),
  pattern: z.string().optional().describe('chat, death: a regex to find in the message.'),
  advancement: words.optional().describe('advancement: only this one, by its name.'),
  title: words.optional().describe('title: only this one, by its id.'),
  objective: z
    .string()
    .regex(/^\w{1,16}$/, 'name an objective in up to 16 letters, digits and underscores.')
    .optional()
    .describe('score: the scoreboard objective that Herald reads and resets.'),
  ...routine,
});

export const routinesShape = {
  commands: z.record(commandName, command).default({}).describe('Your own slash commands, by name.'),
  rules: z.record(z.string(), rule).default({}).describe('What Herald does when something happens, by name.'),
};

export type CommandSource = z.output<typeof command>;
export type OptionSource = z.output<typeof option>;
export type RuleSource = z.output<typeof rule>;
