import { randomUUID } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import { within } from '../../system/waiting.ts';
import { Refusal } from '../../text/refusal.ts';
import type { Declaration } from '../discord/declarations.ts';
import type { Member } from '../discord/guild.ts';
import type { Message } from '../discord/history.ts';
import type { DiscordStandIn } from '../discord/index.ts';
import type { Answer } from '../discord/interactions.ts';
import { lengthOf } from '../discord/limits.ts';
import type { Sandbox } from '../sandbox.ts';
import type { Board } from './board.ts';
import { choicesHtml, commandAt, commandForm, commandList, runnable, valuesOf } from './command-form.ts';
import type { Form } from './form.ts';
import { type Html, html } from './html.ts';
import { messageHtml, pathOf } from './message.ts';
import { modalForm, modalValues } from './modal-form.ts';
import type { Served } from './server.ts';

const LONGEST_MESSAGE = 2000;
const MOST_FILES = 10;
/** A bot has 3 s to open a modal. Any other answer reaches the page by itself, however late. */
const PATIENCE_MS = 3500;

/** Discord's side of the page: it shows the channel, and does there what a visitor's forms ask. */
export class Channel {
  readonly #sandbox: Sandbox;
  readonly #discord: DiscordStandIn;
  readonly #modals = new LRUCache<string, { member: Member; answer: Answer }>({ max: 100 });

  constructor(sandbox: Sandbox, board: Board) {
    const { discord } = sandbox;
    this.#sandbox = sandbox;
    this.#discord = discord;
    const show = (message: Message): void => board.put('messages', messageHtml(message, sandbox), message.id);
    const showTopic = (): void => board.put('topic', html`${discord.channel().topic}`);
    discord.messages().forEach(show);
    showTopic();
    discord.on('message', show).on('edit', show).on('request', showTopic);
    discord.on('delete', ({ id }) => board.remove('messages', id));
  }

  attachmentAt(path: string): Served | undefined {
    return this.#discord
      .messages()
      .flatMap(({ files }) => files)
      .find((file) => pathOf(file) === path);
  }

  /** As in Discord, the start of a command's name offers the command instead of being sent. */
  async say(form: Form): Promise<Html | undefined> {
    const [content, attachments] = [form.text('content').trim(), await form.files('files')];
    const commands = runnable(this.#discord.commands);
    const typed = commands.find(({ name }) => `${content} `.startsWith(`${name} `));
    if (typed) return commandForm(typed, this.#sandbox, content.slice(typed.name.length).trim());
    const begun = commands.filter(({ name }) => content && name.startsWith(content));
    if (begun.length > 0) return commandList(begun);

    if (content === '' && attachments.length === 0) throw new Refusal('Type a message first.');
    if (lengthOf(content) > LONGEST_MESSAGE || attachments.length > MOST_FILES)
      throw new Refusal(`A message has up to ${LONGEST_MESSAGE} characters and ${MOST_FILES} files.`);
    this.#discord.say(this.#member(form), { content, attachments });
    return undefined;
  }

  listCommands(): Html {
    return commandList(runnable(this.#discord.commands));
  }

  showForm(form: Form): Html {
    return commandForm(this.#command(form), this.#sandbox);
  }

  async suggest(form: Form): Promise<Html> {
    const command = this.#command(form);
    const values = await valuesOf(command, form, form.text('typing'));
    const { choices = [] } = await this.#discord.autocomplete(this.#member(form), command.name, values);
    return choicesHtml(choices);
  }

  async run(form: Form): Promise<Html | undefined> {
    const [command, member] = [this.#command(form), this.#member(form)];
    return this.#follow(member, this.#discord.command(member, command.name, await valuesOf(command, form)));
  }

  press(form: Form): Promise<Html | undefined> {
    const { member, message } = this.#use(form);
    return this.#follow(member, this.#discord.press(member, message, form.text('control')));
  }

  choose(form: Form): Promise<Html | undefined> {
    const { member, message } = this.#use(form);
    return this.#follow(member, this.#discord.choose(member, message, form.texts('values'), form.text('control')));
  }

  submit(form: Form): Promise<Html | undefined> {
    const { member, answer } = this.#modals.get(form.text('modal')) ?? {};
    if (!member || !answer?.modal) throw new Refusal('That form is too old. Open it again.');
    return this.#follow(member, this.#discord.submit(member, answer, modalValues(answer.modal, form)));
  }

  #command(form: Form): Declaration {
    return commandAt(form.text('path'), this.#discord.commands);
  }

  #member(form: Form): Member {
    return this.#sandbox.members.find(({ id }) => id === form.text('member')) ?? this.#sandbox.admin;
  }

  /** The controls of a private answer are used by the one member who can see them. */
  #use(form: Form): { member: Member; message: Message } {
    const message = this.#discord.messages().find(({ id }) => id === form.text('message'));
    if (!message) throw new Refusal('That message is gone.');
    return { message, member: (message.private && message.caller) || this.#member(form) };
  }

  async #follow(member: Member, answering: Promise<Answer>): Promise<Html | undefined> {
    const answer = await within(PATIENCE_MS, answering);
    if (!answer?.modal) return undefined;
    const key = randomUUID();
    this.#modals.set(key, { member, answer });
    return modalForm(answer.modal, key, this.#sandbox);
  }
}
