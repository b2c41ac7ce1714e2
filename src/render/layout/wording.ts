import type { Head, Run, Sprite, Style } from '../../text/run.ts';
import { styleOf } from '../../text/runs.ts';
import { sectionCodes } from '../../text/section-codes.ts';
import { keybindName, type Language } from '../packs/language.ts';

/** A run as the player's game shows it: words or a picture. */
export type Shown = ({ readonly text: string } | { readonly object: Head | Sprite }) & Style;

export const needsLanguage = (run: Run): boolean => 'translate' in run || 'keybind' in run;

/** Lazy, so that the caller can stop translations that repeat their arguments without end. */
export function* wording(run: Run, language: Language): Generator<Shown> {
  if ('text' in run) yield* run.text.includes('§') ? sectionCodes(run.text, styleOf(run)) : [run];
  else if ('object' in run) yield run;
  else if ('translate' in run) {
    const pattern = language.get(run.translate) ?? run.fallback ?? run.translate;
    for (const part of fillIn(pattern, run.with ?? [])) yield* wording({ ...styleOf(run), ...part }, language);
  } else if ('keybind' in run) yield { ...styleOf(run), text: keybindName(run.keybind, language) };
  // Only a server knows the rest, so the preview shows what is asked for.
  else if ('selector' in run) yield { ...styleOf(run), text: run.selector };
  else yield { ...styleOf(run), text: 'nbt' in run ? run.nbt : run.score.objective };
}

/** `%s`, `%2$s` and `%%`. The game shows a pattern as it is if it has another `%` or lacks an argument. */
function fillIn(pattern: string, values: readonly (readonly Run[])[]): Run[] {
  let next = 0;
  const parts = pattern.split(/(%(?:\d+\$)?.?)/s).map((part, index): readonly Run[] | undefined => {
    if (index % 2 === 0) return [{ text: part }];
    if (part === '%%') return [{ text: '%' }];
    const [isValue, place] = /^%(?:(\d+)\$)?[sd]$/.exec(part) ?? [];
    return isValue ? values[place ? Number(place) - 1 : next++] : undefined;
  });
  return parts.includes(undefined) ? [{ text: pattern }] : parts.flatMap((part) => part ?? []);
}
