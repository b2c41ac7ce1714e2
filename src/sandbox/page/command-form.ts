// Forms made from whatever commands the bot has registered.

import { ApplicationCommandType, ApplicationCommandOptionType as OptionType } from 'discord.js';
import { didYouMean } from '../../text/hint.ts';
import { Refusal } from '../../text/refusal.ts';
import { type Choice, type Declaration, isBranch } from '../discord/declarations.ts';
import type { OptionValues } from '../discord/forms.ts';
import type { Sandbox } from '../sandbox.ts';
import { dialogHtml, fieldHtml } from './dialog.ts';
import type { Form } from './form.ts';
import { attributes, type Html, html } from './html.ts';

const YES_OR_NO = [
  { name: 'True', value: 'true' },
  { name: 'False', value: 'false' },
];

/** Keeps an option called `path` or `member` apart from the form's own fields. */
const fieldOf = ({ name }: Declaration): string => `option-${name}`;

function leavesOf(declaration: Declaration, above = '/'): Declaration[] {
  const name = above + declaration.name;
  const branches = declaration.options?.filter(isBranch) ?? [];
  return branches.length > 0 ? branches.flatMap((branch) => leavesOf(branch, `${name} `)) : [{ ...declaration, name }];
}

/** All that can be run, each under its whole name, such as `/preview text`. */
export function runnable(commands: readonly Declaration[]): Declaration[] {
  return commands.filter(({ type }) => type === ApplicationCommandType.ChatInput).flatMap((each) => leavesOf(each));
}

export function commandAt(path: string, commands: readonly Declaration[]): Declaration {
  const all = runnable(commands);
  const found = all.find(({ name }) => name === path);
  if (found) return found;
  const names = all.map(({ name }) => name);
  throw new Refusal(`There is no command ${path}.${didYouMean(path, names)}`);
}

export function commandList(commands: readonly Declaration[]): Html {
  const buttons = commands.map(
    ({ name, description }) =>
      html`<button class="command" name="path" value="${name}"><b>${name}</b> <small>${description}</small></button>`,
  );
  return dialogHtml({ title: 'Commands', action: '/form', body: html`${buttons}` });
}

export const choicesHtml = (choices: readonly Choice[]): Html =>
  html`${choices.map(({ name, value }) => html`<option value="${value}">${name}</option>`)}`;

function choicesOf({ type, choices }: Declaration, { members, discord }: Sandbox): readonly Choice[] | undefined {
  const roles = members.flatMap((member) => member.roles);
  const things: Partial<Record<number, readonly { id: string; name: string }[]>> = {
    [OptionType.User]: members,
    [OptionType.Role]: roles,
    [OptionType.Mentionable]: [...members, ...roles],
    [OptionType.Channel]: [discord.channel()],
  };
  if (type === OptionType.Boolean) return YES_OR_NO;
  return choices?.length ? choices : things[type]?.map(({ id, name }) => ({ name, value: id }));
}

const isNumber = ({ type }: Declaration): boolean => type === OptionType.Integer || type === OptionType.Number;

function controlOf(option: Declaration, sandbox: Sandbox, value?: string): Html {
  const name = fieldOf(option);
  const common = attributes({ name, required: option.required });
  const choices = choicesOf(option, sandbox);
  if (choices) return html`<select${common}><option></option>${choicesHtml(choices)}</select>`;
  if (option.type === OptionType.Attachment) return html`<input type="file"${common}>`;

  const limits = isNumber(option)
    ? { type: 'number', min: option.min_value, max: option.max_value, step: option.type === OptionType.Number && 'any' }
    : { minlength: option.min_length, maxlength: option.max_length, spellcheck: 'false' };
  const input = html`${common}${attributes({ ...limits, value })} autocomplete="off"`;
  if (!option.autocomplete) return html`<input${input}>`;
  return html`<input${input} list="for-${name}" data-suggests="${option.name}"><datalist id="for-${name}"></datalist>`;
}

/** What was `typed` after the command's name goes in its first field for text. */
export function commandForm({ name, description, options = [] }: Declaration, sandbox: Sandbox, typed = ''): Html {
  const first = typed && options.find(({ type, choices }) => type === OptionType.String && !choices?.length);
  const fields = options.map((it) =>
    fieldHtml(it.name, Boolean(it.required), controlOf(it, sandbox, it === first ? typed : undefined), it.description),
  );
  const body = html`<input type="hidden" name="path" value="${name}">${fields}`;
  return dialogHtml({ title: name, lead: description, action: '/run', body, send: 'Run' });
}

async function givenFor(option: Declaration, form: Form): Promise<OptionValues[string] | undefined> {
  if (option.type === OptionType.Attachment) return (await form.files(fieldOf(option)))[0];
  const text = form.text(fieldOf(option)).trim();
  if (text === '') return undefined;
  if (option.type === OptionType.Boolean) return text === 'true';
  return isNumber(option) ? Number(text) : text;
}

/** The options that are filled in. The one that is `typing` comes last, even if it is empty. */
export async function valuesOf({ options = [] }: Declaration, form: Form, typing?: string): Promise<OptionValues> {
  const values: [string, OptionValues[string]][] = [];
  for (const option of options.filter(({ name }) => name !== typing)) {
    const value = await givenFor(option, form);
    if (value !== undefined) values.push([option.name, value]);
  }
  const focused = options.find(({ name }) => name === typing);
  if (focused) values.push([focused.name, form.text(fieldOf(focused))]);
  return Object.fromEntries(values);
}
