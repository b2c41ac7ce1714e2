// What the previews of items, books, menus and scripts have in common.

import { ComponentType, TextInputStyle } from 'discord.js';
import type { Upload } from '../../../src/discord/uploads.ts';
import type { Picture } from '../../../src/render/renderer.ts';
import { MAX_BYTES } from '../../../src/text/limits.ts';
import { Refusal } from '../../../src/text/refusal.ts';
import { decodeSaved } from '../../../src/text/saved.ts';
import { shorten } from '../../../src/text/shorten.ts';
import { button } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal, type Reply } from '../declaration.ts';
import { asTyped, refusalReply } from '../replies.ts';

/** All that a form can hold. */
const LONGEST_FORM = 4000;
/** A draft can be as long as a file, so fewer are kept than of texts. */
export const DRAFTS_KEPT = 500;

/** What was typed or attached. Empty if neither was. */
export async function sourceOf(typed: string | undefined, upload: Upload | undefined): Promise<string> {
  if (typed !== undefined && upload) throw new Refusal('Either type it or attach a file, not both.');
  if (!upload) return typed ?? '';
  // UTF-16 takes twice the room, and the reader checks the limit again.
  const source = await decodeSaved(await upload.read(2 * MAX_BYTES));
  if (source.trim() === '' || source.includes('\0'))
    throw new Refusal(`${upload.name} has no text in it. Attach a text file.`);
  return source;
}

export function form(id: string, title: string, placeholder: string, value = '', required = true): Modal {
  const input = {
    type: ComponentType.TextInput,
    custom_id: 'text',
    label: title,
    style: TextInputStyle.Paragraph,
    placeholder,
    max_length: LONGEST_FORM,
    value: value || undefined,
    required,
  } as const;
  return { modal: { custom_id: id, title, components: [{ type: ComponentType.ActionRow, components: [input] }] } };
}

/** None for a text that no form can hold. */
export const editButton = (edit: Action, state: string, text: string): ReturnType<typeof button>[] =>
  text !== '' && text.length <= LONGEST_FORM ? [button('Edit', customId(edit, state))] : [];

/** A picture, with its notes and those of the reading in small print. */
export function pictured(
  name: string,
  { bytes, type, notes }: Picture,
  alt: string,
  more: readonly string[],
): Required<Pick<Reply, 'content' | 'files'>> {
  return {
    content: shorten([...more, ...notes].map((note) => `-# ${asTyped(shorten(note, 400))}`).join('\n'), 900),
    files: [{ name: `${name}.${type}`, bytes, alt: shorten(alt.trim() || `An empty ${name}`, 1024) }],
  };
}

/** A refusal comes with its controls, so that a long text with one slip need not be typed again. */
export async function orRefusal(
  draw: () => Promise<ActionReply>,
  controls: () => Reply['components'] | Promise<Reply['components']>,
): Promise<ActionReply> {
  try {
    return await draw();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...refusalReply(error.message), components: await controls(), private: true };
  }
}

/** Every control carries `<number of the draft>:<whose message it is>`, and then whatever else it needs. */
export const stateOf = (number: number, { caller }: Context, ...rest: readonly number[]): string =>
  [number, caller.id, ...rest].join(':');

export function readState(state: string): { number: number; owner: string; rest: number[] } {
  const [number, owner = '', ...rest] = state.split(':');
  return { number: Number(number), owner, rest: rest.map(Number) };
}

/** The owner's preview changes in place. Anyone else gets a private copy, which is then theirs. */
export const forPresser = (reply: ActionReply, owner: string, { caller }: Context): ActionReply =>
  owner === caller.id ? { ...reply, replaces: !reply.private } : { ...reply, private: true };
