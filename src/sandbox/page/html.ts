/** Markup that is safe to show. Only the `html` tag makes it, so people's words cannot become any. */
class Html {
  constructor(readonly source: string) {}
}

export type { Html };

/** `false`, `null` and `undefined` show nothing, so that `condition && html…` works. */
type Filling = Html | string | number | false | null | undefined | readonly Filling[];

function sourceOf(filling: Filling): string {
  if (filling instanceof Html) return filling.source;
  if (filling === false || filling === null || filling === undefined) return '';
  if (typeof filling === 'object') return filling.map(sourceOf).join('');
  return String(filling).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function html(markup: TemplateStringsArray, ...fillings: Filling[]): Html {
  return new Html(markup.map((piece, index) => piece + sourceOf(fillings[index])).join(''));
}

/** The attributes that have a value. `true` is one that needs none, such as `required`. */
export function attributes(all: Readonly<Record<string, string | number | boolean | null | undefined>>): Html {
  const set = Object.entries(all).filter(([, value]) => value !== undefined && value !== null && value !== false);
  return html`${set.map(([name, value]) => (value === true ? html` ${name}` : html` ${name}="${value}"`))}`;
}

/** A link to another site. An address of any other kind, such as `javascript:`, leads nowhere. */
export function link(address: string | null | undefined, label: Filling, look?: string): Html {
  if (!address || !/^https?:\/\//i.test(address)) return html`${label}`;
  return html`<a${attributes({ href: address, class: look })} target="_blank" rel="noreferrer">${label}</a>`;
}
