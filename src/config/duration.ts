import { z } from 'zod';
import { Refusal } from '../text/refusal.ts';

const DAY = 86_400_000;
const UNITS: Record<string, number> = {
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: DAY,
  w: 7 * DAY,
  M: 30 * DAY,
  y: 365 * DAY,
};

// `m` is minutes and `M` is months. The other letters mean the same in either case.
const DURATION = /^(?: *\d{1,9} *[smhdwMySHDWY])+ *$/;

/** The milliseconds in something like `1m30s`. */
function millisecondsOf(duration: string): number {
  return [...duration.matchAll(/(\d+) *(\w)/g)].reduce(
    (sum, [, count, unit = '']) => sum + Number(count) * (UNITS[unit] ?? UNITS[unit.toLowerCase()] ?? 0),
    0,
  );
}

export const duration = z.string().regex(DURATION, 'write a duration like 90s, 2m or 1h30m.').transform(millisecondsOf);

const DATE = /^ *(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d))? *$/;

/** The time until a date in UTC. A day that its month lacks is no date, though `Date` would carry it over. */
function timeUntil(typed: string, now: number): number {
  const [, day = '', clock = '00:00'] = DATE.exec(typed) ?? [];
  const date = new Date(`${day}T${clock}Z`);
  return date.toJSON()?.startsWith(day) ? date.getTime() - now : 0;
}

/** When a duration that somebody typed is over, counted from now. A date says so itself. */
export function endOf(typed: string, now = Date.now()): number {
  const length = DURATION.test(typed) ? millisecondsOf(typed) : timeUntil(typed, now);
  if (length <= 0 || length > 100 * 365 * DAY) {
    throw new Refusal(
      `"${typed}" is not a duration. Write one like 1m30s, 12h, 3d, 2w, 1M (a month) or 1y, up to 100y, or a date to come like 2040-01-31 18:00 (in UTC).`,
    );
  }
  return now + length;
}
