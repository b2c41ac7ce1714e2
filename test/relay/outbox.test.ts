import { expect, test } from 'vitest';
import { z } from 'zod';
import { Outbox } from '../../src/relay/outbox.ts';
import { Store } from '../../src/store/store.ts';
import { faultyStore } from '../store/faulty.ts';

const KIND = { name: 'test', format: 1, schema: z.object({ at: z.number() }) };
const items = (...times) => times.map((at) => ({ at }));

test('whichever write a crash stops at, the outbox opens as it was before or after the change', async () => {
  const seen = new Set();
  for (let writes = 0; writes < 12; writes++) {
    const disk = new Map();
    let left = writes;
    const outbox = await Outbox.open(
      faultyStore(() => left-- <= 0, disk),
      KIND,
      'a',
    );
    await outbox
      .add(items(1, 2, 3), { source: 'log', place: 'p3' })
      .then(() => outbox.settle({ until: 2, skipped: 0 }))
      .catch(() => {});

    const reopened = await Outbox.open(new Store(disk), KIND, 'a');
    seen.add(`${reopened.peek(9).map(({ at }) => at)} ${reopened.state.places.log}`);
    if (reopened.state.head === 2) expect(disk.size).toBe(2);
  }
  expect([...seen]).toEqual([' undefined', '1,2,3 p3', '3 p3']);
});

test('what is too old, or past the capacity, is dropped and counted', async () => {
  const outbox = await Outbox.open(new Store(new Map()), KIND, 'a');
  await outbox.add(Array.from({ length: 10_005 }, (_, at) => ({ at })));
  expect([outbox.size, outbox.state.skipped, outbox.peek(1)]).toEqual([10_000, 5, items(5)]);
  await outbox.expire(10_003);
  expect([outbox.state.skipped, outbox.peek(9)]).toEqual([10_003, items(10_003, 10_004)]);
});
