// The owner's own commands and rules, checked and compiled.

import type { Kinds } from '../template/command.ts';
import { keysIn } from '../template/phrases.ts';
import { finder } from '../template/regex.ts';
import type { Match } from '../template/rewrite.ts';
import { at, Misplaced, type Path } from '../template/scope.ts';
import { SLOT } from '../template/template.ts';
import { OFFERS } from '../template/values.ts';
import { didYouMean } from '../text/hint.ts';
import { isPlayerName } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';
import {
  type Action,
  compileActions,
  compileRequirements,
  type Reference,
  type Requirement,
  type Setting,
} from './actions.ts';
import type { CommandSource, OptionSource, RuleSource } from './routine-schema.ts';
import type { ConfigFile } from './schema.ts';

// Discord takes 100 commands from a bot, and 25 options for each.
const MOST_COMMANDS = 80;
const MOST_OPTIONS = 24;

/** What a command and a rule have in common. */
export interface Routine extends Pick<RuleSource, 'server' | 'cooldown' | 'once'> {
  /** As in `the rule welcome` or `the command /kit`. */
  readonly label: string;
  readonly where: string;
  readonly requirements: readonly Requirement[];
  readonly actions: readonly Action[];
}

export interface OwnCommand extends Routine, Pick<CommandSource, 'description' | 'options' | 'who' | 'private'> {
  readonly name: string;
}

export interface OwnRule extends Routine, Pick<RuleSource, 'on' | 'advancement' | 'title' | 'objective'> {
  readonly find?: (text: string) => Iterable<Match>;
}

export interface Routines {
  readonly commands: readonly OwnCommand[];
  readonly rules: readonly OwnRule[];
  readonly references: readonly Reference[];
}

const SAID = ['message', ...OFFERS.replacement.filter((name) => name !== 'player_name')];

/** Each event's own values, and the key that narrows it. */
const EVENTS: Record<RuleSource['on'], { offers: readonly string[]; key?: keyof RuleSource }> = {
  join: { offers: [] },
  'first-join': { offers: [] },
  advancement: { offers: ['advancement'], key: 'advancement' },
  death: { offers: SAID, key: 'pattern' },
  chat: { offers: SAID, key: 'pattern' },
  link: { offers: [] },
  title: { offers: ['granted', 'granted_id'], key: 'title' },
  score: { offers: ['score'], key: 'objective' },
};

/** The values that can stand in a console command without quotes. */
export const PLAIN_VALUES: Kinds = new Map([
  ['player_name', 'player'],
  ['caller_player', 'player'],
  ['player_uuid', 'word'],
  ['title_id', 'word'],
  ['granted_id', 'word'],
  ['online', 'number'],
  ['score', 'number'],
]);

/** Formats pass over %my-text%, and over %a1% as part of an address, so the command would run without its value. */
function checkSpelling(option: string, { actions, requirements }: CommandSource): void {
  const written = `%${option}%`;
  if (!written.match(SLOT) && JSON.stringify([actions, requirements]).includes(written))
    throw new Refusal(`${written} is not read as a value. Write {${option}}, or give the option another name.`);
}

function checkOption(option: OptionSource): void {
  const { type, choices = [], default: given, min = -Infinity, max = Infinity, whole } = option;
  if ((type === 'choice') !== choices.length > 0)
    throw new Refusal(type === 'choice' ? 'a choice needs its choices, like [a, b].' : 'only a choice has choices.');
  if (min > max) throw new Refusal('its min is above its max.');
  if (given === undefined) return;
  const fits = {
    text: true,
    player: isPlayerName(given),
    number: Number(given) >= min && Number(given) <= max && (!whole || Number.isInteger(Number(given))),
    choice: choices.includes(given),
  };
  if (!fits[type])
    throw new Refusal(`"${given}" is not a ${type} that this option takes, so it cannot be its default.`);
}

function checkRule(source: RuleSource, path: Path): void {
  const own = EVENTS[source.on].key;
  for (const { key } of Object.values(EVENTS)) {
    if (key && key !== own && source[key] !== undefined)
      throw new Misplaced([...path, key], `a rule on ${source.on} has no ${key}.`);
  }
  if ((source.on === 'chat' || source.on === 'score') && own && source[own] === undefined)
    throw new Misplaced(path, `a rule on ${source.on} needs its ${own}.`);
}

interface Surroundings extends Pick<Setting, 'placeholders' | 'where'> {
  readonly servers: readonly string[];
  /** The file's name and all that it says. */
  readonly name: string;
  readonly text: string;
}

export function compileRoutines(file: ConfigFile, { servers, name, text, ...shared }: Surroundings): Routines {
  const references = keysIn(text.replace(/^ *#.*/gm, '')).map(
    ({ key, line }): Reference => ({ kind: 'translation', name: key, where: `${name}:${line}` }),
  );
  const refer: Setting['refer'] = (kind, name, path) => references.push({ kind, name, where: shared.where(path) });

  function routineOf(
    source: CommandSource | RuleSource,
    path: Path,
    { label, offers, kinds }: { label: string; offers: readonly string[]; kinds: Kinds },
  ): Routine {
    const scope = { name: label, offers: [...OFFERS.page, ...offers] };
    const setting = { ...shared, refer, scope, kinds, isCommand: 'who' in source };
    const server = servers.find((each) => each.toLowerCase() === source.server?.toLowerCase());
    if (source.server !== undefined && server === undefined)
      throw new Misplaced(
        [...path, 'server'],
        `there is no server "${source.server}".${didYouMean(source.server, servers)}`,
      );
    return {
      label,
      server,
      where: shared.where(path),
      cooldown: source.cooldown,
      once: source.once || ('on' in source && source.on === 'first-join'),
      requirements: compileRequirements(source.requirements, path, setting),
      actions: compileActions(source.actions, [...path, 'actions'], setting),
    };
  }

  const commands = Object.entries(file.commands).map(([name, source], index): OwnCommand => {
    const path = ['commands', name];
    const options = Object.entries(source.options);
    if (index >= MOST_COMMANDS) throw new Misplaced(path, `the limit is ${MOST_COMMANDS} commands.`);
    if (options.length > MOST_OPTIONS) throw new Misplaced(path, `the limit is ${MOST_OPTIONS} options.`);
    const kinds = new Map(PLAIN_VALUES);
    for (const [key, option] of options) {
      at([...path, 'options', key], () => {
        checkOption(option);
        checkSpelling(key, source);
      });
      if (option.type === 'text') kinds.delete(key);
      else kinds.set(key, option.type === 'choice' ? 'word' : option.type);
    }
    const offers = ['caller', 'caller_player', ...Object.keys(source.options)];
    return { ...source, name, ...routineOf(source, path, { label: `the command /${name}`, offers, kinds }) };
  });

  const rules = Object.entries(file.rules).map(([name, source]): OwnRule => {
    const [path, { pattern, title, on }] = [['rules', name], source];
    checkRule(source, path);
    if (title !== undefined) refer('title', title, [...path, 'title']);
    return {
      ...source,
      find: pattern === undefined ? undefined : at([...path, 'pattern'], () => finder(pattern)),
      ...routineOf(source, path, { label: `the rule ${name}`, offers: EVENTS[on].offers, kinds: PLAIN_VALUES }),
    };
  });

  return { commands, rules, references };
}
