// Triton's placeholder: [lang]key[args][arg]…[/arg][/args][/lang].

import { checkDepth } from '../text/limits.ts';
import { parse } from '../text/parse.ts';
import { Refusal } from '../text/refusal.ts';
import type { Run } from '../text/run.ts';
import { compileMarked, markOf } from './slots.ts';
import type { Translate } from './values.ts';

/** Its parts are source, and may hold phrases of their own. */
export interface Phrase {
  readonly key: string;
  readonly args: readonly string[];
}

const SHAPE = 'Write [lang]key[/lang], or [lang]key[args][arg]a value[/arg][/args][/lang].';

/** For where there are no translations: a phrase shows its key. */
export const untranslated: Translate = (key) => [{ text: key }];

export const hasPhrases = (source: string): boolean => source.includes('[lang]');

/** Replaces each outermost `[name]…[/name]` by what `replace` makes of its inside. */
function replacePairs(source: string, name: string, replace: (inside: string) => string): string {
  let [result, done, start, depth] = ['', 0, 0, 0];
  for (const { 0: marker, 1: slash, index } of source.matchAll(new RegExp(`\\[(/?)${name}\\]`, 'g'))) {
    if (!slash && depth++ === 0) start = index;
    checkDepth(depth);
    if (!slash || depth === 0 || --depth > 0) continue;
    result += source.slice(done, start) + replace(source.slice(start + marker.length - 1, index));
    done = index + marker.length;
  }
  if (depth > 0) throw new Refusal(`a [${name}] is never closed. ${SHAPE}`);
  return result + source.slice(done);
}

export function replacePhrases(source: string, replace: (phrase: Phrase) => string): string {
  if (!hasPhrases(source)) return source;
  return replacePairs(source, 'lang', (inside) => {
    const args: string[] = [];
    const key = replacePairs(inside, 'arg', (arg) => {
      args.push(arg);
      return '';
    });
    return replace({ key: key.replace(/\[\/?args\]/g, '').trim(), args });
  });
}

/** The keys that a text names outright, each with its line. */
export function keysIn(text: string): { key: string; line: number }[] {
  if (!hasPhrases(text)) return [];
  return text
    .split('\n')
    .flatMap((line, index) =>
      Array.from(line.matchAll(/\[lang\] *([^[%{\s]+) *\[/g), ([, key = '']) => ({ key, line: index + 1 })),
    );
}

/** Formatted text that has no placeholders but may have phrases, such as a title. */
export function parseTranslated(source: string, translate: Translate = untranslated): Run[] {
  if (!hasPhrases(source) || !source.includes('[/lang]')) return parse(source);
  const fillings: Run[][] = [];
  const marked = replacePhrases(source, ({ key, args }) => {
    const given = args.map((arg) => parseTranslated(arg, translate));
    return markOf(fillings.push(translate(key, given, {})) - 1);
  });
  return compileMarked(marked, parse)(fillings);
}
