import { PastLimit } from './limits.ts';
import type { Hover, Run } from './run.ts';

const MOST_WEIGHT = 4 * 1024 * 1024;
const RUN_WEIGHT = 20;
/** Text inside an argument is quoted, perhaps twice, and each quoting doubles its backslashes. */
const NESTING_FACTOR = 4;

function weigh(runs: readonly Run[], known: Map<Hover, number>): number {
  const ofHover = (hover: Hover): number => {
    const inside = hover.action === 'show_text' ? hover.runs : hover.action === 'show_entity' ? hover.name : undefined;
    const weight = known.get(hover) ?? (inside ? NESTING_FACTOR * weigh(inside, known) : JSON.stringify(hover).length);
    known.set(hover, weight);
    return weight;
  };
  let total = 0;
  for (const [index, run] of runs.entries()) {
    const before = runs[index - 1];
    total += RUN_WEIGHT + ('text' in run ? run.text.length : 0);
    if (run.hover && run.hover !== before?.hover) total += ofHover(run.hover);
    if (run.click && run.click !== before?.click) total += run.click.value.length;
    if (run.insertion && run.insertion !== before?.insertion) total += run.insertion.length;
    if (run.font && run.font !== before?.font) total += run.font.length;
    if ('translate' in run) for (const argument of run.with ?? []) total += NESTING_FACTOR * weigh(argument, known);
  }
  return total;
}

/** An event is written again wherever it resumes, and grows at each level, so a small text can have a vast output. */
export function checkWeight(runs: readonly Run[]): void {
  if (weigh(runs, new Map()) > MOST_WEIGHT) {
    throw new PastLimit(
      'Written out, the text could pass the limit of 4 MiB. Use fewer or shorter hovers and clicks, and nest them less.',
    );
  }
}
