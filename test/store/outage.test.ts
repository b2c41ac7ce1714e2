import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { StoreFailure } from '../../src/store/failure.ts';
import { FollowUps } from '../../src/store/outage.ts';
import { Refusal } from '../../src/text/refusal.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], now: 0 }));
afterEach(() => vi.useRealTimers());

function open() {
  const [warned, stop] = [[], new AbortController()];
  return { warned, stop, followUps: new FollowUps('Could not go on', { warn: (m) => warned.push(m) }, stop.signal) };
}
const away = () => new StoreFailure('Redis', new Error('closed'));

test('follow-ups outlast an outage in silence, and keep their order', async () => {
  const [{ followUps, warned }, done] = [open(), []];
  const work = (name) => async () => (Date.now() < 60_000 ? Promise.reject(away()) : done.push([name, Date.now()]));
  followUps.add(work('give'));
  await vi.advanceTimersByTimeAsync(60_001);
  followUps.add(work('take'));
  await vi.runAllTimersAsync();
  expect(done).toEqual([
    ['give', 62_750],
    ['take', 62_750],
  ]);
  expect(warned).toEqual([]);
});

test('any other failure is logged with what was left undone, and the next goes ahead', async () => {
  const [{ followUps, warned }, next] = [open(), vi.fn()];
  followUps.add(() => Promise.reject(new Refusal('No such role.')));
  followUps.add(next);
  await vi.runAllTimersAsync();
  expect(warned).toEqual(['Could not go on: No such role.']);
  expect(next).toHaveBeenCalledOnce();
});

test('a stop ends the wait, and says what is lost', async () => {
  const { followUps, warned, stop } = open();
  followUps.add(() => Promise.reject(away()));
  await vi.advanceTimersByTimeAsync(1000);
  stop.abort();
  await vi.runAllTimersAsync();
  expect(warned).toEqual(['Could not go on: Cannot use Redis: it is down or out of reach.']);
});
