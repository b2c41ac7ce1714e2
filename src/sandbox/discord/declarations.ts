import { ApplicationCommandType, ApplicationCommandOptionType as OptionType } from 'discord.js';
import { z } from 'zod';
import { allDiffer, lengthOf, text } from './limits.ts';

const choice = z.object({ name: text(1, 100), value: z.union([text(0, 100), z.number()]) });
export const choices = z.array(choice).max(25);
export type Choice = z.output<typeof choice>;

/** A command, a group, a subcommand or an option: Discord declares them all alike. */
export interface Declaration {
  type: number;
  name: string;
  description?: string;
  required?: boolean;
  autocomplete?: boolean;
  choices?: Choice[];
  options?: Declaration[];
  min_value?: number;
  max_value?: number;
  min_length?: number;
  max_length?: number;
  default_member_permissions?: string | null;
}

const named = z.looseObject({
  name: z
    .string()
    .regex(/^[-_'\p{L}\p{N}]{1,32}$/u)
    .lowercase(),
  description: text(1, 100),
});

export const isBranch = ({ type }: Declaration): boolean => type <= OptionType.SubcommandGroup;

function listOf(item: z.ZodType<Declaration>): z.ZodOptional<z.ZodType<Declaration[]>> {
  return z
    .array(item)
    .max(25)
    .refine((all) => allDiffer(all.map(({ name }) => name)), 'Option names must be unique.')
    .refine((all) => all.every(isBranch) || !all.some(isBranch), 'Subcommands cannot stand beside options.')
    .refine(
      (all) => all.every((it, index) => !it.required || index === 0 || all[index - 1]?.required),
      'Required options must be placed before non-required options',
    )
    .optional();
}

const option = named
  .extend({
    type: z.literal([3, 4, 5, 6, 7, 8, 9, 10, 11]),
    required: z.boolean().optional(),
    autocomplete: z.boolean().optional(),
    choices: choices.optional(),
    max_length: z.int().min(1).max(6000).optional(),
  })
  .refine((it) => !(it.autocomplete && it.choices?.length), 'Autocomplete and choices are mutually exclusive.');
const subcommand = named.extend({ type: z.literal(OptionType.Subcommand), options: listOf(option) });
const group = named.extend({ type: z.literal(OptionType.SubcommandGroup), options: listOf(subcommand) });

function wordsOf({ name, description, choices = [], options = [] }: Declaration): string {
  return [name, description, ...choices.map((it) => it.name + it.value), ...options.map(wordsOf)].join('');
}

const slashCommand = named
  .extend({
    type: z.literal(ApplicationCommandType.ChatInput).default(ApplicationCommandType.ChatInput),
    options: listOf(z.discriminatedUnion('type', [option, subcommand, group])),
    default_member_permissions: z.string().regex(/^\d+$/).nullish(),
  })
  .refine((it) => lengthOf(wordsOf(it)) <= 8000, 'Command exceeds maximum size (8000)');

const menuCommand = z.looseObject({
  type: z.literal([ApplicationCommandType.User, ApplicationCommandType.Message]),
  name: text(1, 32),
  description: z.literal('').optional(),
});

const withinQuota = (all: Declaration[]): boolean =>
  all.every(
    ({ type }) => all.filter((it) => it.type === type).length <= (type === ApplicationCommandType.ChatInput ? 100 : 15),
  );

export const declarations: z.ZodType<Declaration[]> = z
  .array(z.discriminatedUnion('type', [slashCommand, menuCommand]))
  .refine(
    (all) => allDiffer(all.map(({ type, name }) => `${type} ${name}`)),
    'Application command names must be unique',
  )
  .refine(withinQuota, 'Maximum number of application commands reached');
