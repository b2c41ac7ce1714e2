import type { z } from 'zod';
import type { Belongings } from './belongings.ts';
import { type Component, wordsOf } from './component.ts';
import type { Scoreboard } from './scoreboard.ts';

export interface Player {
  readonly name: string;
  readonly uuid: string;
  readonly tags: Set<string>;
  readonly belongings: Belongings;
}

/** A message that reached the chat of at least one player. */
export interface Told {
  /** The selector or name, as written. */
  readonly target: string;
  readonly players: readonly string[];
  /** Without whatever this version ignores. */
  readonly component: Component;
  readonly text: string;
  /** Where on the screen, if not in chat. */
  readonly place?: string;
}

export interface Heard {
  readonly sound: string;
  readonly players: readonly string[];
}

/** What a command can see and do. */
export interface Game {
  readonly version: string;
  readonly online: readonly Player[];
  readonly scoreboard: Scoreboard;
  readonly components: z.ZodType<Component>;
  readonly tell: (told: Told) => void;
  readonly play: (heard: Heard) => void;
  /** Whom `@s` means: nobody, until `execute as`. */
  readonly self?: Player;
}

export const MAX_PLAYERS = 20;
const NO_PLAYER = 'No player was found';
const NO_ENTITY = 'No entity was found';

const SELECTOR = String.raw`@[aeprs](?:\[(?:(?:(?:tag|name|team)=!?[\w.+-]*|scores=\{\w+=\d+\.\.\}),?)*\])?`;
const TARGET = String.raw`(${SELECTOR}|[\w.+-]+|"[^"]+")`;
// Before 1.18 the names of teams and objectives end at 16.
const WORD = String.raw`([\w.+-]{1,16})`;
const SOUND_SOURCE = '(?:master|music|record|weather|block|hostile|neutral|player|ambient|voice|ui)';

const namesOf = (players: readonly Player[]): string[] => players.map(({ name }) => name);
const whom = (names: readonly string[], many = 'players'): string =>
  names.length === 1 ? names.join() : `${names.length} ${many}`;

function select({ online, self, scoreboard }: Game, target: string): Player[] {
  if (!target.startsWith('@')) {
    const wanted = target.replaceAll('"', '').toLowerCase();
    return online.filter(({ name, uuid }) => name.toLowerCase() === wanted || uuid === wanted);
  }
  const filters = [...target.matchAll(/(tag|name|team)=(!?)([\w.+-]*)/g)];
  const [, objective, least] = /scores=\{(\w+)=(\d+)/.exec(target) ?? [];
  const is = ({ name, tags }: Player, key: string | undefined, value: string): boolean =>
    key === 'tag' ? tags.has(value) : value === (key === 'team' ? (scoreboard.teamOf(name) ?? '') : name);
  const passes = (player: Player): boolean =>
    filters.every(([, key, not, value = '']) => is(player, key, value) === !not) &&
    (objective === undefined || (scoreboard.objectives.get(objective)?.scores.get(player.name) ?? -1) >= Number(least));
  const found = online.filter((player) => passes(player) && (target[1] !== 's' || player === self));
  return /^@[pr]/.test(target) ? found.slice(0, 1) : found;
}

function list({ online }: Game, uuids?: string): string {
  const entries = online.map(({ name, uuid }) => (uuids ? `${name} (${uuid})` : name));
  return `There are ${online.length} of a max of ${MAX_PLAYERS} players online: ${entries.join(', ')}`;
}

/** Only JSON is read. The game takes any SNBT from 1.21.5, and JSON is a part of that. */
function withComponent(game: Game, json: string, use: (component: Component) => string): string {
  let component: Component;
  try {
    component = game.components.parse(JSON.parse(json));
  } catch (error) {
    return `Invalid chat component: ${String(error).replace(/\s+/g, ' ').slice(0, 500)}${pointAt(json)}`;
  }
  return use(component);
}

function show(game: Game, target: string, json: string, place?: string): string {
  return withComponent(game, json, (component) => {
    const players = namesOf(select(game, target));
    if (players.length === 0) return NO_PLAYER;
    game.tell({ target, players, component, text: wordsOf(component), ...(place && { place }) });
    return place ? `Showing new ${place} for ${whom(players)}` : '';
  });
}

function ifEntity(game: Game, target: string): string {
  const { length } = select(game, target);
  return length === 0 ? 'Test failed' : `Test passed, count: ${length}`;
}

function playsound(game: Game, sound: string, target: string): string {
  const players = namesOf(select(game, target));
  if (players.length === 0) return NO_PLAYER;
  game.play({ sound, players });
  const id = sound.includes(':') ? sound : `minecraft:${sound}`;
  return `Played sound ${id} to ${whom(players)}`;
}

function tag(game: Game, target: string, change: string, name: string): string {
  const found = select(game, target);
  const adding = change === 'add';
  const changed = found.filter(({ tags }) => tags.has(name) !== adding);
  if (found.length === 0) return NO_ENTITY;
  if (changed.length === 0)
    return adding ? 'Target either already has the tag or has too many tags' : 'Target does not have this tag';
  for (const { tags } of changed) tags[adding ? 'add' : 'delete'](name);
  const named = whom(namesOf(found), 'entities');
  return adding ? `Added tag '${name}' to ${named}` : `Removed tag '${name}' from ${named}`;
}

/** The answer names the player as chat does, with the team's prefix. */
function dataGet(game: Game, target: string, path: string): string {
  const [player] = select(game, target);
  if (!player) return NO_ENTITY;
  const data = player.belongings.at(path, game.version);
  return data
    ? `${game.scoreboard.shown(player.name)} has the following entity data: ${data}`
    : `Found no elements matching ${path}`;
}

function give(game: Game, target: string, item: string, count = '1'): string {
  const [player] = select(game, target);
  return player ? `Gave ${count} [${item}] to ${player.name}` : NO_PLAYER;
}

/** Takes one clause, and runs the rest once for each player that it selects. */
function execute(game: Game, clause: string, target: string, rest: string): string {
  const next = rest.startsWith('run ') ? rest.slice('run '.length) : `execute ${rest}`;
  return select(game, target)
    .map((player) => runCommand(clause === 'as' ? { ...game, self: player } : game, next))
    .join('');
}

/** Each command's syntax, and what runs with its groups. */
const COMMANDS: Record<string, (game: Game, ...groups: string[]) => string> = {
  'list( uuids)?': list,
  [`tellraw ${TARGET} (.+)`]: show,
  [`title ${TARGET} (title|subtitle|actionbar) (.+)`]: (game, target, place, json) => show(game, target, json, place),
  'team list': ({ scoreboard }) => scoreboard.listTeams(),
  [`team add ${WORD}`]: ({ scoreboard }, name) => scoreboard.addTeam(name),
  [`team remove ${WORD}`]: ({ scoreboard }, name) => scoreboard.removeTeam(name),
  [`team modify ${WORD} prefix (.+)`]: (game, name, json) =>
    withComponent(game, json, (prefix) => game.scoreboard.setPrefix(name, prefix)),
  [`team join ${WORD} ([^@ ]+)`]: ({ scoreboard }, name, member) => scoreboard.joinTeam(name, member),
  [`scoreboard objectives add ${WORD} (\\w+)`]: ({ scoreboard }, name, criterion) =>
    scoreboard.addObjective(name, criterion),
  [`scoreboard players (get|set|reset|enable) ([^@ ]+) ${WORD}(?: (-?\\d+))?`]: (
    { scoreboard },
    verb,
    holder,
    name,
    value,
  ) => scoreboard.players(verb, holder, name, value),
  [`data get entity ${TARGET} (\\S+)`]: dataGet,
  [`execute if entity ${TARGET}`]: ifEntity,
  [String.raw`playsound ([a-z\d_.:/-]+) ${SOUND_SOURCE} ${TARGET}(?:(?: [~^]?-?[\d.]*){3}(?: [\d.]+){0,3})?`]:
    playsound,
  [String.raw`tag ${TARGET} (add|remove) ([\w.+-]+)`]: tag,
  [String.raw`give ${TARGET} ([\w:]+)(?:[[{].*[\]}])?(?: (\d+))?`]: give,
  [`execute (as|at) ${TARGET} (.+)`]: execute,
};

const pointAt = (input: string): string => `${input.length > 10 ? '...' : ''}${input.slice(-10)}<--[HERE]`;

export function runCommand(game: Game, line: string): string {
  for (const [syntax, run] of Object.entries(COMMANDS)) {
    const match = new RegExp(`^/?${syntax}$`, 's').exec(line);
    if (match) return run(game, ...match.slice(1));
  }
  return `Unknown or incomplete command, see below for error${line}<--[HERE]`;
}
