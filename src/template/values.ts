import type { Run } from '../text/run.ts';
import { plainText } from '../text/spell.ts';

export type Value = string | number | readonly Run[];

/** Gives a translation in one reader's language. It may use the values of the text that it stands in. */
export type Translate = (key: string, args: readonly (readonly Run[])[], values: Values) => Run[];

/** Values carry their reader's translations under this key, which no placeholder can name. */
export const TRANSLATE: unique symbol = Symbol('translate');

export interface Values {
  readonly [name: string]: Value | undefined;
  readonly [TRANSLATE]?: Translate;
}

export const EVENT_TYPES = [
  'chat',
  'emote',
  'say',
  'join',
  'leave',
  'death',
  'advancement',
  'start',
  'stop',
  'crash',
] as const;
export type EventType = (typeof EVENT_TYPES)[number];

const PLACE = ['server', 'origin', 'channel', 'online'] as const;
const PERSON = [...PLACE, 'player_name', 'player_nickname', 'player_displayname', 'title', 'title_color'] as const;
const PLAYER = [...PERSON, 'player_uuid', 'chathead', 'head_url'] as const;
const SPEECH = [...PLAYER, 'message'] as const;
const MEMBER = [...PERSON, 'user_id', 'role', 'role_color', 'reply', 'message'] as const;

/** The values that each kind of format can use, as `%name%` or `{name}`. */
export const OFFERS = {
  chat: SPEECH,
  emote: SPEECH,
  say: SPEECH,
  join: PLAYER,
  'first-join': PLAYER,
  rename: [...PLAYER, 'former_name'],
  leave: PLAYER,
  death: SPEECH,
  advancement: [...PLAYER, 'advancement'],
  start: PLACE,
  stop: PLACE,
  crash: PLACE,
  message: MEMBER,
  edit: MEMBER,
  page: [
    'server',
    'online',
    'players',
    'player_name',
    'player_nickname',
    'player_displayname',
    'player_uuid',
    'chathead',
    'title',
    'title_formatted',
    'title_id',
  ],
  status: ['online', 'players', 'running'],
  replacement: ['player_name', 'match', ...([1, 2, 3, 4, 5, 6, 7, 8, 9] as const).map((n) => `group_${n}` as const)],
  tag: ['player_name', 'tagged'],
  'title-command': [
    'player_name',
    'player_uuid',
    'title_id',
    'title',
    'title_legacy',
    'title_minimessage',
    'title_json',
  ],
} as const;

export type Occasion = keyof typeof OFFERS;
export type ValuesOf<O extends Occasion> = Readonly<Record<(typeof OFFERS)[O][number], Value>>;

/** Always in digits: neither players nor commands read `8e+27`. */
function textOfNumber(number: number): string {
  if (Number.isSafeInteger(number)) return String(number);
  return number.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 12, signDisplay: 'negative' });
}

export function textOfValue(value: Value | undefined = ''): string {
  if (typeof value === 'number') return textOfNumber(value);
  return typeof value === 'string' ? value : plainText(value);
}

export function runsOfValue(value: Value | undefined): readonly Run[] {
  return typeof value === 'object' ? value : [{ text: textOfValue(value) }];
}
