import { randomUUID } from 'node:crypto';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { thisMachine } from '../../src/store/beacon.ts';
import { Lease } from '../../src/store/lease.ts';

const claimOf = (changes) => JSON.stringify({ id: ID, term: 3, machine: 'elsewhere', beat: 0, ...changes });
const ID = randomUUID();

function aSlot(value = '') {
  const slot = {
    value,
    read: async () => slot.value,
    swap: async (from, to) => slot.value === from && Boolean(Object.assign(slot, { value: to })),
  };
  return slot;
}

/** Tries for the lease while the clock runs, and says after how many seconds it knew. */
async function contend(slot, eachSecond = (_) => {}) {
  const log = { info: vi.fn(), warn: vi.fn() };
  let isDone = false;
  const taking = Lease.take(slot, log).finally(() => (isDone = true));
  while (!isDone && log.info.mock.calls.length === 0) await new Promise(setImmediate);
  let seconds = 0;
  for (; !isDone && seconds < 60; seconds++) {
    eachSecond(seconds);
    await vi.advanceTimersByTimeAsync(1000);
  }
  return { lease: await taking, seconds, log };
}

beforeEach(() =>
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'] }),
);
afterEach(() => vi.useRealTimers());

test('a holder on another machine that has fallen silent is replaced after 15 s', async () => {
  const { lease, seconds } = await contend(aSlot(claimOf({})));
  expect([lease instanceof Lease, seconds]).toEqual([true, 15]);
});

test('a holder on another machine that beats keeps the lease', async () => {
  const slot = aSlot(claimOf({}));
  const { lease } = await contend(
    slot,
    (second) => second === 12 && Object.assign(slot, { value: claimOf({ beat: 1 }) }),
  );
  expect([lease, slot.value]).toEqual([undefined, claimOf({ beat: 1 })]);
});

test('a holder that died on this machine, or that let go on another, is replaced at once', async () => {
  for (const claim of [{ machine: await thisMachine() }, { isReleased: true }]) {
    const { lease, seconds } = await contend(aSlot(claimOf(claim)));
    expect([lease instanceof Lease, seconds]).toEqual([true, 0]);
  }
});

test.each([false, true])(
  'a holder that was replaced while cut off writes no more (released: %s)',
  async (isReleased) => {
    const slot = aSlot();
    const { lease } = await contend(slot);
    const outage = vi.spyOn(slot, 'read').mockRejectedValue(new Error('down'));
    await vi.advanceTimersByTimeAsync(11_000);
    await expect(lease.confirm()).rejects.toThrow('down');
    outage.mockRestore();
    slot.value = claimOf({ isReleased });
    await expect(lease.confirm()).rejects.toThrow('Another Herald took over');
  },
);

test.each(['', claimOf({})])(
  'a server that comes back with %j in place of the claim is claimed again',
  async (value) => {
    const slot = aSlot(claimOf({ isReleased: true }));
    const { lease, log } = await contend(slot);
    slot.value = value;
    await vi.advanceTimersByTimeAsync(10_000);
    expect([lease.lost.aborted, JSON.parse(slot.value).term]).toEqual([false, 4]);
    expect(log.warn.mock.calls).toEqual([[expect.stringContaining('has lost data')]]);
  },
);
