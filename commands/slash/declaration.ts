import type {
  APIActionRowComponent,
  APIComponentInMessageActionRow,
  APIEmbed,
  APIModalInteractionResponseCallbackData,
} from 'discord.js';
import type { Players } from '../../src/accounts/players.ts';
import type { Skins } from '../../src/minecraft/skins/index.ts';
import type { Online } from '../../src/relay/online.ts';
import type { Renderer } from '../../src/render/renderer.ts';
import type { Store } from '../../src/store/store.ts';
import type { Titles } from '../../src/titles/titles.ts';
import type { Option } from './options.ts';

export interface Services {
  readonly store: Store;
  readonly players: Players;
  readonly titles: Titles;
  readonly renderer: Renderer;
  readonly skins: Skins;
  /** Who is playing on each server, less the hide list. */
  readonly online: () => Online[];
}

export interface Member {
  readonly id: string;
  /** As the guild shows it. */
  readonly name: string;
}

export interface Context extends Services {
  readonly caller: Member & { readonly isStaff: boolean };
  /** The most that one attached file may weigh here. */
  readonly maxBytes: number;
}

/** What a command answers. It never pings. */
export interface Reply {
  /** Markdown: write people's words into it with `format(runs, 'markdown')`. */
  readonly content?: string;
  readonly embeds?: readonly APIEmbed[];
  readonly files?: readonly { readonly name: string; readonly bytes: Buffer; readonly alt?: string }[];
  readonly components?: readonly APIActionRowComponent<APIComponentInMessageActionRow>[];
}

/** Discord takes a modal only as the first answer, so it must be returned without slow work before it. */
export interface Modal {
  readonly modal: APIModalInteractionResponseCallbackData;
}

type Options = Readonly<Record<string, Option<unknown>>>;
type Values<O extends Options> = { readonly [Name in keyof O]: ReturnType<O[Name]['read']> };

export interface Subcommand<O extends Options = Options> {
  readonly description: string;
  /** By name as Discord shows it. Required ones are put first. */
  readonly options?: O;
  /** Only the caller sees the answer. Refusals and failures are always private. */
  readonly private?: true;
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

export type SlashCommand = Rules &
  (Subcommand | { readonly description: string; readonly subcommands: Readonly<Record<string, Subcommand>> });

/** A press of a button, a choice in a menu, or a submitted modal. */
export interface Press {
  /** What `customId` was given. */
  readonly state: string;
  /** The values chosen in a menu. */
  readonly chosen: readonly string[];
  /** A modal's text inputs, by their own custom ids. */
  readonly fields: Readonly<Record<string, string>>;
}

/** An action's reply is a new message, unless it `replaces` the one that was pressed. */
export type ActionReply = Reply & { readonly replaces?: boolean; readonly private?: boolean };

export interface Action {
  /** Unique in the bot. It lives on in posted messages, so renaming it breaks their buttons. */
  readonly name: string;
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
