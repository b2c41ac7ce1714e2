import { replacePhrases } from '../template/phrases.ts';
import { compileMarked, markOf } from '../template/slots.ts';
import { runsOfValue, type Translate, type Values } from '../template/values.ts';
import { parse } from '../text/parse.ts';
import type { Run } from '../text/run.ts';

type Args = readonly (readonly Run[])[];

/** One translation in one language. `translate` is for the phrases inside it. */
export type Wording = (args: Args, values: Values, translate: Translate) => Run[];

export const JSON_PREFIX = '[triton_json]';

// The %20 of an address is not a variable, so it is passed over with the rest of its escapes.
const VARIABLE = /https?:\/\/[^\s'"<>]*?(?:%[\dA-F]{2}[^\s'"<>%]*)+|%([1-9]\d?)|%([a-z]\w*)%/g;

/** Triton pastes variables into JSON as they are, so one may stand outside any string. */
const withQuotedVariables = (json: string): string =>
  json.replace(/"(?:[^"\\]|\\.)*"|%\d+/g, (found) => (found.startsWith('%') ? `"${found}"` : found));

/** Variables take their places as runs once the text is parsed, so nothing in one is ever read as formatting or JSON. */
export function compileWording(text: string): Wording {
  const slots: ((...given: Parameters<Wording>) => readonly Run[])[] = [];
  const mark = (slot: (typeof slots)[number]): string => markOf(slots.push(slot) - 1);

  const phrased = replacePhrases(text.startsWith(JSON_PREFIX) ? withQuotedVariables(text) : text, (phrase) => {
    const inner = phrase.args.map(compileWording);
    return mark((args, values, translate) => {
      const given = inner.map((arg) => arg(args, values, translate));
      return translate(phrase.key, given, values);
    });
  });
  const marked = phrased.replace(VARIABLE, (written, number?: string, name?: string) => {
    if (number) return mark((args) => args[Number(number) - 1] ?? [{ text: written }]);
    if (name) return mark((_, values) => runsOfValue(Object.hasOwn(values, name) ? values[name] : written));
    return written;
  });
  const fill = compileMarked(marked, parse);
  return (...given) => fill(slots.map((slot) => slot(...given)));
}
