import type { APIModalInteractionResponseCallbackData } from 'discord.js';
import type { Reply } from '../../src/discord/reply.ts';
import type { Translate } from '../../src/template/values.ts';
import type { Option } from './options.ts';
import type { Services } from './services.ts';

export interface Member {
  readonly id: string;
  /** As the guild shows it. */
  readonly name: string;
  /** Their ids; nothing for somebody who is not in the guild. */
  readonly roles?: readonly string[];
}

export interface Context extends Services {
  readonly caller: Member & {
    readonly isStaff: boolean;
    /** May run console commands, and write text that runs a command when clicked. */
    readonly mayRun: boolean;
    /** Their Discord locale, such as pt-BR. */
    readonly language: string;
  };
  /** Into the caller's language. */
  readonly translate: Translate;
  readonly commands: Readonly<Record<string, SlashCommand>>;
  /** The most that one attached file may weigh here. */
  readonly maxBytes: number;
}

export type { Reply };

/** Discord takes a modal only as the first answer, so it must be returned without slow work before it. */
export interface Modal {
  readonly modal: APIModalInteractionResponseCallbackData;
}

type Options = Readonly<Record<string, Option<unknown>>>;
export type Values<O extends Options> = { readonly [Name in keyof O]: ReturnType<O[Name]['read']> };

export interface Subcommand<O extends Options = Options> {
  readonly description: string;
  /** By name as Discord shows it. Required ones are put first. */
  readonly options?: O;
  /** Only the caller sees the answer. Refusals and failures are always private. */
  readonly private?: true;
  /** Only for staff who may run console commands. */
  readonly runs?: true;
  /** The buttons, menus and modals that its answers use. */
  readonly actions?: readonly Action[];
  run(values: Values<O>, context: Context): Promise<Reply | Modal>;
}

interface Rules {
  /** For staff alone, with all of its buttons and suggestions. */
  readonly staff?: true;
  /** Costs real work, so members get a cooldown. */
  readonly costly?: true;
}

/** A command's subcommands, or a group of them. Discord allows one level of groups. */
interface Branch {
  readonly description: string;
  readonly subcommands: Readonly<Record<string, Subcommand | Branch>>;
}

export type SlashCommand = Rules & (Subcommand | Branch);

/** All that can be run under a command, each with its words, as in `staff image add`. */
export function leavesOf(path: string, node: Subcommand | Branch): [path: string, subcommand: Subcommand][] {
  return 'subcommands' in node
    ? Object.entries(node.subcommands).flatMap(([name, each]) => leavesOf(`${path} ${name}`, each))
    : [[path, node]];
}

/** A press of a button, a choice in a menu, or a submitted modal. */
export interface Press {
  /** What `customId` was given. */
  readonly state: string;
  /** The values chosen in a menu. */
  readonly chosen: readonly string[];
  /** A modal's text inputs, by their own custom ids. */
  readonly fields: Readonly<Record<string, string>>;
  /** Changes the public message that was pressed, besides the reply. It is not waited for, and may fail. */
  amend(reply: Pick<Reply, 'content' | 'components'>): void;
}

/** An action's reply is a new message, unless it `replaces` the one that was pressed. */
export type ActionReply = Reply & { readonly replaces?: boolean; readonly private?: boolean };

export interface Action {
  /** Unique in the bot. It lives on in posted messages, so renaming it breaks their buttons. */
  readonly name: string;
  /** Who may press it, where that is not who may use its command. */
  readonly for?: 'staff' | 'anyone';
  run(press: Press, context: Context): Promise<ActionReply | Modal>;
}

/** Declares a subcommand, or a command that has none. The types of its values follow from its options. */
export function subcommand<O extends Options = Record<never, never>>(declaration: Subcommand<O>): Subcommand<O> {
  return declaration;
}

/** The `custom_id` that leads to an action. Discord allows 100 characters in all. */
export function customId(action: Pick<Action, 'name'>, state = ''): string {
  return `${action.name}:${state}`;
}
