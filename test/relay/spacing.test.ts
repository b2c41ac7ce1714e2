import { expect, test } from 'vitest';
import { Spacing } from '../../src/relay/to-discord/spacing.ts';

test.each([
  [4, 0, 2],
  [3, 0, 1],
  [2, 1600, 1],
  [0, 4800, 1],
])(
  'with %i of 5 posts left, the next waits %i ms, and %i can go without waiting between them',
  (remaining, wait, free) => {
    const spacing = new Spacing();
    spacing.learn({ size: 5, remaining, resetsAt: 4800 }, 0);
    expect([spacing.wait(0), spacing.free(0)]).toEqual([wait, free]);
  },
);
