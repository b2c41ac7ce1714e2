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

/** When a duration that somebody typed is over, counted from now. */
export function endOf(typed: string): number {
  const length = DURATION.test(typed) ? millisecondsOf(typed) : 0;
  if (length <= 0 || length > 100 * 365 * DAY) {
    throw new Refusal(
      `"${typed}" is not a duration. Write one like 1m30s, 12h, 3d, 2w, 1M (a month) or 1y, up to 100y.`,
    );
  }
  return Date.now() + length;
}
