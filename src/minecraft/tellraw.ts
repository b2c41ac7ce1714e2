import { halves } from '../text/cut.ts';
import { format } from '../text/format.ts';
import type { Run } from '../text/run.ts';
import { joinLines, mergeRuns, splitLines } from '../text/runs.ts';
import { MAX_COMMAND_BYTES } from './rcon.ts';

// TCP may split a packet that is near the limit, and the server hangs up on half a packet.
const BUDGET = MAX_COMMAND_BYTES - 46;

// Each command and each line break starts a new line in chat. Unmarked, it could pass for a player's.
const CONTINUED: Run = { text: '  | ', color: '#555555' };

function halvesOfRuns(runs: readonly Run[]): [Run[], Run[]] {
  const [only] = runs;
  if (runs.length > 1 || !only || !('text' in only))
    return [runs.slice(0, runs.length >> 1), runs.slice(runs.length >> 1)];
  const [first, second] = halves(only.text);
  return [mergeRuns([{ ...only, text: first }]), mergeRuns([{ ...only, text: second }])];
}

/** Smaller runs that say as much as can be kept of one that is too large for a command. */
function reduced(run: Run): Run[] {
  const { hover, click, insertion, ...bare } = run;
  const weigh = (part: unknown): number => Buffer.byteLength(JSON.stringify(part ?? ''));
  const heaviest = Math.max(weigh(bare), weigh(hover), weigh(click), weigh(insertion));
  const [left, right] = halvesOfRuns([run]);

  if (heaviest === weigh(click)) return [{ ...run, click: undefined }];
  if (heaviest === weigh(insertion)) return [{ ...run, insertion: undefined }];
  if (heaviest === weigh(bare) && hover?.action !== 'show_text')
    return left.length > 0 ? [...left, ...right] : [{ text: '…' }];
  if (hover?.action !== 'show_text') return [{ ...run, hover: undefined }];
  // A long spoiler: each half of the blocks shows its half of the words.
  const [early, late] = halvesOfRuns(hover.runs);
  const showing = (runs: Run[], shown: Run[]): Run[] =>
    runs.map((each) => ({ ...each, hover: { ...hover, runs: shown } }));
  return left.length > 0 && early.length > 0
    ? [...showing(left, early), ...showing(right, late)]
    : [{ ...run, hover: undefined }];
}

const syllables = (word: string): string[] => (word.length <= 40 ? [word] : halves(word).flatMap(syllables));

/** Plain text in words, and long words in pieces, so that a command can end anywhere between them. */
function words(run: Run): Run[] {
  if (!('text' in run) || run.hover || run.click) return [run];
  return (run.text.match(/[^ ]* */g) ?? []).flatMap(syllables).map((text) => ({ ...run, text }));
}

/** Whether a reply is the server's complaint about the text that it was given. */
export const isRejection = (reply: string): boolean => /<--\[HERE\]|^Invalid (?:chat component|json)/i.test(reply);

const commandFor = (target: string, runs: readonly Run[], version: string): string =>
  `tellraw ${target} ${format(mergeRuns(runs), 'json', { version })}`;

/** The owner's own lines need no mark, and go as many to a command as fit, so that chat does not come between them. */
export function tellrawLines(target: string, lines: readonly (readonly Run[])[], version: string): string[] {
  const commands: string[] = [];
  let waiting: (readonly Run[])[] = [];
  for (const line of lines) {
    const longer = commandFor(target, joinLines([...waiting, line]), version);
    if (waiting.length > 0 && Buffer.byteLength(longer) <= BUDGET) {
      commands.splice(-1, 1, longer);
      waiting.push(line);
    } else {
      const own = tellraw(target, line, version);
      commands.push(...own);
      waiting = own.length === 1 ? [line] : [];
    }
  }
  return commands;
}

/** The commands that show text to `target`, each within RCON's limit. */
export function tellraw(target: string, runs: readonly Run[], version: string): string[] {
  const command = (line: readonly Run[]): string => commandFor(target, line, version);
  const fits = (line: readonly Run[]): boolean => Buffer.byteLength(command(line)) <= BUDGET;
  const fitting = (run: Run): Run[] => (fits([CONTINUED, run]) ? [run] : reduced(run).flatMap(fitting));

  const commands: string[] = [];
  for (const line of splitLines(runs)) {
    const lead = (): Run[] => (commands.length === 0 ? [] : [CONTINUED]);
    let rest = fits([...lead(), ...line]) ? line : line.flatMap(words).flatMap(fitting);
    do {
      let [taken, tooMany] = [1, rest.length + 1];
      while (tooMany - taken > 1) {
        const middle = (taken + tooMany) >> 1;
        if (fits([...lead(), ...rest.slice(0, middle)])) taken = middle;
        else tooMany = middle;
      }
      commands.push(command([...lead(), ...rest.slice(0, taken)]));
      rest = rest.slice(taken);
    } while (rest.length > 0);
  }
  return commands;
}
