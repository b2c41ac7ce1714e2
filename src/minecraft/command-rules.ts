import { Refusal } from '../text/refusal.ts';

/** Names that the game has for one command. */
const ALIASES = new Map([
  ['tp', 'teleport'],
  ['tell', 'msg'],
  ['w', 'msg'],
  ['xp', 'experience'],
  ['tm', 'teammsg'],
]);

/** Since 1.13 `execute` goes on with one of these. Before, it had a target and then any command, with no `run`. */
const EXECUTE_CLAUSE = /^(?:align|anchored|as|at|facing|if|in|on|positioned|rotated|run|store|summon|unless)$/;

/** A command in words, with its name in the one spelling that lists are compared in. */
function wordsOf(command: string): string[] {
  const [first = '', ...rest] = command.trim().toLowerCase().split(/\s+/);
  const name = first.replace(/^\/+/, '').replace(/^.*:/, '');
  return [ALIASES.get(name) ?? name, ...rest.map((word) => word.replace(/^minecraft:/, ''))];
}

/** The command, and each that it might run. A `run` in somebody's words counts too: better refused than let through. */
function commandsIn(command: string): string[][] {
  const words = wordsOf(command);
  if (words[0] !== 'execute' && words[0] !== 'return') return [words];
  const isOld = words[0] === 'execute' && !EXECUTE_CLAUSE.test(words[1] ?? '');
  const starts = words.flatMap((word, index) => (word === 'run' || isOld ? index + 1 : []));
  return [words, ...starts.map((start) => wordsOf(words.slice(start).join(' ')))];
}

/** The command as it may be sent, or a refusal. An entry of a list is a command's first words. */
export function permitted(
  typed: string,
  { allow, deny }: { allow: readonly string[]; deny: readonly string[] },
): string {
  const command = typed.trim().replace(/^\//, '').trim();
  if (command === '' || /\p{Cc}/u.test(command)) throw new Refusal('A command is one line of text.');
  for (const words of commandsIn(command)) {
    const covers = (entry: string): boolean => wordsOf(entry).every((word, index) => word === words[index]);
    const denied = deny.find(covers);
    if (denied !== undefined) throw new Refusal(`"${denied}" is on the deny list, under run in herald.yml.`);
    if (allow.length > 0 && !allow.some(covers))
      throw new Refusal(`"${words[0]}" is not on the allow list, under run in herald.yml.`);
  }
  return command;
}
