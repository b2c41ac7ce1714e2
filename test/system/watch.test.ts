import { join } from 'node:path';
import { expect, test } from 'vitest';
import { changesOf } from '../../src/system/watch.ts';
import { put, scratchFolder } from '../scratch.ts';

test('a file that is saved before the first change is asked for has changed', async () => {
  const folder = scratchFolder({ 'herald.yml': 'a' });
  const changes = await changesOf(join(folder, 'herald.yml'), AbortSignal.timeout(10_000));
  put(folder, { 'herald.yml': 'b' });
  expect((await changes.next()).done).toBe(false);
});
