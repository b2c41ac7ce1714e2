// Lists of actions and requirements, checked and compiled. src/routines carries them out.

import type { Choice } from '../template/choice.ts';
import { type CommandTemplate, compileCommand, type Kinds } from '../template/command.ts';
import { at, Misplaced, type Path, type Scope } from '../template/scope.ts';
import { type Placeholder, type Template, Templates } from '../template/template.ts';
import { Refusal } from '../text/refusal.ts';
import type { ActionSource, RequirementSource } from './routine-schema.ts';

const LONGEST_DELAY_MS = 3_600_000;
const MOST_STEPS = 1000;

export type Requirement =
  | { readonly test: 'hasTitle' | 'titleActive' | 'role'; readonly id: string }
  | { readonly test: 'condition'; readonly holds: Template<string> }
  | { readonly test: 'not'; readonly other: Requirement };

/** What each action has to go on. */
export interface Details {
  giveTitle: { title: Template<string> };
  removeTitle: { title: Template<string> };
  message: { text: Template };
  broadcast: { text: Template };
  reply: { text: Template };
  post: { text: Template; channel?: string };
  page: { name: Template<string>; channel?: string };
  book: { name: Template<string> };
  script: { name: Template<string>; text: Template<string>; channel?: string };
  console: { command: CommandTemplate };
  delay: { ms: number };
  random: { lists: Action[][] };
  repeat: { times: number; actions: Action[] };
  eachPlayer: { actions: Action[] };
  if: { requirements: Requirement[]; actions: Action[]; otherwise: Action[] };
}

export type Verb = keyof Details;
export type Action<V extends Verb = Verb> = {
  [Each in V]: { readonly verb: Each; readonly where: string; readonly details: Details[Each] };
}[V];

/** Something that herald.yml or a page names and that lives elsewhere, so that it can come and go while Herald runs. */
export interface Reference {
  readonly kind: 'title' | 'page' | 'script' | 'image' | 'translation';
  readonly name: string;
  readonly where: string;
}

export interface Setting {
  readonly scope: Scope;
  readonly kinds: Kinds;
  readonly placeholders: ReadonlyMap<string, Placeholder>;
  readonly isCommand: boolean;
  readonly isForEach?: boolean;
  /** As in `herald.yml:14`. */
  where(path: Path): string;
  refer(kind: Reference['kind'], name: string, path: Path): void;
}

const templatesOf = ({ scope, placeholders }: Setting): Templates => new Templates(scope, placeholders);
const runs = (text: Choice<string>, path: Path, setting: Setting): Template => templatesOf(setting).runs(text, path);

function nameOf(kind: Reference['kind'], always: string, path: Path, setting: Setting): Template<string> {
  if (!/[%{]/.test(always)) setting.refer(kind, always, path);
  return templatesOf(setting).text({ always }, path);
}

function compileRequirement(source: RequirementSource, path: Path, setting: Setting): Requirement {
  const { hasTitle, titleActive, role, condition, not } = source;
  if (not) return { test: 'not', other: compileRequirement(not, path, setting) };
  if (role !== undefined) return { test: 'role', id: role };
  if (condition !== undefined)
    return { test: 'condition', holds: templatesOf(setting).text({ condition, cases: { true: 'true' } }, path) };
  const id = hasTitle ?? titleActive ?? '';
  setting.refer('title', id, path);
  return { test: hasTitle === undefined ? 'titleActive' : 'hasTitle', id };
}

export function compileRequirements(
  sources: readonly RequirementSource[],
  path: Path,
  setting: Setting,
): Requirement[] {
  return sources.map((source, index) => compileRequirement(source, [...path, 'requirements', index], setting));
}

type Sources = { [V in Verb]: NonNullable<ActionSource[V]> };

const COMPILERS: { [V in Verb]: (source: Sources[V], path: Path, setting: Setting) => Details[V] } = {
  giveTitle: (id, ...rest) => ({ title: nameOf('title', id, ...rest) }),
  removeTitle: (id, ...rest) => ({ title: nameOf('title', id, ...rest) }),
  message: (...given) => ({ text: runs(...given) }),
  broadcast: (...given) => ({ text: runs(...given) }),
  reply(text, path, setting) {
    if (!setting.isCommand) throw new Refusal('a rule has nobody to reply to. Use message, broadcast or post.');
    return { text: runs(text, path, setting) };
  },
  post: (source, ...rest) => ({ ...source, text: runs(source.text, ...rest) }),
  page: (source, ...rest) => ({ ...source, name: nameOf('page', source.name, ...rest) }),
  book: (name, ...rest) => ({ name: nameOf('page', name, ...rest) }),
  script: (source, path, setting) => ({
    ...source,
    name: nameOf('script', source.name, path, setting),
    text: templatesOf(setting).text({ always: ('text' in source && source.text) || '' }, path),
  }),
  console: (command, _, { scope, kinds }) => ({ command: compileCommand(command, scope, kinds) }),
  delay(ms) {
    if (ms > LONGEST_DELAY_MS) throw new Refusal('a delay can be at most 1h.');
    return { ms };
  },
  random: (choices, path, setting) => ({
    lists: choices.map((choice, index) =>
      Array.isArray(choice)
        ? compileActions(choice, [...path, index], setting)
        : [compileAction(choice, [...path, index], setting)],
    ),
  }),
  repeat: ({ times, actions }, path, setting) => ({
    times,
    actions: compileActions(actions, [...path, 'actions'], setting),
  }),
  eachPlayer(actions, path, setting) {
    if (setting.isForEach) throw new Refusal('an eachPlayer cannot stand inside another.');
    return { actions: compileActions(actions, path, { ...setting, isForEach: true }) };
  },
  if: (source, path, setting) => ({
    requirements: compileRequirements(source.requirements, path, setting),
    actions: compileActions(source.actions, [...path, 'actions'], setting),
    otherwise: compileActions(source.else, [...path, 'else'], setting),
  }),
};

function compileAction<V extends Verb>(source: ActionSource, path: Path, setting: Setting): Action<V> {
  // The schema has seen to it that there is exactly one.
  const [[verb, given]] = Object.entries(source) as [[V, Sources[V]]];
  const details = at(path, () => COMPILERS[verb](given, [...path, verb], setting));
  return { verb, where: setting.where(path), details };
}

/** The most that a list can come to, for one player. */
function stepsIn(actions: readonly Action[]): number {
  return actions.reduce((sum, { verb, details }) => {
    if (verb === 'repeat') return sum + details.times * stepsIn(details.actions);
    if (verb === 'random') return sum + Math.max(...details.lists.map(stepsIn));
    if (verb === 'if') return sum + Math.max(stepsIn(details.actions), stepsIn(details.otherwise));
    return sum + (verb === 'eachPlayer' ? stepsIn(details.actions) : 1);
  }, 0);
}

export function compileActions(sources: readonly ActionSource[], path: Path, setting: Setting): Action[] {
  const actions = sources.map((source, index) => compileAction(source, [...path, index], setting));
  const steps = stepsIn(actions);
  if (steps > MOST_STEPS) throw new Misplaced(path, `this comes to ${steps} actions, and the limit is ${MOST_STEPS}.`);
  return actions;
}
