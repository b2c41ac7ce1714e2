import { COLOR_NAMES } from './colors.ts';
import { colorHint } from './css-colors.ts';
import type { Dialect } from './dialect.ts';
import { AUTO } from './dialects/auto.ts';
import { MINIMESSAGE } from './dialects/minimessage/read.ts';
import { excerpt } from './excerpt.ts';
import { didYouMean } from './hint.ts';
import { nearest } from './nearest.ts';
import { parse } from './parse.ts';
import { Refusal } from './refusal.ts';
import type { TagSyntax } from './tags/read.ts';

const MOST_WARNINGS = 5;
const SYNTAXES: Partial<Record<Dialect, TagSyntax>> = { auto: AUTO, minimessage: MINIMESSAGE };

interface Check {
  readonly pattern: RegExp;
  /** Limits the check to one dialect. */
  readonly dialect?: Dialect;
  explain(match: RegExpExecArray, syntax: TagSyntax): string | undefined;
}

function explainTag([, slash, spelled = '', args = '', end]: RegExpExecArray, syntax: TagSyntax): string | undefined {
  const name = spelled.toLowerCase();
  const kind = syntax.tags.get(name);
  const isHex = name.startsWith('#');
  if (kind === undefined && !(isHex && syntax.color(name))) {
    if (args.startsWith('://') || (!end && !args)) return undefined;
    if (isHex) return `<${spelled}> is not a colour, so it stays text. Write six hex digits, as in <#ffaa00>.`;
    const [guess] = nearest(name, syntax.tags.keys());
    return `<${spelled}> is not a tag, so it stays text.${guess ? ` Did you mean <${guess}>?` : ''}`;
  }
  if (!end) {
    // "a<b and c" is a comparison.
    if (name.length === 1 && !args) return undefined;
    return `<${slash}${spelled} is not followed by its >, so it stays text.${args && kind ? ` Write it like ${kind.example}.` : ''}`;
  }
  if (slash) return `</${spelled}> closes nothing, so it stays text. It must be spelled like a tag that is still open.`;
  const hints = args
    .split(':')
    .filter((word) => word.length > 2 && syntax.color(word) === undefined)
    .map((word) => didYouMean(word, COLOR_NAMES));
  return `<${spelled}> has missing or wrong arguments, so it stays text.${hints.find(Boolean) ?? ''} Write it like ${kind?.example}.`;
}

/** Markup that stayed text. */
const LEFTOVERS: readonly Check[] = [
  { pattern: /(?<!\\)<(\/?)([!#]?[a-z][\w-]{0,40}|#\w{1,40})(:[^<>]{0,200})?(\/?>)?/gi, explain: explainTag },
  {
    pattern: /\{#(\w{1,24})(<?)>?\}/g,
    dialect: 'auto',
    explain: ([code, word = '', ends]) =>
      ends
        ? `${code} ends no gradient, so it stays text. Start one like {#ff0000>}.`
        : `${code} is not a colour, so it stays text.${colorHint(word)}`,
  },
  { pattern: /\{\/\}/g, dialect: 'auto', explain: () => '{/} closes nothing, so it stays text.' },
  { pattern: /(?<![\\:])\\n/g, explain: () => '\\n stays text. Write <br> for a new line.' },
  {
    pattern: /[&§]#\w{0,6}/g,
    dialect: 'auto',
    explain: ([code]) => `${code} is not a colour, so it stays text. Write six hex digits, as in &#ffaa00.`,
  },
  {
    pattern: /§[0-9a-fk-orx]|(?<![\w&=])&(?:[0-9a-fk-or]|#[0-9a-f]{6})/g,
    dialect: 'minimessage',
    explain: () => 'Legacy codes do nothing in MiniMessage. Use tags, or read the text as auto.',
  },
];

/** Markup that works, but not as it looks. */
const SURPRISES: readonly Check[] = [
  {
    pattern: /.\ufe0f/gu,
    explain: () => 'Phones put an invisible U+FE0F after this symbol, and the game draws it as a box. Delete it.',
  },
  {
    pattern: /(?<=[<:])#[0-9a-f]{3}(?=[:>])/gi,
    dialect: 'minimessage',
    explain: ([hex]) => `MiniMessage reads ${hex} as #000${hex.slice(1)}. Write all six digits.`,
  },
  {
    pattern: /<click:\w+:(?!['"‘“])(?:[^<>:]|:\/\/){1,500}(?::(?!\/\/)|\/>)/gi,
    explain: ([tag]) =>
      /^<click:custom/i.test(tag)
        ? undefined
        : `This click is cut off at "${tag.endsWith(':') ? ':' : '/'}". Put its value in quotes.`,
  },
];

/**
 * What in a text will not do what its author meant. Each warning is three lines of plain text: what is wrong, an
 * excerpt, and carets. Input that `parse` refuses has no warnings: the refusal says it all.
 */
export function warningsFor(input: string, dialect: Dialect = 'auto'): string[] {
  const syntax = Object.hasOwn(SYNTAXES, dialect) ? SYNTAXES[dialect] : undefined;
  if (syntax === undefined) return [];
  const warnings = new Map<string, string>();

  const check = (checks: readonly Check[], source: string, from: number, to: number): void => {
    for (const { pattern, explain } of checks.filter((each) => (each.dialect ?? dialect) === dialect)) {
      for (const match of source.slice(from, to).matchAll(pattern)) {
        if (warnings.size >= MOST_WARNINGS) return;
        // A wrong tag's closing tag is the same mistake.
        const subject = /^<\/?([^:>]+)/.exec(match[0])?.[1]?.toLowerCase() ?? pattern.source;
        const message = warnings.has(subject) ? undefined : explain(match, syntax);
        if (message) warnings.set(subject, `${message}\n${excerpt(source, from + match.index, match[0].length)}`);
      }
    }
  };

  try {
    parse(input, dialect, { onLiteral: (source, from, to) => check(LEFTOVERS, source, from, to) });
  } catch (error) {
    if (error instanceof Refusal) return [];
    throw error;
  }
  check(SURPRISES, input, 0, input.length);
  return [...warnings.values()];
}
