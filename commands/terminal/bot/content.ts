import type { Reference } from '../../../src/config/actions.ts';
import type { Config } from '../../../src/config/config.ts';
import type { Discord } from '../../../src/discord/discord.ts';
import { describe, Trouble } from '../../../src/system/log.ts';
import { Turns } from '../../../src/system/turns.ts';
import { every } from '../../../src/system/waiting.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import type { SlashCommand } from '../../slash/declaration.ts';
import { commands as builtIn } from '../../slash/index.ts';
import { commandOf } from '../../slash/own-command.ts';
import { commandOfPage } from '../../slash/page.ts';
import { registrationOf } from '../../slash/registration.ts';
import { staffRolesOf } from '../../slash/rights.ts';
import type { Parts } from './parts.ts';

const POLL_MS = 2000;
/** Discord's limit. */
const MOST_COMMANDS = 100;

/** Refuses a command in herald.yml that has the name of one of Herald's. */
export function checkCommands({ routines }: Config): void {
  const clash = routines.commands.find(({ name }) => Object.hasOwn(builtIn, name));
  if (clash) throw new Refusal(`${clash.where}: Herald has a /${clash.name} of its own. Choose another name.`);
}

/** Keeps the owner's pages and translations, and the slash commands that come of them and of herald.yml, up to date. */
export class Content {
  commands: Readonly<Record<string, SlashCommand>> = builtIn;
  /** What is wrong, each with its file and line. */
  problems: readonly string[] = [];
  readonly #parts: Parts;
  readonly #config: () => Config;
  readonly #trouble: Trouble;
  readonly #turns = new Turns();
  #discord: Pick<Discord, 'register'> | undefined;
  #registered = '';
  #isBehind = false;

  constructor(parts: Parts, config: () => Config) {
    this.#parts = parts;
    this.#config = config;
    this.#trouble = new Trouble(parts.log);
  }

  /** Registers the commands, and from then on follows the files. */
  async connect(discord: Pick<Discord, 'register'>, signal: AbortSignal): Promise<void> {
    this.#discord = discord;
    await this.register(this.#config());
    void every(POLL_MS, signal, () => this.read());
  }

  /** Tells Discord of the commands under this config, if they are not what it has. */
  register(config: Config): Promise<void> {
    return this.#turns.take('register', async () => {
      const registration = registrationOf(this.#tableOf(config).commands, staffRolesOf(config));
      const said = JSON.stringify(registration);
      if (!this.#discord || said === this.#registered) return;
      await this.#discord.register(registration);
      this.#registered = said;
    });
  }

  /** Takes in the files that have changed and, if it is `anew`, the config. A failure is only reported. */
  read({ anew = false } = {}): Promise<void> {
    return this.#turns.take('read', async () => {
      const { pages, translations, titles } = this.#parts;
      try {
        const [hasNewWords, hasNewPages] = await Promise.all([translations.read(), pages.read()]);
        if (hasNewWords) titles.emit('revised');
        this.#isBehind ||= anew || hasNewWords || hasNewPages;
        if (this.#isBehind) await this.#catchUp();
        this.#trouble.over();
      } catch (error) {
        this.#trouble.report(`Cannot bring pages, translations and commands up to date: ${describe(error)}`);
      }
    });
  }

  async #catchUp(): Promise<void> {
    const { pages, translations, log } = this.#parts;
    const { commands, refused } = this.#tableOf(this.#config());
    const known = new Set(this.problems);
    this.commands = commands;
    this.problems = [...new Set([...translations.problems, ...pages.problems, ...refused, ...(await this.#lacking())])];
    for (const problem of this.problems) if (!known.has(problem)) log.warn(problem);
    await this.register(this.#config());
    this.#isBehind = false;
  }

  #tableOf({ routines }: Config): { commands: Record<string, SlashCommand>; refused: string[] } {
    const table = new Map(Object.entries(builtIn));
    const refused: string[] = [];
    for (const command of routines.commands) table.set(command.name, commandOf(command));
    for (const page of this.#parts.pages.all.filter(({ isCommand }) => isCommand)) {
      const why = table.has(page.name)
        ? 'another command has that name'
        : table.size >= MOST_COMMANDS && `Discord allows ${MOST_COMMANDS} commands`;
      if (why) refused.push(`pages/${page.file}:1: there is no /${page.name} for this page, since ${why}.`);
      else table.set(page.name, commandOfPage(page, this.#parts.translations.for({})));
    }
    return { commands: Object.fromEntries(table), refused };
  }

  /** What is named and not there. It stops nothing, since staff can add it while Herald runs. */
  async #lacking(): Promise<string[]> {
    const { pages, translations, titles, studio } = this.#parts;
    const finders: Record<Reference['kind'], (name: string) => unknown> = {
      title: (name) => titles.catalogue.find(name),
      page: (name) => pages.find(name, { withHidden: true }),
      script: (name) => studio.library.script(name),
      image: (name) => studio.library.find(name),
      translation: (key) => translations.find(key),
    };
    const verdicts = new Map<string, string | undefined>();
    const lacking: string[] = [];
    for (const { kind, name, where } of [...this.#config().routines.references, ...pages.references]) {
      const key = `${kind} ${name}`;
      const look = async (): Promise<undefined> => void (await finders[kind](name));
      if (!verdicts.has(key)) verdicts.set(key, await look().catch(describe));
      if (verdicts.get(key)) lacking.push(`${where}: ${verdicts.get(key)}`);
    }
    return lacking;
  }
}
