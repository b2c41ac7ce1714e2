import { type Html, html } from './html.ts';

interface Dialog {
  readonly title: string;
  readonly lead?: string;
  /** The path that its form is sent to. */
  readonly action: string;
  readonly body: Html;
  /** The label of the button that sends it, unless the body has buttons of its own. */
  readonly send?: string;
}

export function dialogHtml({ title, lead, action, body, send }: Dialog): Html {
  return html`<form action="${action}">
    <header><h2 id="dialog-title">${title}</h2>${lead && html`<p>${lead}</p>`}</header>
    <div class="fields">${body}</div>
    <footer>
      <p role="alert"></p>
      <button type="button" data-closes>Cancel</button>${send && html`<button class="primary">${send}</button>`}
    </footer>
  </form>`;
}

export function fieldHtml(label: string, required: boolean, control: Html, hint?: string): Html {
  return html`<label class="${required && 'required'}"><b>${label}</b>${control}${hint && html`<small>${hint}</small>`}</label>`;
}
