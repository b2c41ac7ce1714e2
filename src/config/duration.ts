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

export const DURATION = /^(?: *\d+ *[smhdwMy])+$/;

/** The milliseconds in something like `1m30s`. `m` is minutes and `M` is months. */
export function millisecondsOf(duration: string): number {
  return [...duration.matchAll(/(\d+) *(\w)/g)].reduce(
    (sum, [, count, unit = '']) => sum + Number(count) * (UNITS[unit] ?? 0),
    0,
  );
}
