import { afterEach, expect, test, vi } from 'vitest';
import { Store } from '../../src/store/store.ts';
import { ScriptUses } from '../../src/studio/uses.ts';
import { SILENT } from '../../src/system/log.ts';

afterEach(() => vi.useRealTimers());

test('no event waits behind a banner that is overdue, and the script is used again once it has answered', async () => {
  const last = { name: 'image.png', bytes: Buffer.from('picture') };
  let finish = () => {};
  const slow = new Promise((resolve) => {
    finish = () => resolve({ last });
  });
  const runStored = vi.fn().mockReturnValueOnce(slow).mockResolvedValue({ last });
  const uses = new ScriptUses(new Store(new Map()), { runStored, warmUp: async () => {} }, SILENT);
  await uses.set('join', 'welcome');

  vi.useFakeTimers();
  const first = uses.draw('join', {}, 100);
  await vi.advanceTimersByTimeAsync(1000);
  expect(await uses.draw('join', {}, 100)).toBeUndefined();
  finish();
  await first;
  expect(await uses.draw('join', {}, 100)).toEqual({ bytes: last.bytes, type: 'png' });
});
