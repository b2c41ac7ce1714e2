import { expect, test } from 'vitest';
import { Tickets } from '../../src/minecraft/tickets.ts';
import { scratchFolder } from '../scratch.ts';

test('a ticket stays used if Herald dies before the reply, and is good again if sending failed', async () => {
  const dataDir = scratchFolder();
  const before = new Tickets(dataDir, 'a');
  await expect(before.use('failed', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  await new Promise((sent) => before.use('unanswered', () => new Promise(sent)));

  const after = new Tickets(dataDir, 'a');
  const replies = ['failed', 'unanswered', undefined, undefined].map((ticket) => after.use(ticket, async () => 'ran'));
  expect(await Promise.all(replies)).toEqual(['ran', undefined, 'ran', 'ran']);
});
