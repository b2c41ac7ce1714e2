import { isSpan, type Nested, nest } from '../nest.ts';
import type { Run, Style } from '../run.ts';
import type { StyleKey, TextRun } from '../runs.ts';
import { plainText, spellOut } from '../spell.ts';
import { linkOf } from '../url.ts';

/** A markup language in which each part of a style is an element around its text. */
interface Markup {
  escape(text: string): string;
  /** Outermost first. An element that gives nothing leaves its text bare. */
  readonly elements: {
    readonly [Key in StyleKey]?: (style: Style) => readonly [open: string, close: string] | undefined;
  };
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (char) => ENTITIES[char] ?? char);

const span = (attribute: string, value: string): [string, string] => [
  `<span ${attribute}="${escapeHtml(value)}">`,
  '</span>',
];

const HTML: Markup = {
  escape: (text) => escapeHtml(text).replaceAll('\n', '<br>'),
  elements: {
    click(style) {
      const address = linkOf(style);
      return address === undefined ? undefined : [`<a href="${escapeHtml(address)}">`, '</a>'];
    },
    hover: ({ hover }) => (hover?.action === 'show_text' ? span('title', plainText(hover.runs)) : undefined),
    color: ({ color }) => span('style', `color:${color}`),
    shadow: ({ shadow }) => span('style', `text-shadow:.125em .125em ${shadow}`),
    bold: () => ['<b>', '</b>'],
    italic: () => ['<i>', '</i>'],
    underlined: () => ['<u>', '</u>'],
    strikethrough: () => ['<s>', '</s>'],
    obfuscated: () => span('style', 'filter:blur(.2em)'),
  },
};

/** The tags that forums know. `[VIP]` is none of them, and is left alone. */
const BBCODE_TAG =
  /\[(?=\/?(?:[bius*]|color|url|img|size|font|quote|code|list|spoiler|center|left|right|email|media|user|table|t[rdh]|plain|noparse)[\]= ])/gi;

const BBCODE: Markup = {
  // BBCode has no escape, but an empty element after the bracket breaks a tag on every forum.
  escape: (text) => text.replace(BBCODE_TAG, '[[i][/i]'),
  elements: {
    click(style) {
      const address = linkOf(style);
      return address === undefined ? undefined : [`[url=${address.replace(/[[\]]/g, encodeURIComponent)}]`, '[/url]'];
    },
    color: ({ color }) => [`[color=${color}]`, '[/color]'],
    bold: () => ['[b]', '[/b]'],
    italic: () => ['[i]', '[/i]'],
    underlined: () => ['[u]', '[/u]'],
    strikethrough: () => ['[s]', '[/s]'],
  },
};

function writeMarkup(runs: readonly Run[], markup: Markup): string {
  const write = (nodes: readonly Nested<TextRun>[]): string => {
    let written = '';
    let words = '';
    for (const node of nodes) {
      if (!isSpan(node)) {
        words += node.text;
        continue;
      }
      const [open, close] = markup.elements[node.key]?.(node.style) ?? ['', ''];
      written += markup.escape(words) + open + write(node.children) + close;
      words = '';
    }
    return written + markup.escape(words);
  };
  return write(nest(spellOut(runs), Object.keys(markup.elements) as StyleKey[]));
}

export const writeHtml = (runs: readonly Run[]): string => writeMarkup(runs, HTML);
export const writeBbcode = (runs: readonly Run[]): string => writeMarkup(runs, BBCODE);
