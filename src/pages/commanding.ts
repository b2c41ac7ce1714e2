import { replacePhrases } from '../template/phrases.ts';
import { withoutMarks } from '../template/slots.ts';
import { SLOT } from '../template/template.ts';

const COMMANDING = /<C>|run_command|show_dialog|(?:click|action)\W+custom|\]\(click:|\\N\{/i;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U0000([\da-fA-F]{4}))/g;
const GAP = '\0';

/**
 * Whether a click in this text could run a command, whoever reads it. A preview cannot tell: a value that is empty for
 * one reader leaves no gap, so the words around it can join into a tag. The text is therefore looked at without any.
 */
export function canRunCommands(text: string): boolean {
  const inner: string[] = [];
  const bare = withoutMarks(
    replacePhrases(text, ({ args }) => {
      inner.push(...args);
      return GAP;
    }).replace(SLOT, GAP),
    GAP,
  )
    .replaceAll(`${GAP} `, '')
    .replaceAll(GAP, '')
    .replace(ESCAPE, (_, x?: string, u?: string, wide = '') =>
      String.fromCharCode(Number.parseInt(x ?? u ?? wide, 16)),
    );
  return COMMANDING.test(bare) || inner.some(canRunCommands);
}
