import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  type Interaction,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import { uploadOf } from '../../src/discord/uploads.ts';
import { StoreFailure } from '../../src/store/failure.ts';
import { describe, type Log } from '../../src/system/log.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { followRoles } from '../../src/titles/earning.ts';
import { Answer, type Answerable } from './answer.ts';
import { MOST_CHOICES } from './components.ts';
import { Cooldown } from './cooldown.ts';
import {
  type Action,
  type ActionReply,
  type Context,
  leavesOf,
  type Modal,
  type Press,
  type SlashCommand,
  type Subcommand,
} from './declaration.ts';
import { type Given, memberOf } from './options.ts';
import { refusalReply } from './replies.ts';
import { checkMayRun, staffRolesOf } from './rights.ts';
import type { Services } from './services.ts';

const DEFAULT_FILE_LIMIT = 10 * 1024 * 1024;
const GONE = 'Herald does not have that any more. Run the command again.';
const NO_STORE = 'Herald cannot use its database just now. Try again soon; its owner can see why in its log.';
const FAILED = 'Something went wrong inside Herald, so that was not done. Its log has the details.';

function wordsFor(error: unknown): string {
  if (error instanceof StoreFailure) return NO_STORE;
  return error instanceof Refusal ? error.message : FAILED;
}

type Commands = Context['commands'];

interface Setup {
  /** It is another table whenever the owner's own commands have changed. */
  readonly commands: () => Commands;
  readonly services: Services;
  readonly apiUrl: string | undefined;
  readonly log: Log;
}

interface Route {
  readonly command: SlashCommand;
  readonly subcommand: Subcommand;
  readonly action?: Action;
}

function routesOf(commands: Commands): Map<string, Route> {
  const routes = new Map<string, Route>();
  for (const [name, command] of Object.entries(commands)) {
    for (const [path, subcommand] of leavesOf(`/${name}`, command)) {
      routes.set(path, { command, subcommand });
      for (const action of subcommand.actions ?? []) routes.set(action.name, { command, subcommand, action });
    }
  }
  return routes;
}

/** Leads each interaction to its handler. Rights are checked here, and every failure is answered here. */
export class Router {
  readonly #setup: Setup;
  readonly #known = new WeakMap<Commands, Map<string, Route>>();
  readonly #cooldown = new Cooldown();

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  get #routes(): Map<string, Route> {
    const commands = this.#setup.commands();
    const routes = this.#known.get(commands) ?? routesOf(commands);
    this.#known.set(commands, routes);
    return routes;
  }

  async handle(interaction: Interaction): Promise<void> {
    try {
      if (interaction.isAutocomplete()) await this.#suggest(interaction);
      else if (interaction.isChatInputCommand()) await this.#command(interaction);
      else if (interaction.isMessageComponent() || interaction.isModalSubmit()) await this.#action(interaction);
    } catch (error) {
      this.#setup.log.warn(`Could not answer a command: ${describe(error)}`);
    }
  }

  #routeOf({ commandName, options }: ChatInputCommandInteraction | AutocompleteInteraction): Route | undefined {
    return this.#routes.get(
      [`/${commandName}`, options.getSubcommandGroup(false), options.getSubcommand(false)].filter(Boolean).join(' '),
    );
  }

  async #suggest(interaction: AutocompleteInteraction): Promise<void> {
    const route = this.#routeOf(interaction);
    const context = this.#contextOf(interaction);
    const { name, value } = interaction.options.getFocused(true);
    const allowed = !route?.command.staff || context.caller.isStaff;
    await this.#noticeRoles(context);
    const choices = await this.#ifPossible(async () =>
      allowed ? route?.subcommand.options?.[name]?.suggest?.(value, context) : [],
    );
    await interaction.respond(choices?.slice(0, MOST_CHOICES) ?? []);
  }

  #command(interaction: ChatInputCommandInteraction): Promise<void> {
    const route = this.#routeOf(interaction);
    const given: Given = {
      options: interaction.options,
      upload: (attachment) => uploadOf(attachment, this.#setup.apiUrl),
    };
    return this.#answer(interaction, route, ({ subcommand }, context) => {
      const values = Object.entries(subcommand.options ?? {}).map(([name, option]) => [name, option.read(name, given)]);
      return subcommand.run(Object.fromEntries(values), context);
    });
  }

  #action(interaction: MessageComponentInteraction | ModalSubmitInteraction): Promise<void> {
    const [name = '', ...state] = interaction.customId.split(':');
    const inputs = interaction.isModalSubmit() ? [...interaction.fields.fields.values()] : [];
    const press: Press = {
      state: state.join(':'),
      chosen: interaction.isAnySelectMenu() ? interaction.values : [],
      fields: Object.fromEntries(
        inputs.flatMap((input) => (input.type === ComponentType.TextInput ? [[input.customId, input.value]] : [])),
      ),
      amend: (reply) => void interaction.message?.edit({ ...reply, allowedMentions: { parse: [] } }).catch(() => {}),
    };
    return this.#answer(interaction, this.#routes.get(name), ({ action }, context) => {
      if (!action) throw new Refusal(GONE);
      return action.run(press, context);
    });
  }

  async #answer(
    interaction: Answerable,
    route: Route | undefined,
    run: (route: Route, context: Context) => Promise<ActionReply | Modal>,
  ): Promise<void> {
    const answer = new Answer(interaction, route?.subcommand.private ?? false);
    try {
      if (!route) throw new Refusal(GONE);
      const context = this.#contextOf(interaction);
      const { caller } = context;
      const isForStaff = route.action?.for ? route.action.for === 'staff' : route.command.staff;
      if (isForStaff && !caller.isStaff)
        throw new Refusal('Only staff can use this: it takes the Manage Server permission or a staff role.');
      if (route.subcommand.runs) checkMayRun(context, 'Running a command');
      if (route.command.costly && !caller.isStaff) this.#cooldown.spend(caller.id);
      await this.#noticeRoles(context);
      await answer.send(await run(route, context));
    } catch (error) {
      if (!(error instanceof Refusal)) this.#setup.log.warn(`A command failed: ${describe(error)}`);
      await answer.send({ ...refusalReply(wordsFor(error)), private: true });
    }
  }

  /** Without the Server Members intent, Herald learns of a member's roles only when it hears from them. */
  async #noticeRoles({ caller, titles }: Context): Promise<void> {
    await this.#ifPossible(() => followRoles(titles, caller.id, caller.roles ?? []));
  }

  /** For what an answer can do without. */
  #ifPossible<T>(work: () => Promise<T>): Promise<T | undefined> {
    return work().catch((error: unknown) => {
      // The database has logged its own failure, once.
      if (!(error instanceof StoreFailure)) this.#setup.log.warn(describe(error));
      return undefined;
    });
  }

  #contextOf({
    user,
    member,
    memberPermissions,
    attachmentSizeLimit,
    locale: language,
  }: Answerable | AutocompleteInteraction): Context {
    const { services, commands } = this.#setup;
    const config = services.config();
    const caller = memberOf(user, member);
    const hasOneOf = (roles: readonly string[]): boolean => roles.some((role) => caller.roles?.includes(role));
    const mayRun = memberPermissions?.has(PermissionFlagsBits.Administrator) || hasOneOf(config.run.roles);
    const isStaff = memberPermissions?.has(PermissionFlagsBits.ManageGuild) || hasOneOf(staffRolesOf(config));
    return {
      ...services,
      commands: commands(),
      caller: { ...caller, isStaff, mayRun, language },
      translate: services.translations.for({ language }),
      maxBytes: attachmentSizeLimit || DEFAULT_FILE_LIMIT,
    };
  }
}
