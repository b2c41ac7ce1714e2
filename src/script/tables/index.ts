import { COLOR_WORDS } from '../../render/drawing/color.ts';
import type { Step } from '../grammar/pattern.ts';
import type { Subject } from '../grammar/syntax.ts';
import { basics } from './basics.ts';
import { colors } from './colors.ts';
import { edits } from './edits.ts';
import { herald } from './herald.ts';
import { images } from './images.ts';
import { shapes } from './shapes.ts';
import { texts } from './texts.ts';

/** Where two patterns fit the same words, the earlier one counts. */
export const SUBJECTS: readonly Subject[] = [images, edits, shapes, texts, colors, herald, basics];

export const EFFECTS = SUBJECTS.flatMap(({ effects = [] }) => effects);
export const EXPRESSIONS = SUBJECTS.flatMap(({ expressions = [] }) => expressions);
export const CONDITIONS = SUBJECTS.flatMap(({ conditions = [] }) => conditions);

/** Every word that a pattern can spell, to guess a misspelt one from. */
export function vocabulary(): Set<string> {
  const words = new Set(['times', 'loop-number', 'loop-value', 'loop-index', ...COLOR_WORDS]);
  const visited = new Set<Step>();
  function walk(step: Step, word: string): void {
    if (word === '' && visited.has(step)) return;
    if (word === '') visited.add(step);
    if (step?.kind === 'choice') for (const option of step.options) walk(option, word);
    else if (step?.kind === 'letters') walk(step.next, word + step.letters);
    else {
      if (/^[a-z]+$/.test(word)) words.add(word);
      if (step) walk(step.next, '');
    }
  }
  for (const { patterns } of [...EFFECTS, ...EXPRESSIONS, ...CONDITIONS])
    for (const { start } of patterns) walk(start, '');
  return words;
}
