import { setImmediate } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Intake } from '../../src/relay/intake.ts';
import { SILENT, Trouble } from '../../src/system/log.ts';

test.each([
  ['works at its last try', 1, ['first', 'second']],
  ['still fails', 2, []],
])('when a stop finds a message that %s, no later one is stored without it', async (_, failures, expected) => {
  const [stop, stored] = [new AbortController(), []];
  const intake = new Intake(new Trouble(SILENT), 'Cannot store', stop.signal);
  let tries = 0;
  intake.add(async () => {
    if (tries++ < failures) throw new Error('full');
    stored.push('first');
  });
  intake.add(async () => void stored.push('second'));
  await setImmediate();
  stop.abort();
  await intake.finished;
  expect(stored).toEqual(expected);
});
