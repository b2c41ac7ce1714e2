// Makes whatever somebody typed one harmless argument of a console command.

import { Refusal } from '../text/refusal.ts';

// An apostrophe inside a word opens nothing.
const QUOTED = /"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'/g;
/** These read selectors anywhere in their message, in quotes or not. */
const READS_SELECTORS = /(?:^| run )(?:\w+:)?(?:say|me|msg|tell|w|teammsg|tm|kick|ban|ban-ip) /;
/** LuckPerms ends a quoted argument at any kind of quote, and has no escape. */
const CANNOT_ESCAPE = /^(?:\w+:)?(?:lp[bv]?|luckperms|perms?|permissions?) /i;

/** How JSON or SNBT begins, unlike a sentence such as "[Staff] Hello". */
const STRUCTURE = /^\s*(?:\[\s*)*[{"']/;

/**
 * The quotes around a place, innermost first, and whether it is bare: in no string of its own. Before 1.21.5 an item's
 * name is JSON inside an SNBT string, so a place can be within quotes and bare all the same.
 */
function quotesAround(text: string, place: number): { quotes: string[]; isBare: boolean } {
  const found = [...text.matchAll(QUOTED)].find(({ 0: all, index }) => index < place && place < index + all.length);
  if (!found) return { quotes: [], isBare: true };
  const unescaped = (part: string): string => part.replace(/\\(.)/g, '$1');
  const [inside, quote] = [unescaped(found[0].slice(1, -1)), found[0].charAt(0)];
  if (!STRUCTURE.test(inside)) return { quotes: [quote], isBare: false };
  const { quotes, isBare } = quotesAround(inside, unescaped(text.slice(found.index + 1, place)).length);
  return { quotes: [...quotes, quote], isBare: isBare && /^\s*[[{]/.test(inside) };
}

function escaped(text: string, quotes: readonly string[]): string {
  return quotes.reduce((rest, quote) => rest.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`), text);
}

/** Takes out what no quotes can make harmless in this command. */
function defused(typed: string, outline: string): string {
  const line = typed.replace(/[\p{Cc}\p{Cs}\u2028\u2029§]/gu, ' ');
  if (CANNOT_ESCAPE.test(outline) && /["“”]/.test(line))
    throw new Refusal('LuckPerms cannot take text with quotation marks in it.');
  return READS_SELECTORS.test(outline) ? line.replace(/@(?=[aenprs])/g, '@\u200c') : line;
}

/** `outline` is the command with each slot blanked out, and `place` is where this one stands in it. */
export function compileFreeText(outline: string, place: number, written: string): (text: string) => string {
  const { quotes, isBare } = quotesAround(outline, place);
  const [before = ' ', after = ' '] = [outline[place - 1], outline[place + written.length]];
  if (isBare && !(/[ :=,[]/.test(before) && /[ ,\]}]/.test(after)))
    throw new Refusal(`${written} is free text. Let it stand by itself, or put the whole argument in "quotes".`);
  return (typed) => {
    const text = defused(typed, outline);
    return escaped(isBare ? `"${escaped(text, ['"'])}"` : text, quotes);
  };
}

/** The same for text that is JSON already, and needs no quotes of its own. */
export function compileComponent(outline: string, place: number): (json: string) => string {
  const { quotes } = quotesAround(outline, place);
  return (json) => escaped(defused(json, outline), quotes);
}
