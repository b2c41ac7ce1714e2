import { expect, test } from 'vitest';
import { Tickets } from '../../src/minecraft/tickets.ts';
import { Store } from '../../src/store/store.ts';

test('a ticket stays used if Herald dies before the reply, and is good again if sending failed', async () => {
  const store = new Store(new Map());
  const before = new Tickets(store, 'a');
  await expect(before.use('failed', () => Promise.reject(new Error('down')))).rejects.toThrow('down');
  await new Promise((sent) => before.use('unanswered', () => new Promise(sent)));

  const after = new Tickets(store, 'a');
  const replies = ['failed', 'unanswered', undefined, undefined].map((ticket) => after.use(ticket, async () => 'ran'));
  expect(await Promise.all(replies)).toEqual(['ran', undefined, 'ran', 'ran']);
});
