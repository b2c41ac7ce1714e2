// Console commands with values in them. Whatever a value holds, it stays the one argument that the owner meant.

import { format } from '../text/format.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import { compileExpression } from './expression.ts';
import { compileComponent, compileFreeText } from './free-text.ts';
import { isOffered, type Scope } from './scope.ts';
import { SLOT } from './template.ts';
import { runsOfValue, textOfValue, type Values } from './values.ts';

/** A `word` is the owner's own or Herald's, such as a choice. Any value that has no kind is free text. */
export type Kinds = ReadonlyMap<string, 'player' | 'number' | 'word'>;
export type CommandTemplate = (values: Values, version: string) => string;

/** What a panel takes. RCON takes less. */
const LONGEST = 4000;
const NUMBER = /^-?\d+(?:\.\d+)?$/;
const COMPONENT = /^(.+)_json$/;

function checkedWord(name: string, kinds: Kinds, { [name]: value }: Values): string {
  const kind = kinds.get(name);
  const word = textOfValue(value);
  if (word === '') throw new Refusal(`The command needs %${name}%, which has no value here.`);
  if ((kind === 'player' && !isPlayerName(word)) || (kind === 'number' && !NUMBER.test(word)))
    throw new Refusal(`"${word}" is not a ${kind === 'player' ? "player's name" : kind} that a command can take.`);
  return word;
}

export function compileCommand(typed: string, scope: Scope, kinds: Kinds): CommandTemplate {
  // A command copied from a web page may have no-break spaces, which the game does not take for spaces.
  const source = typed.trim().replace(/^\//, '').replaceAll('\u00a0', ' ');
  if (source === '' || /\p{Cc}/u.test(source)) throw new Refusal('a console command is one line of text.');
  if (source.length > LONGEST) throw new Refusal(`a console command can be at most ${LONGEST} characters long.`);
  const outline = source.replace(SLOT, (found) => '_'.repeat(found.length));

  /** An expression that uses no free text gives none, and needs no quotes. */
  function compileFormula(expression: string, index: number, written: string): CommandTemplate {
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

  function compileSlot({ 0: written, 1: expression, 2: percent, 3: brace, index }: RegExpExecArray): CommandTemplate {
    const name = percent ?? brace ?? '';
    if (/(?:^|^execute .* run )\S*$/.test(outline.slice(0, index)) && kinds.get(name) !== 'word')
      throw new Refusal(`${written} cannot name the command to run. Only a choice can.`);

    if (expression !== undefined) return compileFormula(expression, index, written);

    const whole = scope.offers.includes(name) ? undefined : COMPONENT.exec(name)?.[1];
    if (whole !== undefined && scope.offers.includes(whole)) {
      const quote = compileComponent(outline, index);
      return (values, version) => quote(format(runsOfValue(values[whole]), 'json', { version }));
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
