import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  GuildMember,
  type Interaction,
  type MessageComponentInteraction,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import { describe, type Log } from '../../src/config/log.ts';
import { uploadOf } from '../../src/discord/uploads.ts';
import { Refusal } from '../../src/text/refusal.ts';
import { Answer, type Answerable } from './answer.ts';
import { Cooldown } from './cooldown.ts';
import type { ActionReply, Context, Modal, Services, SlashCommand, Subcommand } from './declaration.ts';
import type { Given } from './options.ts';
import { refusalReply } from './replies.ts';

const DEFAULT_FILE_LIMIT = 10 * 1024 * 1024;
const GONE = 'Herald does not have that any more. Run the command again.';
const FAILED = 'Something went wrong inside Herald, so that was not done. Its log has the details.';

interface Setup {
  readonly commands: Readonly<Record<string, SlashCommand>>;
  readonly services: Services;
  readonly staffRoles: () => readonly string[];
  readonly apiUrl: string | undefined;
  readonly log: Log;
}

interface Route {
  readonly command: SlashCommand;
  readonly subcommand: Subcommand;
}

/** Leads each interaction to its handler. Rights are checked here, and every failure is answered here. */
export class Router {
  readonly #setup: Setup;
  readonly #routes = new Map<string, Route>();
  readonly #cooldown = new Cooldown();

  constructor(setup: Setup) {
    this.#setup = setup;
    for (const [name, command] of Object.entries(setup.commands)) {
      const subcommands = 'subcommands' in command ? command.subcommands : { '': command };
      for (const [subname, subcommand] of Object.entries(subcommands)) {
        const keys = [`/${name} ${subname}`, ...(subcommand.actions ?? []).map((action) => action.name)];
        for (const key of keys) this.#routes.set(key, { command, subcommand });
      }
    }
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
    return this.#routes.get(`/${commandName} ${options.getSubcommand(false) ?? ''}`);
  }

  async #suggest(interaction: AutocompleteInteraction): Promise<void> {
    const route = this.#routeOf(interaction);
    const context = this.#contextOf(interaction);
    const { name, value } = interaction.options.getFocused(true);
    const allowed = !route?.command.staff || context.caller.isStaff;
    const choices = allowed ? await route?.subcommand.options?.[name]?.suggest?.(value, context) : [];
    await interaction.respond(choices?.slice(0, 25) ?? []);
  }

  #command(interaction: ChatInputCommandInteraction): Promise<void> {
    const route = this.#routeOf(interaction);
    const given: Given = {
      options: interaction.options,
      upload: (attachment) => uploadOf(attachment, this.#setup.apiUrl),
    };
    return this.#answer(interaction, route, (subcommand, context) => {
      const values = Object.entries(subcommand.options ?? {}).map(([name, option]) => [name, option.read(name, given)]);
      return subcommand.run(Object.fromEntries(values), context);
    });
  }

  #action(interaction: MessageComponentInteraction | ModalSubmitInteraction): Promise<void> {
    const [name = '', ...state] = interaction.customId.split(':');
    const inputs = interaction.isModalSubmit() ? [...interaction.fields.fields.values()] : [];
    const press = {
      state: state.join(':'),
      chosen: interaction.isAnySelectMenu() ? interaction.values : [],
      fields: Object.fromEntries(
        inputs.flatMap((input) => (input.type === ComponentType.TextInput ? [[input.customId, input.value]] : [])),
      ),
    };
    return this.#answer(interaction, this.#routes.get(name), ({ actions }, context) => {
      const action = actions?.find((each) => each.name === name);
      if (!action) throw new Refusal(GONE);
      return action.run(press, context);
    });
  }

  async #answer(
    interaction: Answerable,
    route: Route | undefined,
    run: (subcommand: Subcommand, context: Context) => Promise<ActionReply | Modal>,
  ): Promise<void> {
    const answer = new Answer(interaction, route?.subcommand.private ?? false);
    try {
      if (!route) throw new Refusal(GONE);
      const context = this.#contextOf(interaction);
      if (!context.caller.isStaff) {
        if (route.command.staff)
          throw new Refusal('Only staff can use this: it takes the Manage Server permission or a staff role.');
        if (route.command.costly) this.#cooldown.spend(context.caller.id);
      }
      await answer.send(await run(route.subcommand, context));
    } catch (error) {
      if (!(error instanceof Refusal)) this.#setup.log.warn(`A command failed: ${describe(error)}`);
      await answer.send({ ...refusalReply(error instanceof Refusal ? error.message : FAILED), private: true });
    }
  }

  #contextOf({ user, member, memberPermissions, attachmentSizeLimit }: Answerable | AutocompleteInteraction): Context {
    const known = member instanceof GuildMember;
    const roles = known ? [...member.roles.cache.keys()] : (member?.roles ?? []);
    const isStaff =
      memberPermissions?.has(PermissionFlagsBits.ManageGuild) ||
      this.#setup.staffRoles().some((role) => roles.includes(role));
    return {
      ...this.#setup.services,
      caller: { id: user.id, name: known ? member.displayName : user.displayName, isStaff },
      maxBytes: attachmentSizeLimit || DEFAULT_FILE_LIMIT,
    };
  }
}
