import { vi } from 'vitest';

/** Waits until `check` stops throwing, and gives its value. Vitest's own second is too short on a busy machine. */
export const eventually = (check, timeout = 15_000) => vi.waitFor(check, { timeout, interval: 20 });
