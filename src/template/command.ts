// Console commands with values in them. Whatever a value holds, it stays the one argument that the owner meant.

import { format } from '../text/format.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import { compileExpression } from './expression.ts';
import { isOffered, type Scope } from './scope.ts';
import { SLOT } from './template.ts';
import { runsOfValue, textOfValue, type Values } from './values.ts';

/** A `word` is the owner's own or Herald's, such as a choice. Any value that has no kind is free text. */
export type Kinds = ReadonlyMap<string, 'player' | 'number' | 'word'>;
export type CommandTemplate = (values: Values, version: string) => string;

/** What a panel takes. RCON takes less. */
const LONGEST = 4000;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
// An apostrophe inside a word opens nothing.
const QUOTED = /"(?:[^"\\]|\\.)*"|(?<!\w)'(?:[^'\\]|\\.)*'/g;
const COMPONENT = /^(.+)_json$/;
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

function checkedWord(name: string, kinds: Kinds, { [name]: value }: Values): string {
  const kind = kinds.get(name);
  const word =
    typeof value === 'number'
      ? value.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 9 })
      : textOfValue(value);
  if (word === '') throw new Refusal(`The command needs %${name}%, which has no value here.`);
  if ((kind === 'player' && !isPlayerName(word)) || (kind === 'number' && !NUMBER.test(word)))
    throw new Refusal(`"${word}" is not a ${kind === 'player' ? "player's name" : kind} that a command can take.`);
  return word;
}

/** Takes out what no quotes can make harmless in this command. */
function defused(typed: string, outline: string): string {
  const line = typed.replace(/[\p{Cc}\p{Cs}\u2028\u2029§]/gu, ' ');
  if (CANNOT_ESCAPE.test(outline) && /["“”]/.test(line))
    throw new Refusal('LuckPerms cannot take text with quotation marks in it.');
  return READS_SELECTORS.test(outline) ? line.replace(/@(?=[aenprs])/g, '@\u200c') : line;
}

/** `outline` is the command with each slot blanked out, and `place` is where this one stands in it. */
function compileFreeText(outline: string, place: number, written: string): (text: string) => string {
  const { quotes, isBare } = quotesAround(outline, place);
  const [before = ' ', after = ' '] = [outline[place - 1], outline[place + written.length]];
  if (isBare && !(/[ :=,[]/.test(before) && /[ ,\]}]/.test(after)))
    throw new Refusal(`${written} is free text. Let it stand by itself, or put the whole argument in "quotes".`);
  return (typed) => {
    const text = defused(typed, outline);
    return escaped(isBare ? `"${escaped(text, ['"'])}"` : text, quotes);
  };
}

export function compileCommand(typed: string, scope: Scope, kinds: Kinds): CommandTemplate {
  // A command copied from a web page may have no-break spaces, which the game does not take for spaces.
  const source = typed.trim().replace(/^\//, '').replaceAll('\u00a0', ' ');
  if (source === '' || /\p{Cc}/u.test(source)) throw new Refusal('a console command is one line of text.');
  if (source.length > LONGEST) throw new Refusal(`a console command can be at most ${LONGEST} characters long.`);
  const outline = source.replace(SLOT, (found) => '_'.repeat(found.length));

  function compileSlot({ 0: written, 1: expression, 2: percent, 3: brace, index }: RegExpExecArray): CommandTemplate {
    const name = percent ?? brace ?? '';
    if (/(?:^|^execute .* run )\S*$/.test(outline.slice(0, index)) && kinds.get(name) !== 'word')
      throw new Refusal(`${written} cannot name the command to run. Only a choice can.`);

    if (expression !== undefined) {
      const evaluate = compileExpression(expression, scope);
      const used = (expression.match(/\w+/g) ?? []).filter((word) => scope.offers.includes(word));
      if (used.every((word) => kinds.has(word))) {
        return (values) => {
          for (const word of used) checkedWord(word, kinds, values);
          return evaluate(values);
        };
      }
      const quote = compileFreeText(outline, index, written);
      return (values) => {
        const result = evaluate(values);
        return NUMBER.test(result) ? result : quote(result);
      };
    }

    const whole = scope.offers.includes(name) ? undefined : COMPONENT.exec(name)?.[1];
    if (whole !== undefined && scope.offers.includes(whole)) {
      const { quotes } = quotesAround(outline, index);
      return (values, version) =>
        escaped(defused(format(runsOfValue(values[whole]), 'json', { version }), outline), quotes);
    }
    if (!isOffered(name, scope, (each) => (percent ? `%${each}%` : `{${each}}`))) return () => written;
    if (kinds.has(name)) return (values) => checkedWord(name, kinds, values);
    const quote = compileFreeText(outline, index, written);
    return (values) => quote(textOfValue(values[name]));
  }

  const slots = new Map(Array.from(source.matchAll(SLOT), (slot) => [slot.index, compileSlot(slot)]));
  return (values, version) =>
    source.replace(SLOT, (written, _, __, ___, index: number) => slots.get(index)?.(values, version) ?? written);
}
