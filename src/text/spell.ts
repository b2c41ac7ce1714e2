import { MAX_BYTES, PastLimit } from './limits.ts';
import type { Run } from './run.ts';
import { append, styleOf, type TextRun } from './runs.ts';

type Translation = Extract<Run, { translate: string }>;

function spellTranslation(run: Translation): TextRun[] {
  const style = styleOf(run);
  const args = (run.with ?? []).map(spellOut);
  const spelled: TextRun[] = [];
  let next = 0;
  let length = 0;
  for (const [index, part] of (run.fallback ?? run.translate).split(/(%(?:\d+\$)?s|%%)/).entries()) {
    const isSlot = index % 2 === 1 && part !== '%%';
    const filling = isSlot ? args[part === '%s' ? next++ : Number.parseInt(part.slice(1), 10) - 1] : undefined;
    for (const piece of filling ?? [{ text: part === '%%' ? '%' : part }]) {
      length += piece.text.length;
      // Translations that repeat their arguments double in length at each level.
      if (length > MAX_BYTES) throw new PastLimit('A translation fills out to more than the limit of 64 KiB.');
      append(spelled, { ...style, ...piece });
    }
  }
  return spelled;
}

/**
 * Text for where no game is there to fill things in: a translation becomes its fallback or key, a keybind or a
 * selector its name. Scores, NBT values, heads and sprites have no words and are left out.
 */
export function spellOut(runs: readonly Run[]): TextRun[] {
  const spelled: TextRun[] = [];
  for (const run of runs) {
    if ('text' in run) append(spelled, run);
    else if ('translate' in run) for (const piece of spellTranslation(run)) append(spelled, piece);
    else if ('keybind' in run) append(spelled, { ...styleOf(run), text: run.keybind });
    else if ('selector' in run) append(spelled, { ...styleOf(run), text: run.selector });
  }
  return spelled;
}

export function plainText(runs: readonly Run[]): string {
  return spellOut(runs)
    .map(({ text }) => text)
    .join('');
}
