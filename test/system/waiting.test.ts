import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Trouble } from '../../src/system/log.ts';
import { Bell, keepDoing } from '../../src/system/waiting.ts';
import { Refusal } from '../../src/text/refusal.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 }));
afterEach(() => vi.useRealTimers());

test('a ring that nobody hears cuts the next sleep short, and only that one', async () => {
  const [bell, { signal }] = [new Bell(), new AbortController()];
  const wakesAt = async () => (await Promise.all([bell.sleep(1000, signal).then(Date.now), vi.runAllTimersAsync()]))[0];
  bell.ring();
  expect([await wakesAt(), await wakesAt()]).toEqual([0, 1000]);
});

test('a step that keeps failing is reported once, and tried again after up to five seconds', async () => {
  const [tries, warn, stop] = [[], vi.fn(), new AbortController()];
  async function step() {
    if (tries.push(Date.now()) === 8) stop.abort();
    throw new Refusal('it is down.');
  }
  await Promise.all([keepDoing(step, new Trouble({ warn }), 'Cannot read', stop.signal), vi.runAllTimersAsync()]);
  expect(tries).toEqual([0, 250, 750, 1750, 3750, 7750, 12_750, 17_750]);
  expect(warn.mock.calls).toEqual([['Cannot read: it is down.']]);
});
