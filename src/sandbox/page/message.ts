// A message in the channel, laid out as Discord's app does it.

import { ButtonStyle, ComponentType } from 'discord.js';
import type { Attachment, Message } from '../discord/history.ts';
import type { Embed, Row } from '../discord/limits.ts';
import { timeOf } from '../discord/snowflake.ts';
import type { Sandbox } from '../sandbox.ts';
import { attributes, type Html, html, link } from './html.ts';
import { markdownHtml } from './markdown.ts';

type Control = Row['components'][number];

const hex = (color: number): string => `#${color.toString(16).padStart(6, '0')}`;
const clock = (time: string): string => new Date(time).toTimeString().slice(0, 5);
export const pathOf = ({ url }: Attachment): string => new URL(url).pathname;

// The sandbox is offline, so the fallback face stands in for every player's head.
const FACE = html`<img class="face" src="/face.png" alt="">`;

function fileHtml(file: Attachment): Html {
  const path = pathOf(file);
  if (!file.contentType.startsWith('image/')) return html`<a class="file" href="${path}" download>${file.name}</a>`;
  return html`<a href="${path}" target="_blank"><img src="${path}" alt="${file.description || file.name}"></a>`;
}

function embedHtml(embed: Embed, picture: (url: string) => Html, sandbox: Sandbox): Html {
  const { color, author, title, url, description, fields, thumbnail, image, footer, timestamp } = embed;
  const foot = [footer?.text, timestamp && clock(timestamp)].filter(Boolean).join(' • ');
  return html`<div class="embed"${attributes({ style: typeof color === 'number' && `border-color:${hex(color)}` })}>
    ${thumbnail && html`<div class="thumbnail">${picture(thumbnail.url)}</div>`}
    ${author && html`<b class="by">${author.icon_url && FACE}${link(author.url, author.name)}</b>`}
    ${title && html`<b>${link(url, markdownHtml(title, sandbox))}</b>`}
    ${description && markdownHtml(description, sandbox)}
    ${fields?.map(
      ({ name, value, inline }) =>
        html`<div class="field ${inline && 'inline'}"><b>${name}</b>${markdownHtml(value, sandbox)}</div>`,
    )}
    ${image && picture(image.url)}
    ${foot && html`<small>${footer?.icon_url && FACE}${foot}</small>`}
  </div>`;
}

export function menuOptions({ options }: Extract<Control, { type: ComponentType.StringSelect }>): Html[] {
  return options.map(
    ({ value, label, description, default: selected }) =>
      html`<option${attributes({ value, selected, title: description })}>${label}</option>`,
  );
}

function controlHtml(control: Control, messageId: string): Html {
  const { custom_id: customId, disabled } = control;
  // The id lets the keyboard's focus stay on a control whose message is edited.
  const common = attributes({ id: `${messageId}-${customId}`, disabled });
  const which = html`<input type="hidden" name="message" value="${messageId}"><input type="hidden" name="control" value="${customId}">`;
  if (control.type === ComponentType.Button) {
    const label = [Reflect.get(control.emoji ?? {}, 'name'), control.label].filter(Boolean).join(' ');
    if (control.url) return link(control.url, label, 'button');
    const look = ButtonStyle[control.style]?.toLowerCase();
    return html`<form action="/press">${which}<button class="${look}"${common}>${label}</button></form>`;
  }
  const { placeholder = 'Make a selection' } = control;
  const multiple = Number(control.max_values) > 1;
  return html`<form action="/choose" class="menu">${which}
    <select name="values" aria-label="${placeholder}"${common}${attributes({ multiple, 'data-sends': !multiple })}>
      ${!multiple && html`<option value="" hidden>${placeholder}</option>`}${menuOptions(control)}
    </select>${multiple && html`<button>Choose</button>`}
  </form>`;
}

export function messageHtml(message: Message, sandbox: Sandbox): Html {
  const { id, author, caller, content, embeds, files, components } = message;
  const color = author.roles.findLast((role) => role.color)?.color;
  const inEmbeds = new Set<Attachment>();
  const picture = (url: string): Html => {
    const file = files.find(({ name }) => url === `attachment://${name}`);
    if (file) inEmbeds.add(file);
    return file ? fileHtml(file) : html`<small>A picture from ${url}, which the sandbox does not fetch</small>`;
  };
  const cards = embeds.map((embed) => embedHtml(embed, picture, sandbox));

  return html`<article class="${message.private && 'private'}">
    <span class="avatar ${author.bot && 'bot'}" aria-hidden="true">${message.avatarUrl ? FACE : [...author.name][0]}</span>
    <div class="post">
      <header>
        <b${attributes({ style: color ? `color:${hex(color)}` : undefined })}>${author.name}</b>
        ${author.bot && html`<span class="tag">APP</span>`}
        <small>${clock(timeOf(id))}${message.editedAt && ' (edited)'}</small>
        ${caller && html`<small>${message.private ? `Only ${caller.name} can see this` : `Answering ${caller.name}`}</small>`}
      </header>
      ${message.loading && html`<small>${author.name} is thinking…</small>`}
      ${content && markdownHtml(content, sandbox)}
      ${files.filter((file) => !inEmbeds.has(file)).map(fileHtml)}
      ${cards}
      ${components.map((row) => html`<div class="row">${row.components.map((each) => controlHtml(each, id))}</div>`)}
    </div>
  </article>`;
}
