// Writing a page: a form, then a preview, and nothing is saved until Save is pressed.

import { ComponentType, TextInputStyle } from 'discord.js';
import { canRunCommands } from '../../../src/pages/commanding.ts';
import type { Page } from '../../../src/pages/page.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { button, buttons } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal } from '../declaration.ts';
import { pageReply, readerOf } from '../page-reply.ts';
import { asTyped, refusalReply, warningsBlock } from '../replies.ts';
import { checkMayRun } from '../rights.ts';
import { done } from './done.ts';

const LONGEST_INPUT = 4000;

interface Draft {
  readonly name: string;
  readonly text: string;
}

export const fitsEditor = (text: string): boolean => text.trimEnd().length <= LONGEST_INPUT;

const draftOf = (key: string, { studio }: Context): Draft => JSON.parse(studio.kept(key).toString());

export function editorOf(name: string, text: string): Modal {
  const input = {
    type: ComponentType.TextInput,
    custom_id: 'text',
    style: TextInputStyle.Paragraph,
    label: 'Text, with <NextPage> between pages',
    max_length: LONGEST_INPUT,
    value: text.trimEnd() || undefined,
  } as const;
  const components = [{ type: ComponentType.ActionRow as const, components: [input] }];
  return { modal: { custom_id: customId(written, name), title: `Page ${name}`, components } };
}

function checked({ name, text }: Draft, context: Context): { page: Page; notes: string[] } {
  const { page, notes } = context.pages.draft(name, text);
  // A page's arguments can fill in the command of a translation's click.
  const runsCommands = page.runsCommands || context.translations.reachedBy(text).some(canRunCommands);
  if (runsCommands) checkMayRun(context, 'Saving a page that runs a command when clicked');
  const lacking = page.references.filter(({ kind, name }) => kind === 'translation' && !context.translations.has(name));
  return {
    page: { ...page, runsCommands },
    notes: [...notes, ...lacking.map(({ name, where }) => `${where}: there is no translation ${name}.`)],
  };
}

/** A text that is refused can be taken up again, so that nobody's work is lost. */
async function preview(key: string, at: number, context: Context): Promise<ActionReply> {
  const draft = draftOf(key, context);
  const again = fitsEditor(draft.text) ? [button('Edit', customId(revise, key))] : [];
  try {
    const { page, notes } = checked(draft, context);
    const idOf = (to: number): string => customId(turn, `${to}:${key}`);
    const shown = await pageReply(page, await readerOf(context), context, { as: 'game', at, idOf });
    const heading = [`This is how ${asTyped(page.name)} will look. It is not saved yet.`, shown.content ?? []].flat();
    return {
      ...shown,
      content: `${heading.join(' ')}\n${warningsBlock(notes, 1600)}`,
      components: [
        ...(shown.components ?? []),
        ...buttons(button('Save', customId(save, key), { style: 'Success' }), ...again),
      ],
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...refusalReply(`Not saved. ${error.message}`), components: buttons(...again) };
  }
}

export function previewOf(name: string, text: string, context: Context): Promise<ActionReply> {
  const draft: Draft = { name, text: text.replace(/\r\n?/g, '\n') };
  return preview(context.studio.keep(Buffer.from(JSON.stringify(draft))), 0, context);
}

const written: Action = {
  name: 'page-written',
  run: async ({ state, fields }, context) => ({
    ...(await previewOf(state, fields.text ?? '', context)),
    replaces: true,
  }),
};

const turn: Action = {
  name: 'page-draft',
  async run({ state }, context) {
    const [at, key = ''] = state.split(':');
    return { ...(await preview(key, Number(at), context)), replaces: true };
  },
};

const revise: Action = {
  name: 'page-revise',
  async run({ state }, context) {
    const { name, text } = draftOf(state, context);
    return editorOf(name, text);
  },
};

const save: Action = {
  name: 'page-save',
  async run({ state }, context) {
    const { page } = checked(draftOf(state, context), context);
    await context.pages.save(page);
    await context.readContent();
    const what = `saved the page ${asTyped(page.name)}${page.runsCommands ? ', which runs commands' : ''}`;
    const where = page.isHidden ? '' : ` It is \`/page name:${page.name}\` here, and \`!${page.name}\` in the game.`;
    return { ...done(what, context, where), replaces: true };
  },
};

export const draftActions = [written, turn, revise, save];
