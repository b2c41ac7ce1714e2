import { expect, test } from 'vitest';
import { endOf } from '../../src/config/duration.ts';

const NOW = Date.UTC(2030, 0, 1);

test.each([
  ['1m30s', NOW + 90_000],
  ['1M', Date.UTC(2030, 0, 31)],
  ['2030-02-28', Date.UTC(2030, 1, 28)],
  ['2030-01-01 18:30', Date.UTC(2030, 0, 1, 18, 30)],
])('%s is over at %d', (typed, end) => {
  expect(endOf(typed, NOW)).toBe(end);
});

test.each(['soon', '0s', '101y', '2029-12-31', '2030-02-30', '2030-13-01'])('%s is refused', (typed) => {
  expect(() => endOf(typed, NOW)).toThrow('is not a duration');
});
