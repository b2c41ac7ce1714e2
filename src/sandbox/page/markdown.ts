import { parse } from '../../text/parse.ts';
import { DECORATIONS, type Run } from '../../text/run.ts';
import { plainText } from '../../text/spell.ts';
import type { Sandbox } from '../sandbox.ts';
import { attributes, type Html, html, link } from './html.ts';

const MENTION_COLOR = '#a8b1ff';
const CODE_BLOCK = /(```[\s\S]+?```)\n?/;

function runHtml(run: Run): Html {
  const { color, click, hover } = run;
  const look = {
    class: DECORATIONS.filter((decoration) => run[decoration]).join(' ') || undefined,
    style: color && `color:${color}`,
    // What a spoiler hides, or where a link leads.
    title: hover?.action === 'show_text' && plainText(hover.runs),
  };
  return link(click?.value, html`<span${attributes(look)}>${plainText([run])}</span>`);
}

/** Discord's markdown, about as its app shows it. */
export function markdownHtml(text: string, { members, discord }: Sandbox): Html {
  const roles = members.flatMap((member) => member.roles);
  const mention = (kind: string, id: string): Run[] | undefined => {
    const name = [...members, ...roles, discord.channel()].find((each) => each.id === id)?.name;
    return name ? [{ text: `${kind === 'channel' ? '#' : '@'}${name}`, color: MENTION_COLOR }] : undefined;
  };
  const pieces = text.split(CODE_BLOCK).map((piece, index) => {
    const runs = parse(piece, 'markdown', { mention }).map(runHtml);
    return index % 2 === 0 ? runs : html`<pre>${runs}</pre>`;
  });
  return html`<div class="words">${pieces}</div>`;
}
