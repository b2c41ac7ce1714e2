// The lines of chat plugins, which only the owner can vouch for.

import type { RE2JS } from 're2js';
import { compileRegex, literally } from '../template/regex.ts';
import type { EventType } from '../template/values.ts';
import { NAME } from '../text/player-names.ts';
import { Refusal } from '../text/refusal.ts';

export interface Pattern {
  readonly event: EventType | 'ignore';
  /** Matches a whole line after its header, with the groups `player` and `message` where the event has them. */
  readonly regex: RE2JS;
}

const NEEDS: Partial<Record<Pattern['event'], readonly string[]>> = {
  chat: ['player', 'message'],
  emote: ['player', 'message'],
  say: ['player', 'message'],
  advancement: ['player', 'message'],
  join: ['player'],
  leave: ['player'],
  death: ['player'],
};

/** `{player}` is a name and `{message}` is anything. Any other `{word}` is a rank or the like, and is thrown away. */
function regexOfTemplate(template: string, event: Pattern['event']): string {
  const parts = template.split(/\{(\w+)\}/);
  const pieces = parts.map((part, index) => {
    if (index % 2 === 0) return literally(part);
    if (part === 'player') return `(?P<player>${NAME})`;
    if (part === 'message') return '(?P<message>.*)';
    if (event === 'ignore') return '.*';
    // It stops at a colon or its own bracket, so that it cannot reach into what a player typed.
    const bracket = /^[\])>}]/.exec(parts[index + 1] ?? '')?.[0];
    return `[^:${bracket ? `\\${bracket}` : ''}]*?`;
  });
  return pieces.join('');
}

export function compilePattern(
  event: Pattern['event'],
  { template, regex }: { template?: string; regex?: string },
): Pattern {
  if ((template === undefined) === (regex === undefined))
    throw new Refusal('a pattern needs either a template or a regex.');
  const compiled = compileRegex(regex ?? regexOfTemplate(template ?? '', event));
  const missing = NEEDS[event]?.find((group) => !Object.hasOwn(compiled.namedGroups(), group));
  if (missing)
    throw new Refusal(`a ${event} pattern needs ${regex === undefined ? `{${missing}}` : `a group (?<${missing}>…)`}.`);
  return { event, regex: compiled };
}

/** The formats that well-known plugins come with, or that their pages suggest. */
export const PRESETS = {
  essentialsx: [
    // Its local chat and its spy, and what owners call a staff channel, look like a world or a group.
    ...['[L]', '[Local]', '[Spy]', '[SS]', '[Staff]'].map(
      (mark) => ['ignore', `${mark}{space}<{player}> {message}`] as const,
    ),
    ['chat', '<~{player}> {message}'],
    ['chat', '[{world}]<{player}> {message}'],
    ['chat', '[{group}] <{player}> {message}'],
    ['chat', '{player}: {message}'],
  ],
  'name-colon': [['chat', '{player}: {message}']],
  'rank-colon': [['chat', '[{rank}] {player}: {message}']],
  'rank-bar': [['chat', '{rank} | {player}: {message}']],
  'rank-arrow': [
    ['chat', '{player} » {message}'],
    ['chat', '[{rank}] {player} » {message}'],
  ],
  chatty: [
    ['chat', '[G] {player}: {message}'],
    ['chat', '[G] [{rank}] {player}: {message}'],
  ],
  'plus-minus': [
    ['join', '[+] {player}'],
    ['leave', '[-] {player}'],
  ],
} as const satisfies Record<string, readonly (readonly [Pattern['event'], string])[]>;
