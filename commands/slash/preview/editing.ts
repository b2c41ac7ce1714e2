// The form and the controls by which a preview is changed.

import { ComponentType, TextInputStyle } from 'discord.js';
import { Refusal } from '../../../src/text/refusal.ts';
import { button } from '../components.ts';
import { type Action, type ActionReply, type Context, customId, type Modal, type Reply } from '../declaration.ts';
import { refusalReply } from '../replies.ts';

/** All that a form can hold. */
export const LONGEST_FORM = 4000;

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

/** A refusal comes with its controls, so that a long text with one slip need not be typed again. */
export async function orRefusal(
  draw: () => Promise<ActionReply>,
  controls: () => Reply['components'] | Promise<Reply['components']>,
  room?: number,
): Promise<ActionReply> {
  try {
    return await draw();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...refusalReply(error.message, room), components: await controls(), private: true };
  }
}

/** A control carries `<number of the draft>:<whose message it is>`, and then whatever else it needs. */
export const stateOf = (number: number, { caller }: Context, ...rest: readonly number[]): string =>
  [number, caller.id, ...rest].join(':');

export function readState(state: string): { number: number; owner: string; rest: number[] } {
  const [number, owner = '', ...rest] = state.split(':');
  return { number: Number(number), owner, rest: rest.map(Number) };
}

/** The owner's preview changes in place. Anyone else gets a private copy, which is then theirs. */
export const forPresser = (reply: ActionReply, owner: string, { caller }: Context): ActionReply =>
  owner === caller.id ? { ...reply, replaces: !reply.private } : { ...reply, private: true };
