// What `/trigger title` shows, and what each number given to it means.

import type { Translate } from '../../template/values.ts';
import { NAMED_COLORS } from '../../text/colors.ts';
import type { Run } from '../../text/run.ts';
import { joinLines } from '../../text/runs.ts';
import type { Collection, Held } from '../ledger.ts';
import { descriptionOf } from '../title.ts';

export const OBJECTIVE = 'title';
/** A plain `/trigger title` gives 1, so the numbers from 1 up are pages. A title's number never changes. */
export const TAKE_OFF = 999;
export const FIRST_TITLE = 1000;

const PAGE = 8;
const { gray, green, gold } = NAMED_COLORS;

export const NOT_NOW: readonly Run[] = [{ text: 'Titles are out of reach just now. Try again soon.', color: gray }];

function clickable(runs: readonly Run[], value: number, tip: readonly Run[]): Run[] {
  const click = { action: 'run_command', value: `/trigger ${OBJECTIVE} set ${value}` } as const;
  return runs.map((run) => ({ ...run, click, hover: { action: 'show_text', runs: tip } }));
}

const button = (label: string, value: number, tip: string): Run[] =>
  clickable([{ text: ` [${label}]`, color: green }], value, [{ text: tip }]);

// The click is on a button of its own: on every letter of a gradient it would not fit in a command.
function rowOf({ title, grant, runs }: Held, isWorn: boolean, translate?: Translate): Run[] {
  const tip = joinLines(
    [descriptionOf(title, grant.tier, translate), [{ text: 'Click to wear it', color: gray }]].filter(
      (line) => line.length > 0,
    ),
  );
  return [
    ...runs,
    ...(isWorn
      ? [{ text: ' (worn)', color: gray }]
      : clickable([{ text: ' [Wear]', color: green }], FIRST_TITLE + title.serial, tip)),
  ];
}

export function menuOf({ held, worn }: Collection, wanted: number, translate?: Translate): Run[] {
  if (held.length === 0) return [{ text: 'You have no titles yet.', color: gray }];
  const pages = Math.ceil(held.length / PAGE);
  const page = Math.min(Math.max(1, wanted), pages);
  const heading = [
    { text: pages > 1 ? `Your titles, page ${page} of ${pages}` : 'Your titles', color: gold },
    ...(page > 1 ? button('Previous', page - 1, `Page ${page - 1}`) : []),
    ...(page < pages ? button('Next', page + 1, `Page ${page + 1}`) : []),
    ...(worn ? button('Take off', TAKE_OFF, 'Wear no title') : []),
  ];
  return joinLines([
    heading,
    ...held.slice((page - 1) * PAGE, page * PAGE).map((each) => rowOf(each, each === worn, translate)),
  ]);
}

export function wearsNow(worn: Held | undefined): Run[] {
  return worn
    ? [{ text: 'You now wear ', color: gray }, ...worn.runs]
    : [{ text: 'You now wear no title.', color: gray }];
}

export function unlocked({ runs }: Held, hasTrigger: boolean): Run[] {
  return [
    { text: 'You have unlocked ', color: gray },
    ...runs,
    ...(hasTrigger ? button('Your titles', 1, 'Choose which to wear') : []),
  ];
}
