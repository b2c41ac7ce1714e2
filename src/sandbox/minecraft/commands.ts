import type { z } from 'zod';
import { type Component, wordsOf } from './component.ts';

export interface Player {
  readonly name: string;
  readonly uuid: string;
  readonly tags: Set<string>;
}

/** A message that reached the chat of at least one player. */
export interface Told {
  /** The selector or name, as written. */
  readonly target: string;
  readonly players: readonly string[];
  /** Without whatever this version ignores. */
  readonly component: Component;
  readonly text: string;
}

export interface Heard {
  readonly sound: string;
  readonly players: readonly string[];
}

/** What a command can see and do. */
export interface Game {
  readonly online: readonly Player[];
  readonly components: z.ZodType<Component>;
  readonly tell: (told: Told) => void;
  readonly play: (heard: Heard) => void;
  /** Whom `@s` means: nobody, until `execute as`. */
  readonly self?: Player;
}

export const MAX_PLAYERS = 20;
const NOBODY = 'No player was found';

const SELECTOR = String.raw`@[aeprs](?:\[(?:(?:tag|name)=!?[\w.+-]*,?)*\])?`;
const TARGET = String.raw`(${SELECTOR}|[\w.+-]+|"[^"]+")`;
const SOUND_SOURCE = '(?:master|music|record|weather|block|hostile|neutral|player|ambient|voice|ui)';

const namesOf = (players: readonly Player[]): string[] => players.map(({ name }) => name);

function select({ online, self }: Game, target: string): Player[] {
  if (!target.startsWith('@')) {
    const wanted = target.replaceAll('"', '').toLowerCase();
    return online.filter(({ name, uuid }) => name.toLowerCase() === wanted || uuid === wanted);
  }
  const filters = [...target.matchAll(/(tag|name)=(!?)([\w.+-]*)/g)];
  const passes = (player: Player): boolean =>
    filters.every(
      ([, key, not, value = '']) => (key === 'tag' ? player.tags.has(value) : player.name === value) === !not,
    );
  const found = online.filter((player) => passes(player) && (target[1] !== 's' || player === self));
  return /^@[pr]/.test(target) ? found.slice(0, 1) : found;
}

function list({ online }: Game, uuids?: string): string {
  const entries = online.map(({ name, uuid }) => (uuids ? `${name} (${uuid})` : name));
  return `There are ${online.length} of a max of ${MAX_PLAYERS} players online: ${entries.join(', ')}`;
}

/** Only JSON is read. The game takes any SNBT from 1.21.5, and JSON is a part of that. */
function tellraw(game: Game, target: string, json: string): string {
  let component: Component;
  try {
    component = game.components.parse(JSON.parse(json));
  } catch (error) {
    return `Invalid chat component: ${String(error).replace(/\s+/g, ' ').slice(0, 500)}${pointAt(json)}`;
  }
  const players = namesOf(select(game, target));
  if (players.length === 0) return NOBODY;
  game.tell({ target, players, component, text: wordsOf(component) });
  return '';
}

function playsound(game: Game, sound: string, target: string): string {
  const players = namesOf(select(game, target));
  if (players.length === 0) return NOBODY;
  game.play({ sound, players });
  const id = sound.includes(':') ? sound : `minecraft:${sound}`;
  return `Played sound ${id} to ${players.length === 1 ? players[0] : `${players.length} players`}`;
}

function tag(game: Game, target: string, change: string, name: string): string {
  const found = select(game, target);
  const adding = change === 'add';
  const changed = found.filter(({ tags }) => tags.has(name) !== adding);
  if (found.length === 0) return 'No entity was found';
  if (changed.length === 0)
    return adding ? 'Target either already has the tag or has too many tags' : 'Target does not have this tag';
  for (const { tags } of changed) tags[adding ? 'add' : 'delete'](name);
  const whom = found.length === 1 ? found[0]?.name : `${found.length} entities`;
  return adding ? `Added tag '${name}' to ${whom}` : `Removed tag '${name}' from ${whom}`;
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
  [`tellraw ${TARGET} (.+)`]: tellraw,
  [String.raw`playsound ([a-z\d_.:/-]+) ${SOUND_SOURCE} ${TARGET}(?:(?: [~^]?-?[\d.]*){3}(?: [\d.]+){0,3})?`]:
    playsound,
  [String.raw`tag ${TARGET} (add|remove) ([\w.+-]+)`]: tag,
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
