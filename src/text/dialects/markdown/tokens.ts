// The things that Discord writes between angle brackets, as words.
import type { ParseOptions } from '../../options.ts';
import { Refusal } from '../../refusal.ts';
import type { Run } from '../../run.ts';

type TokenReader = (groups: readonly (string | undefined)[]) => readonly Run[] | undefined;

const MENTIONS = {
  '@': ['user', '@unknown-user'],
  '@!': ['user', '@unknown-user'],
  '@&': ['role', '@unknown-role'],
  '#': ['channel', '#unknown-channel'],
} as const;

const PLACES: Readonly<Record<string, string>> = {
  browse: 'Browse Channels',
  customize: 'Channels & Roles',
  guide: 'Server Guide',
  'linked-roles': 'Linked Roles',
};

// Players read the time in whatever zone they live in, so it always names its own.
const MINUTES = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
const SECONDS = { ...MINUTES, second: '2-digit' } as const;
const SHORT_DATE = { day: 'numeric', month: 'short', year: 'numeric' } as const;
const LONG_DATE = { ...SHORT_DATE, month: 'long' } as const;
const TIME_STYLES: Readonly<Record<string, Intl.DateTimeFormatOptions>> = {
  t: MINUTES,
  T: SECONDS,
  d: SHORT_DATE,
  D: LONG_DATE,
  f: { ...LONG_DATE, ...MINUTES },
  F: { ...LONG_DATE, ...MINUTES, weekday: 'long' },
  s: { ...SHORT_DATE, ...MINUTES },
  S: { ...SHORT_DATE, ...SECONDS },
};

const UNITS = [
  ['year', 365 * 86_400],
  ['month', 30 * 86_400],
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

function relativeTime(seconds: number): string {
  const [unit, size] = UNITS.find(([, length]) => Math.abs(seconds) >= length * 0.99) ?? ['second', 1];
  const count = Math.round(Math.abs(seconds) / size);
  const amount = `${count} ${unit}${count === 1 ? '' : 's'}`;
  return seconds > 0 ? `in ${amount}` : `${amount} ago`;
}

function timeReader({ timeZone = 'UTC', now = Date.now() }: ParseOptions): TokenReader {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return ([seconds, style = 'f']) => {
    const time = new Date(Number(seconds) * 1000);
    if (Number.isNaN(time.getTime())) return undefined;
    if (style === 'R') return [{ text: relativeTime((time.getTime() - Number(now)) / 1000) }];
    try {
      const format = formats.get(style) ?? new Intl.DateTimeFormat('en-GB', { ...TIME_STYLES[style], timeZone });
      formats.set(style, format);
      return [{ text: format.format(time) }];
    } catch {
      throw new Refusal(`"${timeZone}" is not a time zone. Use a name such as Europe/Berlin or UTC.`);
    }
  };
}

/** Each kind of token, as a sticky pattern and what to show for its groups. */
export function tokenReaders(options: ParseOptions): readonly (readonly [RegExp, TokenReader])[] {
  return [
    [
      /<(@[!&]?|#)(\d{1,20})>/y,
      ([sign, id = '']) => {
        const [kind, unknown] = MENTIONS[sign as keyof typeof MENTIONS];
        return options.mention?.(kind, id) ?? [{ text: unknown }];
      },
    ],
    [/<a?(:\w{1,32}:)\d{1,20}>/y, ([name = '']) => [{ text: name }]],
    [/<(\/[-_\p{L}\p{N} ]{1,98}):\d{1,20}>/uy, ([command = '']) => [{ text: command }]],
    [/<id:(browse|customize|guide|linked-roles)(?::\d{1,20})?>/y, ([place = '']) => [{ text: `#${PLACES[place]}` }]],
    [/<t:(-?\d{1,17})(?::([tTdDfFsSR]))?>/y, timeReader(options)],
  ];
}
