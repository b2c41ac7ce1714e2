import { ComponentType, TextInputStyle } from 'discord.js';
import type { Modal } from '../discord/limits.ts';
import type { Sandbox } from '../sandbox.ts';
import { dialogHtml, fieldHtml } from './dialog.ts';
import type { Form } from './form.ts';
import { attributes, type Html, html } from './html.ts';
import { markdownHtml } from './markdown.ts';
import { menuOptions } from './message.ts';

type Part = Modal['components'][number];
type Field = Extract<Part, { type: ComponentType.Label }>['component'];

const nameOf = ({ custom_id }: Field): string => `field-${custom_id}`;

/** A modal has its fields under labels or, in the older way, in rows of one. */
function labelled(part: Part): { label: string; description?: string; component: Field } | undefined {
  if (part.type !== ComponentType.ActionRow) return part.type === ComponentType.Label ? part : undefined;
  const [{ label, ...component }] = part.components;
  return { label, component };
}

function controlOf(field: Field): Html {
  const common = attributes({ name: nameOf(field), required: field.required !== false });
  if (field.type === ComponentType.StringSelect) {
    const multiple = attributes({ multiple: Number(field.max_values) > 1 });
    return html`<select${common}${multiple}><option></option>${menuOptions(field)}</select>`;
  }
  const { value, placeholder, max_length: maxlength } = field;
  const text = html`${common}${attributes({ placeholder, maxlength, spellcheck: 'false' })}`;
  // HTML drops a line break that directly follows the tag, so the value's own first one survives.
  if (field.style === TextInputStyle.Paragraph) return html`<textarea${text} rows="5">\n${value}</textarea>`;
  return html`<input${text}${attributes({ value })} autocomplete="off">`;
}

/** `key` comes back with the form, to tell which modal it was. */
export function modalForm({ title, components }: Modal, key: string, sandbox: Sandbox): Html {
  const parts = components.map((part) => {
    if (part.type === ComponentType.TextDisplay) return markdownHtml(part.content, sandbox);
    const it = labelled(part);
    return it && fieldHtml(it.label, it.component.required !== false, controlOf(it.component), it.description);
  });
  const body = html`<input type="hidden" name="modal" value="${key}"><div class="modal">${parts}</div>`;
  return dialogHtml({ title, action: '/submit', body, send: 'Submit' });
}

export function modalValues({ components }: Modal, form: Form): Record<string, string | string[]> {
  const fields = components.flatMap((part) => labelled(part)?.component ?? []);
  const givenFor = (field: Field): string | string[] =>
    field.type === ComponentType.TextInput ? form.text(nameOf(field)) : form.texts(nameOf(field)).filter(Boolean);
  return Object.fromEntries(fields.map((field) => [field.custom_id, givenFor(field)]));
}
